package io.phrasemark.dictionary;

import io.phrasemark.internal.config.ReadingOptions;
import io.phrasemark.internal.options.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

/** The reading options as hosts give them, through both filters. */
public class TestReadingOptions extends ReaderTestCase {
  private static final Map<String, String> COLUMNS =
      Map.of(
          "phraseColumn",
          "name",
          "labelColumn",
          "id",
          "aliasColumn",
          "aka",
          "aliasSeparator",
          ";",
          "caseColumn",
          "rule");
  private static final String TABLE = "id,name,aka,rule\nd1,aspirin,aspro;ASA,\nd2,WHO,,exact\n";

  private void assertBothFiltersFind(
      String dictionary,
      String exclusions,
      Map<String, String> options,
      String text,
      String... labels)
      throws IOException {
    Path folder = createTempDir();
    Files.writeString(folder.resolve("d.txt"), dictionary);
    Files.writeString(folder.resolve("x.txt"), exclusions);
    Map<String, String> all = new HashMap<>(options);
    all.putAll(Map.of("dictionary", "d.txt", "exclude", "x.txt", "prefix", "_"));
    for (String match : List.of("tokens", "words")) {
      Map<String, String> tagging = new HashMap<>(all);
      tagging.putAll(Map.of("mode", "extract", "match", match));
      try (Analyzer analyzer =
          CustomAnalyzer.builder(folder)
              .addCharFilter("phrasemarkText")
              .withTokenizer("standard")
              .addTokenFilter("lowercase")
              .addTokenFilter("phrasemark", tagging)
              .build()) {
        BaseTokenStreamTestCase.assertTokenStreamContents(analyzer.tokenStream("", text), labels);
      }
    }
    try (Analyzer analyzer =
        CustomAnalyzer.builder(folder)
            .addCharFilter("phrasemark", all)
            .withTokenizer("pattern", "pattern", "_\\S+", "group", "0")
            .build()) {
      BaseTokenStreamTestCase.assertTokenStreamContents(analyzer.tokenStream("", text), labels);
    }
  }

  public void testColumnsAndExclusions() throws IOException {
    String text = "who told WHO of Aspro and ASA";
    assertBothFiltersFind(TABLE, "", COLUMNS, text, "_d2", "_d1", "_d1");
    assertBothFiltersFind(TABLE, "asa\n", COLUMNS, text, "_d2", "_d1");
    assertBothFiltersFind(TABLE, "name,aka\nASA,aspro\n", COLUMNS, text, "_d2");
  }

  public void testFormats() throws IOException {
    String terms = "[Term]\nid: X:1\nname: cough\n[Term]\nid: X:2\nname: cold\n";
    assertBothFiltersFind(
        terms, "cold war\n", Map.of("format", "obo"), "a cough in the cold war", "_X:1");
    assertBothFiltersFind(
        "s(1,1,'sofa',n).\ns(1,2,'couch',n).\n", "", Map.of(), "a couch", "_sofa");
    assertBothFiltersFind("Ely:county=C\n", "", Map.of(), "to Ely", "_Ely");
  }

  public void testAFeatureSeparatorIsOneCharacter() throws IOException {
    assertBothFiltersFind(
        "Ely\tkind=city\n", "", Map.of("featureSeparator", "\\t"), "to Ely", "_Ely");
    Options options = Options.snakeCase(Map.of("feature_separator", "::"));
    String message =
        expectThrows(IllegalArgumentException.class, () -> new ReadingOptions(options, null))
            .getMessage();
    assertTrue(message, message.contains("feature_separator; it takes one character"));
  }

  public void testAPlaceholderTagsNothing() throws IOException {
    assertBothFiltersFind("# to come\n", "", Map.of("lenient", "true"), "any text");
  }

  public void testWarningsReachTheHostInItsSpelling() throws IOException {
    List<String> warnings = new ArrayList<>();
    new ReadingOptions(Options.snakeCase(Map.of("lenient", "true")), null)
        .loader(warnings::add)
        .addLines("firms", List.of("Company\tTicker", "Acme\tACT", "\tX"))
        .load();
    assertEquals(warnings.toString(), 2, warnings.size());
    assertTrue(
        warnings.get(0),
        warnings.get(0).contains("phrase_column and label_column among 1 Company"));
    assertTrue(warnings.get(1), warnings.get(1).startsWith("Skipped firms, line 3"));
  }

  public void testContradictionsAreRefusedBeforeAnyFileIsRead() {
    Options options = Options.snakeCase(Map.of("phrase_column", "name", "header", "false"));
    assertEquals(
        "phrasemark: phrase_column is a name, but header is false; give its number",
        expectThrows(IllegalArgumentException.class, () -> new ReadingOptions(options, null))
            .getMessage());
  }

  public void testTheListOfNamesIsComplete() {
    Options options = Options.camelCase(Map.of("unknown", ""));
    new ReadingOptions(options, null);
    String message =
        expectThrows(IllegalArgumentException.class, options::rejectUnknown).getMessage();
    assertTrue(
        message,
        message.endsWith(" are " + String.join(", ", new TreeSet<>(ReadingOptions.NAMES))));
  }
}
