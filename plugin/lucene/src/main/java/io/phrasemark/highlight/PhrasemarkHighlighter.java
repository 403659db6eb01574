package io.phrasemark.highlight;

import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.NamedMatches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;

/**
 * Lists every hit of a query or a dictionary in a field, nested and crossing ones included. It
 * needs the text and the analyzer alone: nothing has to be indexed for it. A {@link
 * PassageSelector} and a {@link Markup} turn the hits into something to show.
 *
 * <p>Each clause of a query marks the places where the index would match it, whether or not its
 * sibling clauses match: those may well be in another field or value. Prohibited clauses and
 * clauses on other fields mark nothing.
 *
 * <p>Instances are thread-safe. A query is compiled once for each field, so use one highlighter for
 * all the documents of a search.
 */
public final class PhrasemarkHighlighter {
  /** The number of hits kept for one field unless {@link Builder#maxHits} says otherwise. */
  public static final int DEFAULT_MAX_HITS = 100_000;

  private static final int UNLIMITED = Integer.MAX_VALUE;

  private final List<HitSource> sources;
  private final int maxHits;
  private final int maxAnalyzedChars;

  private PhrasemarkHighlighter(Builder builder) {
    this.sources = builder.sources.stream().map(Supplier::get).toList();
    this.maxHits = builder.maxHits;
    this.maxAnalyzedChars = builder.maxAnalyzedChars;
  }

  /** Returns a highlighter for a query, given the analyzer that the text was indexed with. */
  public static PhrasemarkHighlighter of(Query query, Analyzer analyzer) {
    return builder().query(query, analyzer).build();
  }

  /** Returns a builder with nothing to look for yet. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the hits in a field of one value. */
  public FieldHits hits(String field, String value) {
    return hits(field, List.of(value));
  }

  /** Returns the hits in a field. Each value is analysed alone, so no hit spans two. */
  public FieldHits hits(String field, List<String> values) {
    Objects.requireNonNull(field, "field");
    List<String> texts = List.copyOf(values);
    HitCollector hits = new HitCollector(field, texts, maxHits);
    long charsLeft = maxAnalyzedChars == UNLIMITED ? Long.MAX_VALUE : maxAnalyzedChars;
    for (int i = 0; i < texts.size(); i++) {
      String value = texts.get(i);
      int limit = charsLeft >= value.length() ? UNLIMITED : (int) Math.max(0, charsLeft);
      if (limit > 0 && !hits.overflowed()) {
        hits.beginValue(i);
        collect(field, value, limit, hits);
      }
      charsLeft -= value.length();
    }
    return hits.finish(charsLeft < 0);
  }

  /**
   * Returns the hits in a stored field of each document, in the order of {@code docs}. A document
   * that stores no text under that name has no values, and so no hits.
   */
  public List<FieldHits> hits(String field, IndexSearcher searcher, TopDocs docs)
      throws IOException {
    StoredFields stored = searcher.storedFields();
    List<FieldHits> results = new ArrayList<>();
    for (ScoreDoc doc : docs.scoreDocs) {
      results.add(hits(field, List.of(stored.document(doc.doc, Set.of(field)).getValues(field))));
    }
    return results;
  }

  private void collect(String field, String value, int limit, HitCollector hits) {
    try {
      for (HitSource source : sources) {
        source.collect(field, value, limit, hits);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot analyse field " + field, e);
    }
  }

  /** Says what to look for. Queries, dictionaries and patterns add up. */
  public static final class Builder {
    // Queries wait for build(), so that their options may be given in any order.
    private final List<Supplier<HitSource>> sources = new ArrayList<>();
    private BiPredicate<String, String> fieldMatcher = String::equals;
    private Map<String, Query> clauseNames = Map.of();
    private UnaryOperator<Query> translator = UnaryOperator.identity();
    private int maxHits = DEFAULT_MAX_HITS;
    private int maxAnalyzedChars = UNLIMITED;

    private Builder() {}

    /**
     * Looks for the clauses of a query, which need not be rewritten. Queries that are not Lucene's
     * own are entered through their {@link QueryVisitor}.
     *
     * @param analyzer the analyzer that the text was indexed with
     */
    public Builder query(Query query, Analyzer analyzer) {
      Objects.requireNonNull(query, "query");
      Objects.requireNonNull(analyzer, "analyzer");
      sources.add(
          () ->
              new QueryHitSource(
                  QueryLeaves.of(query, clauseNames, translator), analyzer, fieldMatcher));
      return this;
    }

    /** Looks for a dictionary's phrases in the characters of the text. */
    public Builder dictionary(PhraseMatcher matcher, Overlaps overlaps) {
      return add(
          new CharacterHitSource(
              Objects.requireNonNull(matcher, "matcher"),
              Objects.requireNonNull(overlaps, "overlaps")));
    }

    /**
     * Looks for a dictionary's phrases in the tokens of the text.
     *
     * @param analyzer the analyzer that the dictionary was built with
     */
    public Builder dictionary(TokenDictionary dictionary, Analyzer analyzer, Overlaps overlaps) {
      return add(
          new TokenHitSource(
              Objects.requireNonNull(dictionary, "dictionary"),
              Objects.requireNonNull(analyzer, "analyzer"),
              Objects.requireNonNull(overlaps, "overlaps")));
    }

    /**
     * Looks for literal phrases in the characters of the text: as whole words, in any case, with
     * all overlaps. Each is its own label.
     *
     * @throws DictionaryException if a pattern is empty or too long
     */
    public Builder patterns(Collection<String> patterns) {
      PhraseDictionary.Builder entries = PhraseDictionary.builder();
      int line = 0;
      for (String pattern : patterns) {
        entries.add(pattern, pattern, PhraseDictionary.DEFAULT_TYPE, "patterns", ++line);
      }
      return dictionary(
          PhraseMatcher.builder(entries.build()).match(MatchMode.WORDS).ignoreCase(true).build(),
          Overlaps.ALL);
    }

    private Builder add(HitSource source) {
      sources.add(() -> source);
      return this;
    }

    /**
     * Sets which clauses apply to a field. The test is given the highlighted field and the clause's
     * field, and by default asks that they be equal.
     */
    public Builder fieldMatcher(BiPredicate<String, String> fieldMatcher) {
      this.fieldMatcher = Objects.requireNonNull(fieldMatcher, "fieldMatcher");
      return this;
    }

    /**
     * Names the parts of the query that equal one of the map's values, as {@link
     * NamedMatches#wrapQuery} does from within. A hit carries the innermost name.
     */
    public Builder clauseNames(Map<String, ? extends Query> names) {
      this.clauseNames = Map.copyOf(names);
      return this;
    }

    /**
     * Sets a function that sees each part of the query first, and returns either that part or the
     * query to highlight in its place. It serves queries whose {@link Query#visit} says too little.
     * It does not see the inside of a span or interval.
     */
    public Builder translator(UnaryOperator<Query> translator) {
      this.translator = Objects.requireNonNull(translator, "translator");
      return this;
    }

    /** Sets how many hits of a field are kept: the first ones. See {@link FieldHits#truncated}. */
    public Builder maxHits(int maxHits) {
      this.maxHits = Arguments.atLeast(1, maxHits, "maxHits");
      return this;
    }

    /**
     * Sets how many characters of a field are searched, over all its values; by default, all. No
     * hit starts beyond them, and one that would reach beyond them may be missed. See {@link
     * FieldHits#truncated}.
     */
    public Builder maxAnalyzedChars(int maxAnalyzedChars) {
      this.maxAnalyzedChars = Arguments.atLeast(0, maxAnalyzedChars, "maxAnalyzedChars");
      return this;
    }

    /**
     * Returns the highlighter.
     *
     * @throws IllegalStateException if it was given nothing to look for
     */
    public PhrasemarkHighlighter build() {
      if (sources.isEmpty()) {
        throw new IllegalStateException("a highlighter needs a query, a dictionary or patterns");
      }
      return new PhrasemarkHighlighter(this);
    }
  }
}
