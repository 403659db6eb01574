package io.phrasemark.server.elastic;

import io.phrasemark.analysis.PhrasemarkFilter;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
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
 * has to stay first gets length 1 rather than jump over other tokens.
 *
 * <p>That filter also fails when it has to look more than 100 tokens ahead, so a tag that spans too
 * many gets length 1 too. Neither order nor length is indexed.
 */
final class WordFirstFilter extends TokenFilter {
  /** The longest shingle takes three steps and then reads a position: four times this, and two. */
  static final int MAX_SPANNED_TOKENS = 24;

  private record Token(State state, boolean isTag, long position, int length, int startOffset) {
    long end() {
      return position + length;
    }
  }

  /**
   * The index refuses start offsets that go back. Short tags precede long ones, in case a later
   * stop filter removes the word.
   */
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

  /** The rest of the position that is being put out. */
  private final Deque<Token> arranged = new ArrayDeque<>();

  private final Deque<Token> ahead = new ArrayDeque<>();

  /** How many tokens the position had when it was arranged. */
  private int positionSize;

  private long inputPosition;
  private long outputPosition;
  private boolean exhausted;

  /**
   * Wraps a filter in mode tag or extract.
   *
   * @param mayReorder false before a synonym filter, whose rules would miss a phrase that has a tag
   *     after its first word
   * @param mayShortenFirst false where query parsers are meant to follow the lengths, which are
   *     then kept for all but the very long tags
   */
  WordFirstFilter(PhrasemarkFilter tagger, boolean mayReorder, boolean mayShortenFirst) {
    super(tagger);
    this.tagger = tagger;
    this.mayReorder = mayReorder;
    this.mayShortenFirst = mayShortenFirst;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (arranged.isEmpty() && ahead.isEmpty()) {
      if (!read()) {
        return false;
      }
      if (!isTag()) {
        outputPosition = inputPosition;
        return true;
      }
      hold();
    }
    if (arranged.isEmpty() && ahead.element().isTag()) {
      arrangePosition();
    }
    Token token = (arranged.isEmpty() ? ahead : arranged).remove();
    restoreState(token.state());
    posIncrAtt.setPositionIncrement((int) (token.position() - outputPosition));
    if (token.isTag() && jumpsTooFar(token)) {
      posLenAtt.setPositionLength(1);
    }
    outputPosition = token.position();
    return true;
  }

  /** Takes the first position that is held, and reads enough after it to judge its tags. */
  private void arrangePosition() throws IOException {
    long position = ahead.element().position();
    while (inputPosition == position && read()) {
      hold();
    }
    List<Token> tokens = new ArrayList<>();
    long end = position;
    boolean hasWord = false;
    while (!ahead.isEmpty() && ahead.element().position() == position) {
      Token token = ahead.remove();
      tokens.add(token);
      end = Math.max(end, token.end());
      hasWord |= !token.isTag();
    }
    while (inputPosition < end && ahead.size() <= MAX_SPANNED_TOKENS && read()) {
      hold();
    }
    if (mayReorder && hasWord) {
      tokens.sort(WORD_FIRST);
    }
    arranged.addAll(tokens);
    positionSize = tokens.size();
  }

  private boolean jumpsTooFar(Token tag) {
    int skipped = 0;
    for (Token later : ahead) {
      skipped += later.position() < tag.end() ? 1 : 0;
    }
    boolean leads = mayShortenFirst && tag.position() > outputPosition;
    return skipped > 0 && (leads || positionSize + skipped > MAX_SPANNED_TOKENS);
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
    ahead.clear();
    inputPosition = -1;
    outputPosition = -1;
    exhausted = false;
  }
}
