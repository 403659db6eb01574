package io.phrasemark.highlight;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/**
 * A clause that Lucene must run, with the terms that it reads. Those include the terms it excludes,
 * whose positions decide what it matches.
 */
final class ProximityClause {
  private final Clause clause;
  private final Set<String> fields = new HashSet<>();
  private final Set<BytesRef> terms = new HashSet<>();
  private final List<Predicate<BytesRef>> termPatterns = new ArrayList<>();

  ProximityClause(Clause clause, Predicate<String> acceptsField) {
    this.clause = clause;
    clause.query().visit(new TermFinder(acceptsField));
  }

  Query query() {
    return clause.query();
  }

  /** Returns the names under which the clause looks for the highlighted field's tokens. */
  Set<String> fields() {
    return fields;
  }

  Set<BytesRef> terms() {
    return terms;
  }

  List<Predicate<BytesRef>> termPatterns() {
    return termPatterns;
  }

  /** Reports one match, given its first and last token. */
  void report(List<Token> tokens, int first, int last, HitCollector hits) {
    Token firstToken = tokens.get(first);
    Token lastToken = tokens.get(last);
    if (first == last) {
      clause.report(firstToken, hits);
      return;
    }
    StringJoiner label = new StringJoiner(" ").add(firstToken.text());
    int position = firstToken.position();
    for (Token token : tokens.subList(first + 1, last)) {
      if (token.position() > position && token.position() < lastToken.position() && reads(token)) {
        label.add(token.text());
        position = token.position();
      }
    }
    label.add(lastToken.text());
    int end = Math.max(firstToken.end(), lastToken.end());
    clause.reportPhrase(firstToken.start(), end, label.toString(), hits);
  }

  boolean reads(Token token) {
    return terms.contains(token.term())
        || termPatterns.stream().anyMatch(pattern -> pattern.test(token.term()));
  }

  private final class TermFinder extends QueryVisitor {
    private final Predicate<String> acceptsField;

    TermFinder(Predicate<String> acceptsField) {
      this.acceptsField = acceptsField;
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      return this;
    }

    @Override
    public void consumeTerms(Query query, Term... found) {
      for (Term term : found) {
        if (acceptsField.test(term.field())) {
          fields.add(term.field());
          terms.add(term.bytes());
        }
      }
    }

    @Override
    public void consumeTermsMatching(
        Query query, String field, Supplier<ByteRunAutomaton> supplier) {
      if (acceptsField.test(field)) {
        fields.add(field);
        ByteRunAutomaton automaton = supplier.get();
        termPatterns.add(
            term -> automaton == null || automaton.run(term.bytes, term.offset, term.length));
      }
    }
  }
}
