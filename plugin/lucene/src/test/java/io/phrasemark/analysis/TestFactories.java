package io.phrasemark.analysis;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.TokenFilterOptions;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestFactories extends LuceneTestCase {
  private static final String FILTER = "tokenizer:whitespace | filter:phrasemark ";

  public void testUnknownOptionsAndValuesListTheValidOnes() {
    assertRefused(FILTER + "overlap=all", "unknown option overlap;", "gaps, header, ignoreCase");
    assertRefused(FILTER + "mode=mark", "\"mark\" for mode", "tag, extract, replace");
    assertRefused(FILTER + "lenient=yes", "\"yes\" for lenient", "true, false");
    assertRefused(FILTER + "format=xls", "tsv, csv, solr, mapping");
    assertRefused(FILTER + "encoding=klingon", "\"klingon\" for encoding", "UTF-8");
    assertRefused(FILTER + "maxEntries=-1", "maxEntries", "whole number");
    assertRefused(FILTER + "mode=replace overlaps=all", "leftmostLongest, leftmostFirst");
    assertRefused(FILTER + "filterFactories.stop.words=s.txt", "filterFactories.stop.words");
    assertRefused(FILTER + "filterFactories=nothing", "nothing", "porterStem");
    assertRefused(FILTER + "analyzer=no.Such", "no.Such", "Analyzer");
    assertRefused(FILTER + "analyzer=no.Such tokenizerFactory=standard", "either analyzer");
    assertRefused(FILTER + "dictionary=", "no dictionary");
    assertRefused(FILTER + "dictionary=missing.txt", "missing.txt");
    assertRefused("char:phrasemark overlaps=all", "leftmostLongest, leftmostFirst");
    assertRefused("char:phrasemark template={text}", "mode=tag");
    assertRefused("char:phrasemark mode=tag template={lable}", "{lable}", "{label}");
    assertRefused("char:phrasemark mapping=d.txt dictionary=d.txt", "not both");
  }

  private static void assertRefused(String chain, String... parts) {
    String message =
        expectThrows(IllegalArgumentException.class, () -> Chains.of(chain, "salt")).getMessage();
    for (String part : parts) {
      assertTrue(message, message.contains(part));
    }
  }

  public void testValuesIgnoreCaseAndUnderscores() throws IOException {
    assertEquals(
        List.of("t:a 0-1"),
        Chains.tokens(
            FILTER + "mode=EXTRACT overlaps=Leftmost_First encoding=utf_8 prefix=t:",
            "a b",
            "a",
            "a b"));
  }

  public void testSnakeCaseHostsGetSnakeCaseMessages() {
    Map<String, String> given = Map.of("entries", "a", "overlaps", "leftmost_first");
    assertEquals(
        Overlaps.LEFTMOST_FIRST,
        TokenFilterOptions.read(Options.snakeCase(given)).tagging().overlaps());
    Options camel = Options.snakeCase(Map.of("entries", "a", "ignoreCase", "true"));
    String message =
        expectThrows(IllegalArgumentException.class, () -> TokenFilterOptions.read(camel))
            .getMessage();
    assertTrue(message, message.contains("ignore_case") && !message.contains("tokenizer"));
  }

  public void testSeveralFilesAndInlineEntries() throws IOException {
    Map<String, String> files = Map.of("a.txt", "x\tA", "b.csv", "x,B");
    try (Analyzer analyzer =
        Chains.of(FILTER + "mode=extract dictionary=a.txt,b.csv entries=x\tC\ny\tD", files)) {
      assertEquals(List.of("A 0-1", "B 0-1", "C 0-1", "D 2-3"), Chains.tokens(analyzer, "x y"));
    }
  }

  public void testWaysToDescribeEntryAnalysis() throws IOException {
    for (String options :
        List.of(
            "tokenizerFactory=whitespace",
            "tokenizerFactory=org.apache.lucene.analysis.core.WhitespaceTokenizerFactory",
            "tokenizerFactory=pattern tokenizerFactory.pattern=,",
            "analyzer=org.apache.lucene.analysis.core.WhitespaceAnalyzer")) {
      assertEquals(
          List.of("C++ 2-5"), Chains.tokens(FILTER + "mode=extract " + options, "c c++", "C++"));
    }
    assertEquals(
        List.of("R 0-3"),
        Chains.tokens(
            FILTER + "mode=extract charFilterFactories=htmlStrip tokenizerFactory=whitespace",
            "R&D",
            "R&amp;D\tR"));
  }

  public void testEqualContentAndAnalysisShareOneCopy() throws IOException {
    String stop = "filterFactories=stop filterFactories.stop.words=s.txt";
    TokenDictionary first = load(stop, "the end", "the");
    assertSame(first, load(stop + " mode=replace", "the end\r\n", "the\nunused"));
    assertNotSame(first, load(stop, "the end", "end"));
    assertNotSame(first, load(stop, "the end\tE", "the"));
    assertNotSame(first, load(stop + " gaps=ignore", "the end", "the"));
    assertSame(first.dictionary(), load("", "the end", "").dictionary());
    PhraseMatcher matcher = charFactory("").matcher();
    assertSame(matcher, charFactory(" mode=tag").matcher());
    assertNotSame(matcher, charFactory(" match=substring").matcher());
  }

  public void testUsesThatOnlyDropHitsOrPrefixLabelsShareTheAutomaton() throws IOException {
    PhraseMatcher plain = charFactory("").matcher();
    PhraseMatcher strict =
        charFactory(" case=smart breaks=punctuation wholeNames=true excludeEntries=x prefix=#")
            .matcher();
    assertSame(plain.compiled().entries().stack(), strict.compiled().entries().stack());
    assertEquals("salt", plain.dictionary().label(0));
    assertEquals(PhraseDictionary.builder().prefix("#").add("salt").build(), strict.dictionary());
    assertNotSame(
        plain.compiled().entries().stack(),
        charFactory(" case=exact").matcher().compiled().entries().stack());
  }

  public void testAPrefixThatMakesALabelTooLongIsABadEntry() throws IOException {
    String[] lines = {"a\t" + "x".repeat(32_766), "b\tB"};
    assertEquals(
        List.of("#B 2-3"),
        Chains.tokens(FILTER + "mode=extract prefix=# lenient=true", "a b", lines));
    String message =
        expectThrows(DictionaryException.class, () -> Chains.of(FILTER + "prefix=#", lines))
            .getMessage();
    assertTrue(message, message.contains("line 1") && message.contains("32,766"));
  }

  public void testCharFiltersApplyToEntriesThatMatchWords() throws IOException {
    Map<String, String> files =
        Map.of(
            "d.txt", "Орёл\tA\nγ-Secretase\tB\n<b>\tC",
            "m.txt", "\"ё\" => \"е\"\n\"γ\" => \"gamma\"\n\"<b>\" => \"\"");
    String chain =
        "char:mapping mapping=m.txt | char:phrasemarkText | tokenizer:standard | filter:phrasemark"
            + " mode=extract match=words case=smart charFilterFactories=mapping charFilterFactories.mapping.mapping=m.txt";
    try (Analyzer analyzer = Chains.of(chain, files)) {
      assertEquals(List.of("A 0-4", "A 5-9"), Chains.tokens(analyzer, "Орёл Орел орел"));
      assertEquals(
          List.of("B 0-11", "B 12-27"),
          Chains.tokens(analyzer, "γ-Secretase gamma-Secretase γ-secretase"));
    }
  }

  public void testEveryOptionOfTheTableReachesTheBuilders() {
    PhraseDictionary entries = PhraseDictionary.builder().add("São Paulo").build();
    PhraseMatcher matcher = PhraseMatcher.builder(entries).option("fold", "accents").build();
    assertEquals(1, matcher.findAll("Sao Paulo", Overlaps.ALL).size());
    String unknown =
        expectThrows(
                IllegalArgumentException.class,
                () -> PhraseMatcher.builder(entries).option("folds", "all"))
            .getMessage();
    Rule.all().forEach(rule -> assertTrue(unknown, unknown.contains(rule.name())));
    expectThrows(
        IllegalArgumentException.class,
        () -> PhraseMatcher.builder(entries).option("exclude", "file.txt"));
    expectThrows(
        IllegalArgumentException.class,
        () -> PhraseMatcher.builder(entries).option("match", "tokens").build());
  }

  public void testSharedCopyGoesWithItsLastUser() throws IOException {
    WeakReference<Object> copy = new WeakReference<>(load("", "only here", "").dictionary());
    for (int i = 0; i < 20 && !copy.refersTo(null); i++) {
      System.gc();
    }
    assertTrue(copy.refersTo(null));
  }

  private static TokenDictionary load(String options, String entries, String stopWords)
      throws IOException {
    try (CustomAnalyzer analyzer =
        Chains.of(FILTER + options, Map.of("d.txt", entries, "s.txt", stopWords))) {
      return ((PhrasemarkFilterFactory) analyzer.getTokenFilterFactories().get(0))
          .tokenDictionary();
    }
  }

  private static PhrasemarkCharFilterFactory charFactory(String options) throws IOException {
    try (CustomAnalyzer analyzer =
        Chains.of("char:phrasemark" + options + " | tokenizer:standard", "salt")) {
      return (PhrasemarkCharFilterFactory) analyzer.getCharFilterFactories().get(0);
    }
  }

  public void testUseBeforeLoadingSaysWhatIsMissing() {
    PhrasemarkFilterFactory factory =
        new PhrasemarkFilterFactory(new HashMap<>(Map.of("entries", "a")));
    String message =
        expectThrows(IllegalStateException.class, factory::tokenDictionary).getMessage();
    assertTrue(message, message.contains("inform"));
  }
}
