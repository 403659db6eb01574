package io.phrasemark.solr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.shingle.ShingleFilter;
import org.apache.lucene.tests.analysis.BaseTokenStreamTestCase;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.MockTokenizer;
import org.apache.lucene.tests.analysis.Token;

public class TestGraphLimitFilter extends BaseTokenStreamTestCase {
  public void testTheLimitIsTheNumberOfTermsOnAllPaths() throws IOException {
    for (int round = 0; round < 200; round++) {
      int words = 1 + random().nextInt(8);
      List<Token> tokens = new ArrayList<>();
      for (int at = 0; at < words; at++) {
        tokens.add(new Token("word", 1, at, at + 1, 1));
        while (random().nextInt(3) == 0) {
          int length = 1 + random().nextInt(words - at);
          tokens.add(new Token("TAG", 0, at, at + length, length));
        }
      }
      int terms = termsOnAllPaths(tokens, 0, 0);
      assertLengths(tokens, terms, tokens.stream().mapToInt(Token::getPositionLength).toArray());
      assertLengths(tokens, terms - 1, tokens.stream().mapToInt(token -> 1).toArray());
    }
  }

  public void testPathsGoOnAfterAHole() throws IOException {
    List<Token> tokens =
        List.of(
            new Token("TAG", 1, 0, 2, 2),
            new Token("a", 0, 0, 1, 1),
            new Token("b", 1, 1, 2, 1),
            new Token("c", 2, 3, 4, 1));
    assertLengths(tokens, 5, 2, 1, 1, 1);
    assertLengths(tokens, 4, 1, 1, 1, 1);
  }

  public void testRandomText() throws IOException {
    try (Analyzer analyzer =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            Tokenizer words = new MockTokenizer();
            return new TokenStreamComponents(
                words, new GraphLimitFilter(new ShingleFilter(words), 20));
          }
        }) {
      // A flattened tag ends at an offset that its single position does not.
      checkRandomData(random(), analyzer, 200, 40, false, false);
    }
  }

  public void testBadOptions() {
    assertEquals("maxTerms must be a whole number, not '-1'", errorOf("maxTerms", "-1"));
    assertEquals("unknown options [max]; the only valid one is maxTerms", errorOf("max", "1"));
  }

  private static String errorOf(String name, String value) {
    Map<String, String> args = new HashMap<>(Map.of(name, value));
    return expectThrows(IllegalArgumentException.class, () -> new GraphLimitFilterFactory(args))
        .getMessage();
  }

  /** Walks every path; in these graphs a token's offsets are its positions. */
  private static int termsOnAllPaths(List<Token> tokens, int from, int termsSoFar) {
    List<Token> leaving = tokens.stream().filter(token -> token.startOffset() == from).toList();
    return leaving.isEmpty()
        ? termsSoFar
        : leaving.stream()
            .mapToInt(token -> termsOnAllPaths(tokens, token.endOffset(), termsSoFar + 1))
            .sum();
  }

  private static void assertLengths(List<Token> tokens, int maxTerms, int... lengths)
      throws IOException {
    TokenStream limited =
        new GraphLimitFilter(new CannedTokenStream(tokens.toArray(Token[]::new)), maxTerms);
    String[] terms = tokens.stream().map(Token::toString).toArray(String[]::new);
    int[] increments = tokens.stream().mapToInt(Token::getPositionIncrement).toArray();
    assertTokenStreamContents(limited, terms, null, null, null, increments, lengths, null);
  }
}
