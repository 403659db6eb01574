package io.phrasemark.highlight;

import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.field.IndexOffsets;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.fieldtype.FieldMarks;
import io.phrasemark.internal.fieldtype.FieldTypeAnalyzer;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.FieldRules;
import io.phrasemark.internal.query.GivenNames;
import io.phrasemark.internal.query.HitSource;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.internal.query.TokenHitSource;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.NamedMatches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TopDocs;
import org.jspecify.annotations.Nullable;

/**
 * Lists every hit of a query or a dictionary in a field, nested and crossing ones included. It
 * needs only the text and the analyzer, and is faster where the index has offsets. A {@link
 * PassageSelector} and a {@link Markup} turn the hits into something to show.
 *
 * <pre>{@code
 * TopDocs top = searcher.search(query, 10);
 * PassageSelector selector = PassageSelector.builder().build();
 * for (FieldHits hits : PhrasemarkHighlighter.of(query, analyzer).hits("body", searcher, top)) {
 *   for (Passage passage : selector.select(hits)) {
 *     System.out.println(Markup.html().format(passage));
 *   }
 * }
 * }</pre>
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

  /** Returns the hits in a field, by analysing its values. */
  public FieldHits hits(String field, List<String> values) {
    try {
      return find(Objects.requireNonNull(field, "field"), List.copyOf(values), null);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot highlight field " + field, e);
    }
  }

  /**
   * Returns the hits in a stored field of each document, in the order of {@code docs}. A document
   * that stores no text under that name has no values, and so no hits.
   *
   * <p>If the field has offsets in its postings or term vectors, a query's hits are read from
   * there. They then show the tags that a document was indexed with.
   */
  public List<FieldHits> hits(String field, IndexSearcher searcher, TopDocs docs)
      throws IOException {
    StoredFields stored = searcher.storedFields();
    List<LeafReaderContext> segments = searcher.getIndexReader().leaves();
    IndexOffsets index = new IndexOffsets(any -> true, /* typesWanted= */ true);
    ScoreDoc[] ranked = docs.scoreDocs;
    Integer[] inIndexOrder = new Integer[ranked.length];
    Arrays.setAll(inIndexOrder, rank -> rank);
    Arrays.sort(inIndexOrder, Comparator.comparingInt(rank -> ranked[rank].doc));
    FieldHits[] results = new FieldHits[ranked.length];
    for (int rank : inIndexOrder) {
      int doc = ranked[rank].doc;
      List<String> values = List.of(stored.document(doc, Set.of(field)).getValues(field));
      LeafReaderContext segment = segments.get(ReaderUtil.subIndex(doc, segments));
      index.moveTo(segment.reader(), doc - segment.docBase);
      results[rank] = find(field, values, index);
    }
    return new ArrayList<>(Arrays.asList(results));
  }

  private FieldHits find(String field, List<String> values, @Nullable IndexOffsets index)
      throws IOException {
    FieldText text = new FieldText(field, values, maxAnalyzedChars, index, Budget.UNLIMITED);
    return FieldHits.find(text, sources, maxHits);
  }

  /** Says what to look for. Queries, dictionaries and patterns add up. */
  public static final class Builder {
    // Queries wait for build(), so that their options may be given in any order.
    private final List<Supplier<HitSource>> sources = new ArrayList<>();
    private BiPredicate<String, String> fieldMatcher = String::equals;
    private Function<String, ? extends Collection<String>> matchedFields = field -> Set.of();
    private Map<String, Query> clauseNames = Map.of();
    private UnaryOperator<Query> translator = UnaryOperator.identity();
    private boolean markEntities;
    private int maxHits = DEFAULT_MAX_HITS;
    private int maxAnalyzedChars = FieldText.UNLIMITED;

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
      sources.add(() -> source(query, analyzer));
      return this;
    }

    private HitSource source(Query query, Analyzer analyzer) {
      QueryHitSource hits =
          new QueryHitSource(
              query,
              GivenNames.of(clauseNames, query, translator),
              translator,
              analyzer,
              new FieldRules(fieldMatcher, matchedFields, FieldRules.Trimmer.NONE));
      FieldAnalysis field = FieldTypeAnalyzer.analysisOf(analyzer);
      return field == null ? hits : new FieldMarks(field, hits, markEntities);
    }

    /**
     * Sets whether a query with a {@link io.phrasemark.analysis.PhrasemarkAnalyzer} also marks the
     * entities that it did not ask for.
     */
    public Builder markEntities(boolean markEntities) {
      this.markEntities = markEntities;
      return this;
    }

    /** Looks for a dictionary's phrases in the characters of the text. */
    public Builder dictionary(PhraseMatcher matcher, Overlaps overlaps) {
      return add(
          new CharacterHitSource(
              Objects.requireNonNull(matcher, "matcher").compiled(),
              Objects.requireNonNull(overlaps, "overlaps")));
    }

    /**
     * Looks for a dictionary's phrases as a token filter does that matches characters: in the text
     * as the analyzer's char filters leave it.
     *
     * @param analyzer the chain before that filter, with a {@link PhrasemarkTextCharFilter}
     */
    public Builder dictionary(PhraseMatcher matcher, Analyzer analyzer, Overlaps overlaps) {
      return add(
          new TokenHitSource(
              Objects.requireNonNull(matcher, "matcher").compiled(),
              Objects.requireNonNull(analyzer, "analyzer"),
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
              Objects.requireNonNull(dictionary, "dictionary").compiled(),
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
     * Sets which other fields index the same text as a field, each in its own way, such as a
     * stemmed copy. The clauses on those fields then mark it too, by their own field's analysis.
     */
    public Builder matchedFields(Function<String, ? extends Collection<String>> matchedFields) {
      this.matchedFields = Objects.requireNonNull(matchedFields, "matchedFields");
      return this;
    }

    /**
     * Names parts of the query, as {@link NamedMatches#wrapQuery} does from within. A name goes to
     * the very object given or, if the query does not hold that, to the parts that equal it. A hit
     * carries the innermost name.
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
