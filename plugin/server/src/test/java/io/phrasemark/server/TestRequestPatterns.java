package io.phrasemark.server;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.internal.scan.CompiledText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.junit.Test;

public class TestRequestPatterns {
  private record Given(List<String> patterns, Map<String, String> options) {
    FieldHighlighter highlighter(Field field, HighlightRequest request) {
      List<String> tags = List.of("|");
      return new FieldHighlighter(
          request,
          field,
          new FragmentOptions(0, 0, 0, false, false, null, tags, tags, false, false),
          List.of(FieldHighlighter.Output.values()),
          Options.camelCase(options),
          patterns);
    }
  }

  private static Given options(List<String> patterns, String... namesAndValues) {
    Map<String, String> given = new HashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      given.put(namesAndValues[i], namesAndValues[i + 1]);
    }
    return new Given(patterns, given);
  }

  private record Field(Analyzer analyzer) implements FieldHighlighter.Field {
    @Override
    public String name() {
      return "f";
    }

    @Override
    public Predicate<String> usableOffsets() {
      return field -> false;
    }

    @Override
    public QueryHitSource compileQuery(HighlightRequest request) {
      throw new AssertionError("no test has a query");
    }

    @Override
    public List<FilterDictionary> dictionaries(String name) {
      throw new AssertionError("no test names a dictionary");
    }

    @Override
    public CompiledText storedDictionary(String name, Rules matching) {
      throw new AssertionError("no test names a stored dictionary");
    }
  }

  private static List<String> hits(List<String> patterns, String match, String text) {
    return hits(options(patterns, "match", match), text);
  }

  private static List<String> hits(Given options, String text) {
    try (Analyzer analyzer = new EnglishAnalyzer();
        HighlightRequest request =
            new HighlightRequest(new CountedMemory(100 << 20).newBudget(), new PatternCache())) {
      return options
          .highlighter(new Field(analyzer), request)
          .find(List.of(text), FieldText.UNLIMITED, null, 0, Budget.UNLIMITED)
          .hits()
          .stream()
          .map(hit -> hit.label() + "/" + hit.type())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void assertRefused(List<String> patterns, String words) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> hits(patterns, "words", ""))
            .getMessage();
    assertTrue(message, message.contains(words));
  }

  @Test
  public void noPatternIsAHeaderACommentOrARule() {
    assertEquals(
        List.of("phrase/PHRASE", "# one/PHRASE", "a => b/PHRASE"),
        hits(List.of("phrase", "# one", "a => b"), "words", "phrase # one a => b"));
  }

  @Test
  public void labelsTypesAndWaysOfMatching() {
    List<String> patterns = List.of("iron pan\tPAN\tTOOL", "ron\t\tNAME");
    assertEquals(List.of(), hits(patterns, "words", "iron pans"));
    assertEquals(List.of("PAN/TOOL"), hits(patterns, "tokens", "iron pans"));
    assertEquals(List.of("PAN/TOOL", "ron/NAME"), hits(patterns, "substring", "iron pans"));
  }

  @Test
  public void aLabelWithTwoTypesGivesBoth() {
    List<String> patterns =
        List.of("Boston\tBoston\tUS", "Boston\tBoston\tGB", "boston\tBoston\tUS");
    for (String match : List.of("words", "substring", "tokens")) {
      assertEquals(List.of("Boston/US", "Boston/GB"), hits(patterns, match, "in Boston"));
    }
  }

  @Test
  public void noPatternsFindNothing() {
    for (String match : List.of("words", "substring", "tokens")) {
      assertEquals(List.of(), hits(List.of(), match, "text"));
    }
  }

  @Test
  public void matchingOptions() {
    assertEquals(List.of("cafe/PHRASE"), hits(options(List.of("cafe"), "fold", "accents"), "Café"));
    assertEquals(List.of("WHO/PHRASE"), hits(options(List.of("WHO"), "case", "smart"), "who, WHO"));
    assertEquals(List.of(), hits(options(List.of("don"), "edges", "unicode"), "don't"));
    assertEquals(
        List.of(), hits(options(List.of("America"), "wholeNames", "true"), "in South America"));
    assertEquals(
        List.of(), hits(options(List.of("green tea"), "breaks", "punctuation"), "green\n\ntea"));
    assertEquals(
        List.of("york/PHRASE"),
        hits(options(List.of("york"), "excludeEntries", "# one\nnew york"), "New York, York"));
    String message =
        assertThrows(
                IllegalArgumentException.class,
                () -> hits(options(List.of("a"), "exclude", "names.txt"), ""))
            .getMessage();
    assertTrue(
        message, message.contains("may not name a file") && message.contains("excludeEntries"));
  }

  @Test
  public void equalPatternsAreCompiledOnceForAllFieldsAndShards() {
    CountedMemory node = new CountedMemory(100 << 20);
    PatternCache cache = new PatternCache();
    try (Analyzer analyzer = new EnglishAnalyzer();
        HighlightRequest shard = new HighlightRequest(node.newBudget(), cache)) {
      options(List.of("a", "b")).highlighter(new Field(analyzer), shard);
      long once = node.used;
      try (HighlightRequest other = new HighlightRequest(node.newBudget(), cache)) {
        for (int field = 0; field < 60; field++) {
          options(List.of("a", "b")).highlighter(new Field(analyzer), other);
        }
        assertEquals(once, node.used);
        assertThrows(
            IllegalArgumentException.class,
            () -> options(List.of("")).highlighter(new Field(analyzer), other));
      }
      assertEquals(once, node.used);
    }
    assertEquals(0, node.used);
  }

  @Test
  public void patternsThatGrowWhenCompiledAreRefusedFirst() throws IOException {
    Given ligatures = options(Collections.nCopies(10_000, "\uFDFA".repeat(99)), "fold", "forms");
    assertThrows(IllegalArgumentException.class, () -> hits(ligatures, ""));
    try (Analyzer stacking =
            CustomAnalyzer.builder()
                .withTokenizer("standard")
                .addTokenFilter("edgeNGram", "minGramSize", "1", "maxGramSize", "2")
                .build();
        HighlightRequest request =
            new HighlightRequest(new CountedMemory(100 << 20).newBudget(), new PatternCache())) {
      Given paths = options(Collections.nCopies(10_000, "ab ".repeat(10)), "match", "tokens");
      String message =
          assertThrows(
                  IllegalArgumentException.class,
                  () -> paths.highlighter(new Field(stacking), request))
              .getMessage();
      assertTrue(message, message.contains("the.setting"));
    }
  }

  @Test
  public void limits() {
    assertEquals(
        1, hits(Collections.nCopies(10_000, "x".repeat(100)), "words", "x".repeat(100)).size());
    assertRefused(Collections.nCopies(10_001, "x"), "10,001 patterns, and the limit is 10,000");
    assertRefused(Collections.nCopies(10_000, "x".repeat(101)), "the limit is 1,000,000");
    assertRefused(List.of("a", ""), "the phrase is empty");
  }
}
