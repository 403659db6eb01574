package io.phrasemark.highlight;

import io.phrasemark.analysis.PhrasemarkCharFilter;
import io.phrasemark.analysis.PhrasemarkTextCharFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.Reader;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.charfilter.HTMLStripCharFilter;
import org.apache.lucene.analysis.charfilter.MappingCharFilter;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.collation.CollationKeyAnalyzer;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.queries.intervals.IntervalQuery;
import org.apache.lucene.queries.intervals.Intervals;
import org.apache.lucene.queries.intervals.IntervalsSource;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.QueryBuilder;

public class TestPhrasemarkHighlighter extends HighlightTestCase {

  public void testNestedAndCrossingHits() {
    assertEquals(
        "0-11 solar panel, 6-20 panel cleaning, 6-11 panel",
        describe(hits("\"solar panel\" \"panel cleaning\" panel", "solar panel cleaning")));
  }

  public void testPhraseIsOneHitAndItsWordsAreNone() {
    assertEquals(
        "2-15 cast iron pan", describe(hits("\"cast iron pan\"", "a cast iron pan, an iron")));
  }

  public void testTagHasItsOwnSpanLabelAndType() {
    assertHits("0-8 NY", term("NY"), tagging, "New York City");
    assertHits("0-3 new", term("new"), tagging, "New York City");
    Query city = term("NYC");
    Query word = term("york");
    assertEquals(
        List.of(
            new Hit(FIELD, 0, 0, 13, "NYC", "CITY", null, city, 0),
            new Hit(FIELD, 0, 4, 8, "york", "<ALPHANUM>", null, word, 1)),
        PhrasemarkHighlighter.of(anyOf(city, word), tagging).hits(FIELD, "New York City").hits());
  }

  public void testTagSpelledLikeItsWordIsOneHitOfTheTagsType() {
    try (Analyzer analyzer =
        tagging(PhraseDictionary.builder().add("oslo", "oslo", "CITY").build())) {
      List<Hit> hits = PhrasemarkHighlighter.of(term("oslo"), analyzer).hits(FIELD, "Oslo").hits();
      assertEquals(List.of("CITY"), hits.stream().map(Hit::type).toList());
    }
  }

  public void testPhraseTakesATagAtItsFirstPositionAsTheIndexDoes() {
    String text = "in New York City today";
    assertHits("0-16 in NYC", new PhraseQuery(FIELD, "in", "NYC"), tagging, text);
    assertHits("", new PhraseQuery(FIELD, "NYC", "today"), tagging, text);
  }

  public void testHoleInAPhraseMatchesAnyWord() {
    try (Analyzer english = new EnglishAnalyzer()) {
      Query query = new QueryBuilder(english).createPhraseQuery(FIELD, "bank of america");
      String text = "bank of America, banks across America, bank America";
      assertHits("0-15 bank america, 17-37 bank america", query, english, text);
      assertHits("39-51 bank america", new PhraseQuery(FIELD, "bank", "america"), english, text);
    }
  }

  public void testNoHitSpansTwoValues() {
    Query query = parse("\"solar panel\" \"solar panel\"~5");
    List<String> values = List.of("a solar", "panel", "", "solar panel");
    try (Analyzer gapped = withPositionGap(standard, 100)) {
      assertEquals(
          "3:0-11 solar panel",
          describe(PhrasemarkHighlighter.of(query, gapped).hits(FIELD, values)));
    }
  }

  public void testMatchAcrossValuesIsAHitInEach() {
    List<String> values = List.of("open sea", "salt mine");
    IntervalsSource ordered = Intervals.ordered(Intervals.term("sea"), Intervals.term("salt"));
    try (Analyzer gapped = withPositionGap(standard, 100)) {
      for (Query query : List.of(parse("\"sea salt\"~100"), new IntervalQuery(FIELD, ordered))) {
        assertEquals(
            "5-8 sea, 1:0-4 salt",
            describe(PhrasemarkHighlighter.of(query, gapped).hits(FIELD, values)));
      }
      assertEquals(
          "",
          describe(PhrasemarkHighlighter.of(parse("\"sea salt\"~99"), gapped).hits(FIELD, values)));
    }
    // Without a gap, the index matches even an exact phrase there.
    assertEquals(
        "0-8 open sea, 1:0-4 salt", describe(hits("\"open sea salt\"", "open sea", "salt mine")));
  }

  public void testTokenizerWithoutTermsGivesNoHits() {
    try (Analyzer termless =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            return new TokenStreamComponents(
                new Tokenizer() {
                  @Override
                  public boolean incrementToken() {
                    return false;
                  }
                });
          }
        }) {
      assertHits("", parse("solar s* \"solar panel\"~1"), termless, "solar panel");
    }
  }

  public void testHalfASurrogatePairHidesNoHit() {
    assertHits("0-5 solar", term("solar"), "solar\ud83d panel");
  }

  public void testShortValuesAllocateLittle() {
    PhrasemarkHighlighter highlighter =
        byCharacters(PhraseMatcher.builder(PLACES).build(), Overlaps.ALL).build();
    List<String> values = Collections.nCopies(1000, "New York");
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    assertEquals(1000, highlighter.hits(FIELD, values).hits().size());
    long bytesPerValue = (threads.getCurrentThreadAllocatedBytes() - before) / values.size();
    assertTrue(bytesPerValue + " bytes for each value", bytesPerValue < 10_000);
  }

  public void testOffsetsHoldThroughHtmlStripping() {
    try (Analyzer analyzer = withCharFilter(HTMLStripCharFilter::new)) {
      String text = "<p>The caf&eacute; <i>au</i> lait.</p>";
      assertHits("7-33 café au lait", parse("\"café au lait\""), analyzer, text);
    }
  }

  public void testOffsetsHoldThroughOurCharFilter() {
    PhraseMatcher matcher = PhraseMatcher.builder(PLACES).build();
    try (Analyzer analyzer = withCharFilter(in -> new PhrasemarkCharFilter(in, matcher))) {
      assertHits(
          "3-21 nyc now, 3-17 nyc", parse("nyc \"nyc now\""), analyzer, "to New  York City now");
    }
  }

  public void testNoHitSplitsASurrogatePair() {
    NormalizeCharMap.Builder map = new NormalizeCharMap.Builder();
    map.add("\uD83C\uDF4E", "a red apple");
    NormalizeCharMap rules = map.build();
    try (Analyzer analyzer = withCharFilter(in -> new MappingCharFilter(rules, in))) {
      assertHits("0-2 a, 0-2 apple", parse("a apple"), analyzer, "\uD83C\uDF4E");
    }
  }

  public void testTermsOfEveryLengthAndScriptAreToldApart() {
    Set<String> distinct = new LinkedHashSet<>();
    while (distinct.size() < 1000) {
      distinct.add(
          TestUtil.randomSimpleStringRange(random(), 'a', 'b', 12)
              + "\0aé".charAt(random().nextInt(3)));
    }
    List<String> values = List.copyOf(distinct);
    List<String> wanted = values.subList(0, 500);
    Query query = anyOf(wanted.stream().map(HighlightTestCase::term).toArray(Query[]::new));
    try (Analyzer analyzer = new KeywordAnalyzer()) {
      List<Hit> hits = PhrasemarkHighlighter.of(query, analyzer).hits(FIELD, values).hits();
      assertEquals(wanted, hits.stream().map(Hit::label).toList());
      assertEquals(wanted, hits.stream().map(hit -> values.get(hit.valueIndex())).toList());
    }
  }

  public void testBinaryTerms() {
    Collator collator = Collator.getInstance(Locale.FRENCH);
    collator.setStrength(Collator.PRIMARY);
    try (Analyzer analyzer = new CollationKeyAnalyzer(collator)) {
      Query query = new QueryBuilder(analyzer).createBooleanQuery(FIELD, "cote");
      List<Hit> hits =
          PhrasemarkHighlighter.of(query, analyzer).hits(FIELD, List.of("cute", "Côte")).hits();
      assertEquals(List.of(1), hits.stream().map(Hit::valueIndex).toList());
    }
  }

  public void testStoredValuesOfTopDocs() throws Exception {
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(tagging))) {
      for (List<String> values : List.of(List.of("x"), List.of("x", "New York"), List.of("hall"))) {
        Document document = new Document();
        values.forEach(value -> document.add(new TextField(FIELD, value, Field.Store.YES)));
        writer.addDocument(document);
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        Query query = anyOf(term("NY"), term("hall"));
        List<FieldHits> found =
            PhrasemarkHighlighter.of(query, tagging)
                .hits(FIELD, searcher, searcher.search(query, 10, Sort.INDEXORDER));
        assertEquals(
            List.of("1:0-8 NY", "0-4 hall"),
            found.stream().map(HighlightTestCase::describe).toList());
      }
    }
  }

  public void testDictionaryByCharacters() {
    PhraseMatcher matcher = PhraseMatcher.builder(PLACES).build();
    FieldHits all = byCharacters(matcher, Overlaps.ALL).build().hits(FIELD, "New York City Hall");
    assertEquals("0-13 NYC, 0-8 NY, 9-18 HALL", describe(all));
    assertEquals(new Hit(FIELD, 0, 0, 13, "NYC", "CITY", null, null, 1), all.hits().get(0));
    assertEquals(
        "0-13 NYC",
        describe(
            byCharacters(matcher, Overlaps.LEFTMOST_LONGEST)
                .build()
                .hits(FIELD, "New York City Hall")));
  }

  public void testDictionaryByCharactersBehindCharFilters() {
    PhraseMatcher matcher = PhraseMatcher.builder(PLACES).build();
    try (Analyzer html =
        withCharFilter(in -> new PhrasemarkTextCharFilter(new HTMLStripCharFilter(in)))) {
      PhrasemarkHighlighter.Builder builder =
          PhrasemarkHighlighter.builder().dictionary(matcher, html, Overlaps.ALL);
      List<String> values = List.of("New <b>York, City</b> Hall", "New-York");
      assertEquals("0-11 NY, 13-26 HALL", describe(builder.build().hits(FIELD, values)));
      assertEquals("0-11 NY", describe(builder.maxAnalyzedChars(12).build().hits(FIELD, values)));
    }
  }

  public void testDictionaryByTokens() {
    try (Analyzer english = new EnglishAnalyzer()) {
      TokenDictionary dictionary = TokenDictionary.builder(PLACES, english).build();
      PhrasemarkHighlighter highlighter =
          PhrasemarkHighlighter.builder().dictionary(dictionary, english, Overlaps.ALL).build();
      FieldHits hits = highlighter.hits(FIELD, List.of("New-York's city halls", "New York"));
      assertEquals("0-15 NYC, 0-10 NY, 11-21 HALL, 1:0-8 NY", describe(hits));
      assertEquals("BUILDING", hits.hits().get(2).type());
    }
  }

  public void testPatternsAreLiteralAndAddToAQuery() {
    PhrasemarkHighlighter highlighter =
        PhrasemarkHighlighter.builder()
            .query(term("and"), standard)
            .patterns(List.of("C++", "a.*", "c++ and"))
            .build();
    assertEquals("0-7 c++ and, 0-3 C++, 4-7 and", describe(highlighter.hits(FIELD, "c++ and abc")));
  }

  public void testBadArgumentsAreNamed() {
    PhrasemarkHighlighter.Builder builder = PhrasemarkHighlighter.builder();
    expectThrows(IllegalStateException.class, builder::build);
    assertEquals(
        "maxHits must be at least 1, not 0",
        expectThrows(IllegalArgumentException.class, () -> builder.maxHits(0)).getMessage());
    expectThrows(IllegalArgumentException.class, () -> builder.maxAnalyzedChars(-1));
    String message =
        expectThrows(DictionaryException.class, () -> builder.patterns(List.of("a", "")))
            .getMessage();
    assertTrue(message, message.contains("patterns") && message.contains("2"));
  }

  public void testHitAtTheEndOfTwoMillionCharacters() {
    FieldHits hits =
        hits("\"last words\" \"word words\"~1", "word ".repeat(400_000) + "last words");
    assertEquals("1999995-2000010 word words, 2000000-2000010 last words", describe(hits));
    assertFalse(hits.truncated());
  }

  public void testHitLimitKeepsTheFirstAndSaysSo() {
    PhrasemarkHighlighter.Builder builder =
        PhrasemarkHighlighter.builder().query(parse("a b* \"a b\""), standard);
    List<String> values = List.of("a b", "a");
    FieldHits cut = builder.maxHits(3).build().hits(FIELD, values);
    assertEquals("0-3 a b, 0-1 a, 2-3 b", describe(cut));
    assertTrue(cut.truncated() && cut.hitLimitReached() && !cut.charLimitReached());
    assertFalse(builder.maxHits(4).build().hits(FIELD, values).truncated());
  }

  public void testHitLimitEndsTheWorkOnDeeplyNestedPhrases() {
    Query[] phrases = new Query[300];
    PhraseDictionary.Builder entries = PhraseDictionary.builder();
    for (int i = 0; i < phrases.length; i++) {
      phrases[i] = new PhraseQuery(FIELD, Collections.nCopies(i + 1, "a").toArray(String[]::new));
      entries.add("a ".repeat(i + 1));
    }
    PhraseMatcher matcher =
        PhraseMatcher.builder(entries.build()).match(MatchMode.SUBSTRING).build();
    for (PhrasemarkHighlighter.Builder builder :
        List.of(
            PhrasemarkHighlighter.builder().query(anyOf(phrases), standard),
            byCharacters(matcher, Overlaps.ALL))) {
      FieldHits hits = builder.maxHits(600).build().hits(FIELD, "a ".repeat(500_000));
      assertTrue(hits.hitLimitReached());
      assertEquals(2, hits.hits().get(599).start());
    }
  }

  public void testCharacterLimitCountsAllValuesAndCutsNoWord() {
    PhraseDictionary entries = PhraseDictionary.builder().add("cat").add("cats").build();
    TokenDictionary tokens = TokenDictionary.builder(entries, standard).build();
    List<String> values = List.of("cat", "cats cat", "cat");
    for (PhrasemarkHighlighter.Builder builder :
        List.of(
            PhrasemarkHighlighter.builder().query(parse("cat cats"), standard),
            PhrasemarkHighlighter.builder().dictionary(tokens, standard, Overlaps.ALL),
            PhrasemarkHighlighter.builder().patterns(List.of("cat", "cats")))) {
      FieldHits cut = builder.maxAnalyzedChars(6).build().hits(FIELD, values);
      assertEquals("0-3 cat, 1:0-4 cats", describe(cut));
      assertTrue(cut.truncated() && cut.charLimitReached() && !cut.hitLimitReached());
      assertEquals("", describe(builder.maxAnalyzedChars(0).build().hits(FIELD, values)));
      FieldHits whole = builder.maxAnalyzedChars(14).build().hits(FIELD, values);
      assertEquals(4, whole.hits().size());
      assertFalse(whole.truncated());
    }
  }

  public void testMergeJoinsFieldsOfTheSameText() {
    PhrasemarkHighlighter highlighter =
        PhrasemarkHighlighter.of(parse("york title:new title:york"), standard);
    FieldHits body = highlighter.hits(FIELD, "New York");
    FieldHits merged = body.merge(highlighter.hits("title", "New York"));
    assertEquals("0-3 new, 4-8 york", describe(merged));
    assertEquals(List.of("title", FIELD), merged.hits().stream().map(Hit::field).toList());
    expectThrows(IllegalArgumentException.class, () -> body.merge(highlighter.hits("title", "x")));
  }

  public void testMergeKeepsTheHitLimit() {
    PhrasemarkHighlighter highlighter =
        PhrasemarkHighlighter.builder().query(parse("york title:new"), standard).maxHits(1).build();
    FieldHits merged =
        highlighter.hits(FIELD, "New York").merge(highlighter.hits("title", "New York"));
    assertEquals("0-3 new", describe(merged));
    assertTrue(merged.hitLimitReached());
  }

  public void testThreadsShareOneHighlighter() throws Exception {
    PhrasemarkHighlighter highlighter =
        PhrasemarkHighlighter.builder()
            .query(anyOf(term("NYC"), parse("\"york city\" ha* \"new hall\"~3")), tagging)
            .patterns(List.of("city hall"))
            .build();
    List<Callable<String>> tasks = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      String text = "x ".repeat(i) + "New York City Hall ".repeat(i);
      tasks.add(() -> describe(highlighter.hits(FIELD, text)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      List<Future<String>> results = threads.invokeAll(tasks);
      for (int i = 0; i < tasks.size(); i++) {
        assertEquals(tasks.get(i).call(), results.get(i).get());
      }
    } finally {
      threads.shutdown();
      assertTrue(threads.awaitTermination(1, TimeUnit.MINUTES));
    }
  }

  private static PhrasemarkHighlighter.Builder byCharacters(
      PhraseMatcher matcher, Overlaps overlaps) {
    return PhrasemarkHighlighter.builder().dictionary(matcher, overlaps);
  }

  private Analyzer withCharFilter(UnaryOperator<Reader> charFilter) {
    return new AnalyzerWrapper(Analyzer.GLOBAL_REUSE_STRATEGY) {
      @Override
      protected Analyzer getWrappedAnalyzer(String field) {
        return standard;
      }

      @Override
      protected Reader wrapReader(String field, Reader reader) {
        return charFilter.apply(reader);
      }
    };
  }
}
