package io.phrasemark.analysis;

import io.phrasemark.internal.config.Options;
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
        Overlaps.LEFTMOST_FIRST, new PhrasemarkFilterFactory(Options.snakeCase(given)).overlaps());
    Options camel = Options.snakeCase(Map.of("entries", "a", "ignoreCase", "true"));
    String message =
        expectThrows(IllegalArgumentException.class, () -> new PhrasemarkFilterFactory(camel))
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
