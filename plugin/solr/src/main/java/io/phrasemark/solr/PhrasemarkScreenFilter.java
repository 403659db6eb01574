package io.phrasemark.solr;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.solr.handler.AnalysisRequestHandlerBase.TokenTrackingAttribute;

/**
 * Our token filter as the analysis screen runs it, which names a stage after its class. The screen
 * orders tokens by their positions in earlier stages, and a new token inherits those of the last
 * one that was read. Here a tag gets those of its first word instead.
 */
final class PhrasemarkScreenFilter extends TokenFilter {
  /** Notes the tokens that go into our filter. */
  private static final class Words extends TokenFilter {
    private record Token(String term, int startOffset, String history) {}

    private final CharTermAttribute termAtt = addAttribute(CharTermAttribute.class);
    private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
    private final TokenTrackingAttribute trackingAtt = addAttribute(TokenTrackingAttribute.class);
    private final Set<Token> seen = new HashSet<>();
    private final NavigableMap<Integer, int[]> historyByEnd = new TreeMap<>();

    Words(TokenStream input) {
      super(input);
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (!input.incrementToken()) {
        return false;
      }
      seen.add(current());
      // The last position is that of the present stage, which the screen has yet to set.
      int[] positions = trackingAtt.getPositions();
      historyByEnd.putIfAbsent(
          offsetAtt.endOffset(), Arrays.copyOf(positions, positions.length - 1));
      return true;
    }

    private Token current() {
      return new Token(
          termAtt.toString(), offsetAtt.startOffset(), Arrays.toString(trackingAtt.getPositions()));
    }

    void placeIfNew() {
      Map.Entry<Integer, int[]> firstWord = historyByEnd.higherEntry(offsetAtt.startOffset());
      if (firstWord != null && !seen.contains(current())) {
        trackingAtt.reset(firstWord.getValue(), 0);
      }
    }
  }

  private final Words words;

  private PhrasemarkScreenFilter(Words words, TokenStream tagged) {
    super(tagged);
    this.words = words;
  }

  /** The result serves one text, as the screen's list does. */
  static TokenStream around(TokenStream list, UnaryOperator<TokenStream> ours) {
    Words words = new Words(list);
    return new PhrasemarkScreenFilter(words, ours.apply(words));
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!input.incrementToken()) {
      return false;
    }
    words.placeIfNew();
    return true;
  }
}
