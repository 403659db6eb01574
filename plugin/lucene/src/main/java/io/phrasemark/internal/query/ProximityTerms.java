package io.phrasemark.internal.query;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.spans.SpanQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;

/**
 * The terms that a sloppy phrase, span or interval reads; only the query itself can tell where it
 * matches. They include the terms it excludes, whose positions decide that.
 */
final class ProximityTerms implements Leaf.Shape {
  private final Set<String> fields = new HashSet<>();
  private final Set<Term> terms = new HashSet<>();
  private final List<TermPattern> patterns = new ArrayList<>();

  // Those of the above that are not excluded.
  private final Set<BytesRef> matchingTerms = new HashSet<>();
  private final List<TermPattern> matchingPatterns = new ArrayList<>();

  ProximityTerms(Query query) {
    // A mask makes a query on one field out of the terms of another.
    if (query instanceof SpanQuery span && span.getField() != null) {
      fields.add(span.getField());
    } else if (query instanceof IntervalQuery interval) {
      fields.add(interval.getField());
    }
    query.visit(new TermFinder(false));
  }

  @Override
  public Set<String> fields() {
    return fields;
  }

  Set<Term> terms() {
    return terms;
  }

  List<TermPattern> patterns() {
    return patterns;
  }

  /** Returns whether a token could be one of a match's words. */
  boolean mayMatch(Token token) {
    BytesRef term = token.term();
    for (TermPattern pattern : matchingPatterns) {
      // It was paid for when the query was compiled.
      ByteRunAutomaton automaton = pattern.automaton(Budget.UNLIMITED);
      if (automaton == null || automaton.run(term.bytes, term.offset, term.length)) {
        return true;
      }
    }
    return matchingTerms.contains(term);
  }

  private final class TermFinder extends QueryVisitor {
    private final boolean excluded;

    TermFinder(boolean excluded) {
      this.excluded = excluded;
    }

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      return occur == BooleanClause.Occur.MUST_NOT ? new TermFinder(true) : this;
    }

    @Override
    public void consumeTerms(Query query, Term... found) {
      for (Term term : found) {
        fields.add(term.field());
        terms.add(term);
        if (!excluded) {
          matchingTerms.add(term.bytes());
        }
      }
    }

    @Override
    public void consumeTermsMatching(
        Query query, String field, Supplier<ByteRunAutomaton> automaton) {
      TermPattern pattern = new TermPattern(field, automaton);
      fields.add(field);
      patterns.add(pattern);
      if (!excluded) {
        matchingPatterns.add(pattern);
      }
    }
  }
}
