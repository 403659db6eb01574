package io.phrasemark.server.elastic;

import io.phrasemark.analysis.PhrasemarkFilter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;

/**
 * Makes tags safe for Lucene's {@code FixedShingleFilter}, which {@code index_phrases} and {@code
 * search_as_you_type} put over an analyzer without telling it.
 *
 * <p>That filter gives a position's increment, and the fillers of a hole before it, only to the
 * shingle that follows the first token of each position. If that token is a tag which jumps to the
 * end of the text, there is no such shingle and the increment is lost. So here a position's word
 * comes before its tags, and the first path is the one that the text has without them. A tag that
 * has to stay first is cut to the length of that word rather than jump over other tokens.
 *
 * <p>That filter also fails when it has to look more than 100 tokens ahead, so a tag that spans too
 * many is cut too. Neither order nor length is indexed, but a later filter can make its terms
 * depend on the order, which therefore changes only {@linkplain #isAlwaysLast where none follows}.
 *
 * <p>Tokens outside hits pass straight through; only a hit and the token after it are held.
 */
final class WordFirstFilter extends TokenFilter {
  /** The longest shingle takes three steps and then reads a position: four times this, and two. */
  static final int MAX_SPANNED_TOKENS = 24;

  private record Token(State state, boolean isTag, long position, int length, int startOffset) {
    long end() {
      return position + length;
    }
  }

  /** The index refuses start offsets that go back. */
  private static final Comparator<Token> WORD_FIRST =
      Comparator.comparingInt(Token::startOffset)
          .thenComparingInt(token -> token.isTag() ? token.length() : 0);

  private final PositionIncrementAttribute posIncrAtt =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute posLenAtt = addAttribute(PositionLengthAttribute.class);
  private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);

  private final PhrasemarkFilter tagger;
  private final boolean mayReorder;
  private final boolean mayShortenFirst;

  /** The position that is being put out. */
  private final List<Token> arranged = new ArrayList<>();

  private int nextArranged;

  private final Deque<Token> ahead = new ArrayDeque<>();

  /** A tag of this length adds no edge to the graph, which could move a later filter's tokens. */
  private int firstWordLength;

  private long inputPosition;
  private long outputPosition;
  private boolean exhausted;

  /**
   * Wraps a filter in mode tag or extract.
   *
   * @param mayReorder false where another filter may follow
   * @param mayShortenFirst false where query parsers are meant to follow the lengths, which are
   *     then kept for all but the very long tags
   */
  WordFirstFilter(PhrasemarkFilter tagger, boolean mayReorder, boolean mayShortenFirst) {
    super(tagger);
    this.tagger = tagger;
    this.mayReorder = mayReorder;
    this.mayShortenFirst = mayShortenFirst;
  }

  /**
   * Returns whether a filter ends an analyzer, and nothing follows it wherever else it is listed.
   * The server does not say which analyzer it is building, so all of them count.
   *
   * @param analysis the index's analysis settings, with keys such as {@code analyzer.NAME.filter}
   */
  static boolean isAlwaysLast(String name, Map<String, List<String>> analysis) {
    boolean listed = false;
    for (Map.Entry<String, List<String>> setting : analysis.entrySet()) {
      String key = setting.getKey();
      if (!key.endsWith(".filter") && !key.endsWith(".filters")) {
        continue;
      }
      List<String> filters =
          List.of(String.join(",", setting.getValue()).strip().split("\\s*,\\s*", -1));
      int first = filters.indexOf(name);
      // Other lists belong to a condition or a multiplexer, which works on what comes out.
      if (first >= 0 && (first < filters.size() - 1 || !key.startsWith("analyzer."))) {
        return false;
      }
      listed |= first >= 0;
    }
    return listed;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!hasArranged() && ahead.isEmpty()) {
      if (!read()) {
        return false;
      }
      if (!isTag()) {
        outputPosition = inputPosition;
        return true;
      }
      hold();
    }
    if (!hasArranged() && ahead.element().isTag()) {
      arrangePosition();
    }
    Token token = hasArranged() ? arranged.get(nextArranged++) : ahead.remove();
    restoreState(token.state());
    posIncrAtt.setPositionIncrement((int) (token.position() - outputPosition));
    if (token.isTag() && jumpsTooFar(token)) {
      posLenAtt.setPositionLength(Math.min(token.length(), firstWordLength));
    }
    outputPosition = token.position();
    return true;
  }

  private boolean hasArranged() {
    return nextArranged < arranged.size();
  }

  /** Takes the first position that is held, and reads enough after it to judge its tags. */
  private void arrangePosition() throws IOException {
    long position = ahead.element().position();
    while (inputPosition == position && read()) {
      hold();
    }
    arranged.clear();
    nextArranged = 0;
    firstWordLength = 1;
    long end = position;
    boolean hasWord = false;
    while (!ahead.isEmpty() && ahead.element().position() == position) {
      Token token = ahead.remove();
      arranged.add(token);
      end = Math.max(end, token.end());
      if (!hasWord && !token.isTag()) {
        hasWord = true;
        firstWordLength = token.length();
      }
    }
    while (inputPosition < end && ahead.size() <= MAX_SPANNED_TOKENS && read()) {
      hold();
    }
    if (mayReorder && hasWord) {
      arranged.sort(WORD_FIRST);
    }
  }

  private boolean jumpsTooFar(Token tag) {
    int skipped = 0;
    for (Token later : ahead) {
      skipped += later.position() < tag.end() ? 1 : 0;
    }
    boolean leads = mayShortenFirst && tag.position() > outputPosition;
    return skipped > 0 && (leads || arranged.size() + skipped > MAX_SPANNED_TOKENS);
  }

  private boolean read() throws IOException {
    exhausted = exhausted || !input.incrementToken();
    if (!exhausted) {
      inputPosition += posIncrAtt.getPositionIncrement();
    }
    return !exhausted;
  }

  private boolean isTag() {
    return tagger.currentEntry() != PhrasemarkFilter.NO_ENTRY;
  }

  private void hold() {
    int length = posLenAtt.getPositionLength();
    ahead.add(new Token(captureState(), isTag(), inputPosition, length, offsetAtt.startOffset()));
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    arranged.clear();
    nextArranged = 0;
    ahead.clear();
    inputPosition = -1;
    outputPosition = -1;
    exhausted = false;
  }
}
