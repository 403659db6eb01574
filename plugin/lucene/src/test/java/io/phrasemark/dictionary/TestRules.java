package io.phrasemark.dictionary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.charfilter.MappingCharFilterFactory;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.synonym.SolrSynonymParser;
import org.apache.lucene.util.CharsRef;

public class TestRules extends ReaderTestCase {
  public void testSolr() throws IOException {
    assertReads(
        file("s.txt", "#x => y\na, b => x, y\nc, d e,\nf =>\n #g => h\n1\\,0 \\=> \\\\ => i\n"),
        "a|x",
        "a|y",
        "b|x",
        "b|y",
        "c",
        "d e|c",
        "f|",
        "#g|h",
        "1,0 => \\|i");
    assertRefused(
        file("s.txt", "a => b => c\n=> d\n"),
        "line 1: the rule has more",
        "line 2: the phrase is empty");
  }

  public void testElasticsearchMappings() throws IOException {
    assertReads(
        inline(
                ":) => _happy_",
                "# => hash",
                "# old => rule",
                ",=>",
                "\" => '",
                "\\u0020=>\\t",
                "=> => arrow",
                "\u00A0=>_")
            .format(DictionaryFormat.MAPPING),
        ":)|_happy_",
        "#|hash",
        ",|",
        "\"|'",
        " |\t",
        "=>|arrow",
        "\u00A0|_");
    assertReads(
        file("m.txt", "# => comment\n # => hash\n").format(DictionaryFormat.MAPPING), "#|hash");
  }

  public void testBadMappings() {
    String rules =
        "\"a\" => \"b\"\n\"\\u12\" => \"c\"\n\"d\" => \"e\" # why\nf\n\"\" => \"g\"\n\"h\" => i\nj, k => l\n";
    assertRefused(
        file("m.txt", rules),
        "6 problems",
        "line 2: an escape",
        "line 3: a quoted rule",
        "line 4: the rule has no =>",
        "line 5: the phrase is empty",
        "line 6: a quoted rule",
        "line 7: a Solr rule");
  }

  public void testFormatIsAPropertyOfTheWholeFile() throws IOException {
    assertEquals(20_001, file("s.txt", "a, b\n".repeat(10_000) + "c => d\n").load().size());
    assertReads(file("d.txt", "# a => b\nc, d\n"), "c, d");
    assertReads(file("d.txt", "=>\tARROW\n"), "=>|ARROW");
    assertReads(file("d.txt", "a => b\tRULE\n"), "a => b|RULE");
    assertReads(file("s.txt", "a\t=>\tb\n#c\td\n"), "a|b");
    assertReads(file("m.txt", "\"\t\"\t=> \" \"\n"), "\t| ");
    assertReads(file("s.txt", "phrase, label\na => b\n"), "phrase", "label|phrase", "a|b");
    assertDoubts("not a rule", file("d.txt", "a => b\nc\tC\n"), "a => b", "c|C");
    assertRefused(file("s.txt", "a => b\n".repeat(3) + "c,\td => e\n"), "line 4", "format option");
  }

  public void testAgainstSolrSynonymParser() throws IOException, ParseException {
    String[] pieces = {
      "a", "b c", "é", "𠮷", "#", "\"", "= ", ">", "\\,", "\\\\", "\\=>", "\\n", "\\ x"
    };
    try (Analyzer asWritten = new KeywordAnalyzer()) {
      for (int round = 0; round < 300; round++) {
        StringBuilder rules = new StringBuilder("first => rule\n");
        for (int line = random().nextInt(5); line > 0; line--) {
          rules
              .append(items(pieces))
              .append(random().nextBoolean() ? "" : pad("=>") + items(pieces));
          rules.append(pick("\n", "\r\n", "\n\n", "\n# note\n"));
        }
        List<String> expected = new ArrayList<>();
        new SolrSynonymParser(false, false, asWritten) {
          @Override
          public void add(CharsRef input, CharsRef output, boolean includeOriginal) {
            expected.add(input.equals(output) ? input.toString() : input + "|" + output);
          }
        }.parse(new StringReader(rules.toString()));
        assertEquals(
            rules.toString(),
            expected,
            entries(file("s.txt", rules.toString()).format(DictionaryFormat.SOLR).load()));
      }
    }
  }

  public void testAgainstMappingCharFilterFactory() throws IOException {
    String[] pieces = {
      "a",
      " ",
      "é",
      "e\u0301",
      "\u00A0",
      "𠮷",
      "#",
      ",",
      "=>",
      "\t",
      "\\\"",
      "\\\\",
      "\\n",
      "\\t",
      "\\r",
      "\\b",
      "\\f",
      "\\q",
      "\\u00e9",
      "\\u0000",
      "\\uD83D\\uDE00"
    };
    for (int round = 0; round < 300; round++) {
      StringBuilder rules = new StringBuilder();
      for (int line = random().nextInt(5); line >= 0; line--) {
        String label = random().nextInt(5) == 0 ? "" : text(pieces);
        rules.append(pad('"' + text(pieces) + '"') + "=>" + pad('"' + label + '"'));
        rules.append(pick("\n", "\r\n", "\n\n", "\n#\"x\" => \"y\"\n"));
      }
      assertEquals(
          rules.toString(),
          parsedByLucene(rules.toString()),
          entries(file("m.txt", rules.toString()).load()));
    }
  }

  private static List<String> parsedByLucene(String rules) throws IOException {
    List<String> parsed = new ArrayList<>();
    NormalizeCharMap.Builder recorder =
        new NormalizeCharMap.Builder() {
          @Override
          public void add(String match, String replacement) {
            parsed.add(match.equals(replacement) ? match : match + "|" + replacement);
          }
        };
    new MappingCharFilterFactory(new HashMap<>(Map.of("mapping", "m.txt"))) {
      @Override
      protected void parseRules(List<String> lines, NormalizeCharMap.Builder builder) {
        super.parseRules(lines, recorder);
      }
    }.inform(serving(() -> new ByteArrayInputStream(rules.getBytes(StandardCharsets.UTF_8))));
    return parsed;
  }

  private static String items(String[] pieces) {
    StringBuilder items = new StringBuilder(text(pieces));
    for (int more = random().nextInt(3); more > 0; more--) {
      items.append(pick(",", ", ", " ,", ",,")).append(text(pieces));
    }
    return items.toString();
  }

  private static String text(String[] pieces) {
    StringBuilder text = new StringBuilder();
    for (int count = random().nextInt(4); count >= 0; count--) {
      text.append(pick(pieces));
    }
    return text.toString();
  }

  private static String pad(String text) {
    return pick("", " ", "\t") + text + pick("", " ", "\t");
  }

  private static String pick(String... choices) {
    return choices[random().nextInt(choices.length)];
  }
}
