package io.phrasemark.highlight;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.LimitTokenCountAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.intervals.Intervals;
import org.apache.lucene.queries.intervals.IntervalsSource;
import org.apache.lucene.queries.spans.SpanNearQuery;
import org.apache.lucene.queries.spans.SpanQuery;
import org.apache.lucene.queries.spans.SpanTermQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;

/** Hits read from postings and term vectors are those that analysis finds. */
public class TestIndexedOffsets extends HighlightTestCase {
  private static final List<String> WORDS =
      List.of("a", "b", "c", "ab", "abs", "B", "c1", "a-b", "7", "<i>", "the", "東", "b,");
  private static final List<String> TERMS = List.of("a", "b", "c", "ab", "1", "7", "X", "Y", "東");

  private enum Offsets {
    POSTINGS,
    VECTORS,
    VECTORS_WITHOUT_POSITIONS,
    BOTH;

    FieldType fieldType() {
      FieldType type = new FieldType(TextField.TYPE_STORED);
      if (this == POSTINGS || this == BOTH) {
        type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS_AND_OFFSETS);
      }
      type.setStoreTermVectors(this != POSTINGS);
      type.setStoreTermVectorOffsets(this != POSTINGS);
      type.setStoreTermVectorPositions(this == VECTORS || this == BOTH);
      return type;
    }
  }

  private static DirectoryReader index(
      Analyzer analyzer, Offsets offsets, List<List<String>> documents) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer)
            .setMaxBufferedDocs(3)
            .setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
      for (List<String> values : documents) {
        writer.addDocument(
            values.stream().map(value -> new Field(FIELD, value, offsets.fieldType())).toList());
      }
      return DirectoryReader.open(writer);
    }
  }

  /** Returns the hits in all documents, last first. */
  private static List<FieldHits> hitsInAll(PhrasemarkHighlighter highlighter, IndexReader reader)
      throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    Sort backwards = new Sort(new SortField(null, SortField.Type.DOC, true));
    return highlighter.hits(
        FIELD, searcher, searcher.search(new MatchAllDocsQuery(), 100, backwards));
  }

  public void testOlderDictionarysTagsAreMarked() throws IOException {
    for (Offsets offsets : Offsets.values()) {
      try (DirectoryReader reader =
              index(tagging, offsets, List.of(List.of("x", "New York City")));
          Analyzer newer = tagging(PhraseDictionary.builder().add("york", "NY", "TOWN").build())) {
        for (Query query :
            List.of(anyOf(term("NY"), term("NYC")), new PrefixQuery(new Term(FIELD, "N")))) {
          FieldHits hits = hitsInAll(PhrasemarkHighlighter.of(query, newer), reader).get(0);
          assertEquals("1:0-13 NYC, 1:0-8 NY", describe(hits));
          assertEquals(PhraseDictionary.DEFAULT_TYPE, hits.hits().get(0).type());
        }
      }
    }
  }

  public void testOnlyTheWordsAroundANewSpellingAreAnalysed() throws IOException {
    String text = ("filler ".repeat(100) + "New York ").repeat(100);
    int[] charsRead = {0};
    try (DirectoryReader reader = index(tagging, Offsets.POSTINGS, List.of(List.of(text)));
        Analyzer counting =
            new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
              @Override
              protected Analyzer getWrappedAnalyzer(String field) {
                return tagging;
              }

              @Override
              protected Reader wrapReader(String field, Reader in) {
                return new FilterReader(in) {
                  @Override
                  public int read(char[] buffer, int offset, int length) throws IOException {
                    int count = super.read(buffer, offset, length);
                    charsRead[0] += Math.max(0, count);
                    return count;
                  }
                };
              }
            }) {
      List<Hit> hits =
          hitsInAll(PhrasemarkHighlighter.of(term("NY"), counting), reader).get(0).hits();
      assertEquals(Collections.nCopies(100, "STATE"), hits.stream().map(Hit::type).toList());
      assertTrue(charsRead[0] + " characters", charsRead[0] < 200);
    }
  }

  public void testPatternOfVeryManyTermsIsFoundByAnalysis() throws IOException {
    String text = IntStream.range(0, 5000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
    try (DirectoryReader reader = index(standard, Offsets.POSTINGS, List.of(List.of(text)))) {
      assertEquals(
          5000,
          hitsInAll(PhrasemarkHighlighter.of(parse("w*"), standard), reader).get(0).hits().size());
    }
  }

  public void testOffsetsOfAnotherTextAreNotUsed() throws IOException {
    FieldType unstored = Offsets.POSTINGS.fieldType();
    unstored.setStored(false);
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(standard))) {
      writer.addDocument(
          List.of(
              new Field(FIELD, "a very long way to the sea", unstored),
              new StoredField(FIELD, "the sea")));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertEquals(
            "4-7 sea",
            describe(hitsInAll(PhrasemarkHighlighter.of(term("sea"), standard), reader).get(0)));
      }
    }
  }

  public void testValuesStartWhereAStreamThatStopsEarlyEnded() throws IOException {
    List<String> values = List.of("Rain in Paris all week long", "Rome is dry");
    for (Offsets offsets : Offsets.values()) {
      try (Analyzer limited = new LimitTokenCountAnalyzer(standard, 2);
          DirectoryReader reader = index(limited, offsets, List.of(values))) {
        assertEquals(
            "1:0-4 rome",
            describe(hitsInAll(PhrasemarkHighlighter.of(term("rome"), limited), reader).get(0)));
      }
    }
  }

  public void testRandomQueriesAndChains() throws IOException {
    int found = 0;
    for (int round = atLeast(60); round > 0; round--) {
      List<List<String>> documents = new ArrayList<>();
      while (documents.size() < 5) {
        documents.add(
            Stream.generate(() -> randomWords(0, 70)).limit(1 + random().nextInt(3)).toList());
      }
      Offsets offsets = RandomPicks.randomFrom(random(), Offsets.values());
      try (Analyzer analyzer = randomAnalyzer();
          DirectoryReader reader = index(analyzer, offsets, documents)) {
        for (int i = 0; i < 8; i++) {
          Query query =
              anyOf(
                  Stream.generate(this::randomClause)
                      .limit(1 + random().nextInt(3))
                      .toArray(Query[]::new));
          PhrasemarkHighlighter.Builder builder =
              PhrasemarkHighlighter.builder().query(query, analyzer);
          boolean limited = random().nextInt(5) == 0;
          if (limited) {
            builder.maxHits(1 + random().nextInt(20)).maxAnalyzedChars(random().nextInt(300));
          }
          PhrasemarkHighlighter highlighter = builder.build();
          int doc = documents.size();
          for (FieldHits indexed : hitsInAll(highlighter, reader)) {
            FieldHits analysed = highlighter.hits(FIELD, documents.get(--doc));
            String context = query + " with " + offsets + " on " + analysed.values();
            assertEquals(context, analysed.hits(), indexed.hits());
            assertEquals(context, analysed.truncated(), indexed.truncated());
            if (!limited) {
              boolean matches = new IndexSearcher(reader).explain(query, doc).isMatch();
              assertEquals(context, matches, !indexed.hits().isEmpty());
            }
            found += indexed.hits().size();
          }
        }
      }
    }
    assertTrue(found > 1000);
  }

  private Analyzer randomAnalyzer() throws IOException {
    StringJoiner entries = new StringJoiner("\n");
    for (int i = random().nextInt(6); i >= 0; i--) {
      String phrase =
          Stream.generate(() -> pick("a", "b", "c"))
              .limit(1 + random().nextInt(3))
              .collect(Collectors.joining(" "));
      entries.add(phrase + "\t" + pick("X", "Y", phrase) + "\t" + pick("T", "U"));
    }
    CustomAnalyzer.Builder chain =
        CustomAnalyzer.builder()
            .withTokenizer(pick("standard", "whitespace"))
            .withPositionIncrementGap(random().nextBoolean() ? 0 : random().nextInt(5))
            .withOffsetGap(1 + random().nextInt(3));
    if (random().nextInt(4) == 0) {
      chain.addCharFilter("htmlStrip");
    }
    chain.addTokenFilter("lowercase");
    if (random().nextBoolean()) {
      chain.addTokenFilter(
          "phrasemark", "entries", entries.toString(), "overlaps", pick("all", "leftmostLongest"));
    }
    String limit = Integer.toString(1 + random().nextInt(40));
    switch (random().nextInt(9)) {
      case 0 -> chain.addTokenFilter("limitTokenCount", "maxTokenCount", limit);
      case 1 -> chain.addTokenFilter("limitTokenOffset", "maxStartOffset", limit);
      case 2 -> chain.addTokenFilter("limitTokenPosition", "maxTokenPosition", limit);
      default -> {}
    }
    for (String filter : List.of("porterStem", "stop")) {
      if (random().nextBoolean()) {
        chain.addTokenFilter(filter);
      }
    }
    return chain.build();
  }

  private Query randomClause() {
    String[] terms =
        Stream.generate(() -> RandomPicks.randomFrom(random(), TERMS))
            .limit(2 + random().nextInt(2))
            .toArray(String[]::new);
    IntervalsSource[] sources =
        Stream.of(terms).map(Intervals::term).toArray(IntervalsSource[]::new);
    SpanQuery[] spans =
        Stream.of(terms)
            .map(text -> new SpanTermQuery(new Term(FIELD, text)))
            .toArray(SpanQuery[]::new);
    Term first = new Term(FIELD, terms[0]);
    return switch (random().nextInt(11)) {
      case 0 -> new PhraseQuery(FIELD, terms);
      case 1 -> new PhraseQuery(1 + random().nextInt(4), FIELD, terms);
      case 2 -> new PrefixQuery(first);
      case 3 -> new WildcardQuery(new Term(FIELD, pick("*b*", "?", "a?", "?b?", "*1")));
      case 4 -> TermRangeQuery.newStringRange(FIELD, terms[0], terms[1], true, false);
      case 5 -> new SpanNearQuery(spans, random().nextInt(4), random().nextBoolean());
      case 6 -> new IntervalQuery(FIELD, Intervals.maxwidth(6, Intervals.unordered(sources)));
      case 7 ->
          new IntervalQuery(
              FIELD, Intervals.ordered(sources[0], Intervals.extend(sources[1], 1, 0)));
      case 8 ->
          new MultiPhraseQuery.Builder()
              .add(new Term[] {first, new Term(FIELD, "X")})
              .add(new Term(FIELD, terms[1]))
              .build();
      default -> new TermQuery(first);
    };
  }

  private static String randomWords(int min, int max) {
    return Stream.generate(() -> RandomPicks.randomFrom(random(), WORDS))
        .limit(TestUtil.nextInt(random(), min, max))
        .collect(Collectors.joining(" "));
  }

  private static String pick(String... choices) {
    return RandomPicks.randomFrom(random(), choices);
  }
}
