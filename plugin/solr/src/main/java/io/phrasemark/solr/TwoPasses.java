package io.phrasemark.solr;

import io.phrasemark.internal.fieldtype.TagTerms;
import io.phrasemark.internal.spread.Readings;
import io.phrasemark.internal.spread.Readings.Reading;
import io.phrasemark.internal.spread.Widening;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QueryUtils;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * Has one of Solr's parsers read a query twice. The first pass sees only the words, and so gives
 * what untagged fields would get, whatever the operators and parameters. If the text has hits, a
 * second pass sees the labels too, and its documents are added.
 */
final class TwoPasses {
  /** Parses some text, and gets the query of each field from {@link #fieldQuery}. */
  interface Pass {
    @Nullable Query parse() throws SyntaxError;
  }

  /** Makes the parser of a nested query. */
  interface Nesting {
    QParser parser() throws SyntaxError;
  }

  private record Nested(String text, @Nullable String type) {}

  private final IndexSchema schema;
  private final WordScoring scoring;
  private final Map<Nested, QParser> nested = new HashMap<>();
  private Reading unquoted = Reading.WORDS;
  private Reading quoted = Reading.WORDS;
  private int quotedSlop;
  private boolean sawLabels;

  TwoPasses(IndexSchema schema) {
    this.schema = schema;
    this.scoring = new WordScoring(schema);
  }

  /** Parses a whole query. */
  @Nullable Query query(Pass pass) throws SyntaxError {
    Query query = bothPasses(pass);
    // There is no telling what a nested query needs of the searcher.
    return query == null || !nested.isEmpty() ? query : scoring.apply(query);
  }

  /** Returns a result of {@link #query} in the form that all highlighters can read. */
  @Nullable Query forHighlighting(@Nullable Query query) {
    return scoring.remove(query);
  }

  private @Nullable Query bothPasses(Pass pass) throws SyntaxError {
    sawLabels = false;
    Query plain = pass.parse();
    // More names can only take documents away from a query that does nothing but exclude.
    if (plain == null || !sawLabels || QueryUtils.isNegative(plain)) {
      return plain;
    }
    unquoted = Reading.SPREAD;
    try {
      return Widening.widen(plain, pass.parse());
    } catch (SyntaxError tooManyClauses) {
      // The syntax is sound, or the first pass would have failed.
      return plain;
    } finally {
      unquoted = Reading.WORDS;
    }
  }

  /**
   * Parses a quoted phrase. In the second pass it stands for its words or its labels. Those are two
   * phrases, each with the slop: Lucene's sloppy matching can miss a document when a term is an
   * alternative at several positions.
   */
  @Nullable Query phrase(int slop, Pass pass) throws SyntaxError {
    quotedSlop = slop;
    Query words = pass.parse();
    if (words == null || !isSecond()) {
      return words;
    }
    quoted = Reading.LABELS;
    try {
      return Widening.widen(words, pass.parse());
    } finally {
      quoted = Reading.WORDS;
    }
  }

  /**
   * Returns a nested query's parser, which keeps its result. Both passes get the same one, or each
   * level of nesting would double the work.
   */
  QParser nested(String text, @Nullable String type, Nesting nesting) throws SyntaxError {
    Nested key = new Nested(text, type);
    QParser parser = nested.get(key);
    if (parser == null) {
      parser = nesting.parser();
      nested.put(key, parser);
    }
    return parser;
  }

  boolean isSecond() {
    return unquoted == Reading.SPREAD;
  }

  /**
   * Returns the current pass's query for a text in one field.
   *
   * @param builder the parser's own way from tokens to a query
   */
  @Nullable Query fieldQuery(
      Analyzer analyzer,
      String field,
      String text,
      boolean isPhrase,
      Function<TokenStream, Query> builder) {
    Readings readings = Readings.of(analyzer, field, text);
    sawLabels |= readings.hasLabels();
    Query query = builder.apply(readings.stream(isPhrase ? quoted : unquoted));
    if (isPhrase
        && query != null
        && schema.getFieldTypeNoEx(field) instanceof PhrasemarkField ours
        && (quoted == Reading.LABELS || hasTag(query))) {
      // The parser's own phrase would take every tag for one word long.
      return ours.phrase(field, text, quotedSlop);
    }
    return query;
  }

  private static boolean hasTag(Query phrase) {
    Set<Term> terms = new HashSet<>();
    phrase.visit(QueryVisitor.termCollector(terms));
    return terms.stream().anyMatch(term -> TagTerms.isTag(term.bytes()));
  }
}
