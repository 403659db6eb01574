package io.phrasemark.analysis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;

public class TestSpread extends BaseTokenStreamTestCase {
  private static final String SPREAD = "tokenizer:standard | filter:phrasemark spread=true";

  public void testALabelFollowsEachWordThatItsHitCovers() throws IOException {
    try (Analyzer analyzer = Chains.of(SPREAD, "big apple\tNYC\tCITY")) {
      assertAnalyzesTo(
          analyzer,
          "big apple hotels",
          new String[] {"big", "NYC", "apple", "NYC", "hotels"},
          new int[] {0, 0, 4, 4, 10},
          new int[] {3, 3, 9, 9, 16},
          new String[] {"<ALPHANUM>", "CITY", "<ALPHANUM>", "CITY", "<ALPHANUM>"},
          new int[] {1, 0, 1, 0, 1},
          new int[] {1, 1, 1, 1, 1});
    }
  }

  public void testALabelThatIsTheWordIsNotRepeated() throws IOException {
    assertEquals(List.of("salt 0-4"), Chains.tokens(SPREAD, "salt", "salt"));
  }

  public void testHitsOfCharactersLabelTheWordsThatTheyOverlap() throws IOException {
    String chain = "char:phrasemarkText | " + SPREAD + " match=words";
    assertEquals(
        List.of("in 0-2", "5 5-6", "C 7-8", "CPP 7-8", "US 12-14", "USD 12-14"),
        Chains.tokens(chain, "in § 5 C++ $US §", "§\tSECTION", "C++\tCPP", "$US\tUSD"));
  }

  public void testOnlyModeTagSpreads() {
    String message =
        expectThrows(IllegalArgumentException.class, () -> Chains.of(SPREAD + " mode=extract", "a"))
            .getMessage();
    assertTrue(message, message.contains("needs mode tag"));
  }

  public void testKeepsLucenesContract() throws IOException {
    try (Analyzer analyzer = Chains.of(SPREAD, "a\tA", "a b\tAB", "b a b\tAB")) {
      checkRandomData(random(), analyzer, 100);
      for (int i = 0; i < 100; i++) {
        checkAnalysisConsistency(random(), analyzer, random().nextBoolean(), words(12));
      }
    }
  }

  /** The words stay as they are, and have the labels of the tags that reach over them. */
  public void testAgreesWithTheTagsUnderEveryPolicy() throws IOException {
    List<String> policies = List.of("all", "outermost", "leftmostLongest", "leftmostFirst");
    for (int round = 0; round < 100; round++) {
      String[] entries = new String[1 + random().nextInt(6)];
      for (int i = 0; i < entries.length; i++) {
        entries[i] = "b " + words(3) + "\tL" + random().nextInt(3);
      }
      String before =
          List.of("", " | filter:stop", " | filter:wordDelimiterGraph catenateAll=1")
              .get(round % 3);
      String plain = "tokenizer:whitespace" + before;
      String tagging =
          plain + " | filter:phrasemark gaps=ignore overlaps=" + policies.get(round % 4);
      for (int i = 0; i < 10; i++) {
        String text = words(12);
        TreeMap<Integer, Set<String>> expected = new TreeMap<>();
        for (Token word : tokens(plain, text)) {
          expected.computeIfAbsent(word.position(), key -> new TreeSet<>());
        }
        for (Token tag : tokens(tagging, text, entries)) {
          if (tag.isLabel()) {
            expected
                .subMap(tag.position(), tag.position() + tag.length())
                .values()
                .forEach(labels -> labels.add(tag.term()));
          }
        }
        List<Token> spread = tokens(tagging + " spread=true", text, entries);
        assertEquals(tokens(plain, text), spread.stream().filter(t -> !t.isLabel()).toList());
        for (Token label : spread) {
          if (label.isLabel()) {
            assertEquals(1, label.length());
            assertTrue(text + ": " + label, expected.get(label.position()).remove(label.term()));
          }
        }
        expected.values().forEach(missing -> assertEquals(text, Set.of(), missing));
      }
    }
  }

  private static String words(int most) {
    List<String> vocabulary = List.of("a", "b", "b", "c", "b-c");
    StringJoiner text = new StringJoiner(" ");
    for (int i = random().nextInt(most); i > 0; i--) {
      text.add(vocabulary.get(random().nextInt(vocabulary.size())));
    }
    return text.toString();
  }

  private record Token(String term, int position, int length, boolean isLabel) {}

  private static List<Token> tokens(String chain, String text, String... entries)
      throws IOException {
    List<Token> tokens = new ArrayList<>();
    try (Analyzer analyzer = Chains.of(chain, entries);
        TokenStream stream = analyzer.tokenStream("f", text)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
      PositionLengthAttribute length = stream.addAttribute(PositionLengthAttribute.class);
      KeywordAttribute keyword = stream.addAttribute(KeywordAttribute.class);
      stream.reset();
      int position = -1;
      while (stream.incrementToken()) {
        position += increment.getPositionIncrement();
        tokens.add(
            new Token(term.toString(), position, length.getPositionLength(), keyword.isKeyword()));
      }
      stream.end();
    }
    return tokens;
  }
}
