package io.phrasemark.internal.spread;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.KeywordAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TypeAttribute;
import org.apache.lucene.search.BoostAttribute;

/**
 * Moves each tag's label onto every word that the tag covers. The tags then make no graph, and a
 * query has one clause for each position, as it has without them.
 *
 * <p>A label follows the words of its position, once, with the offsets of the one that starts last,
 * since offsets must not go back. It never stands where there is no word, since it would be a
 * further clause that a document has to match.
 */
public final class SpreadFilter extends TokenFilter {
  /** The default of BM25's k1, by which repeats of a term count less and less. */
  private static final float SATURATION = 1.2f;

  private record Tag(
      String label, String type, long position, int length, int startOffset, int endOffset) {
    long end() {
      return position + length;
    }
  }

  private final CharTermAttribute termAtt = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute posIncrAtt =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute posLenAtt = addAttribute(PositionLengthAttribute.class);
  private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
  private final TypeAttribute typeAtt = addAttribute(TypeAttribute.class);
  private final KeywordAttribute keywordAtt = addAttribute(KeywordAttribute.class);
  private final BoostAttribute boostAtt = addAttribute(BoostAttribute.class);
  private final LabelAttribute labelAtt = addAttribute(LabelAttribute.class);

  private final BooleanSupplier isTag;
  private final Queue<State> ready = new ArrayDeque<>();

  /** For each label, the tag that reaches furthest among those of earlier positions. */
  private final Map<String, Tag> covering = new LinkedHashMap<>();

  // The position that is being read: its tags, its words, and the offsets of those.
  private final Queue<Tag> tags = new ArrayDeque<>();
  private final Set<String> words = new HashSet<>();
  private int firstWordStart;
  private int lastWordEnd;
  private int labelStart;
  private int labelEnd;

  private long inputPosition;
  private long outputPosition;
  private boolean exhausted;

  /** Wraps a tagged stream, given the test whether its current token is a tag. */
  public SpreadFilter(TokenStream tagged, BooleanSupplier isTag) {
    super(tagged);
    this.isTag = isTag;
  }

  @Override
  public boolean incrementToken() throws IOException {
    while (ready.isEmpty() && !exhausted) {
      exhausted = !input.incrementToken();
      if (exhausted) {
        endPosition();
      } else {
        take();
      }
    }
    if (ready.isEmpty()) {
      return false;
    }
    restoreState(ready.remove());
    return true;
  }

  private void take() {
    int increment = posIncrAtt.getPositionIncrement();
    if (increment > 0) {
      State next = captureState();
      endPosition();
      restoreState(next);
      inputPosition += increment;
    }
    int start = offsetAtt.startOffset();
    int end = offsetAtt.endOffset();
    if (isTag.getAsBoolean()) {
      int length = posLenAtt.getPositionLength();
      tags.add(new Tag(termAtt.toString(), typeAtt.type(), inputPosition, length, start, end));
      return;
    }
    if (words.isEmpty() || start > labelStart) {
      labelStart = start;
      labelEnd = end;
    }
    if (words.isEmpty()) {
      firstWordStart = start;
      lastWordEnd = end;
    }
    lastWordEnd = Math.max(lastWordEnd, end);
    words.add(termAtt.toString());
    posIncrAtt.setPositionIncrement((int) (inputPosition - outputPosition));
    outputPosition = inputPosition;
    ready.add(captureState());
  }

  /** Queues the labels that cover the position's words. */
  private void endPosition() {
    covering.values().removeIf(tag -> tag.end() <= inputPosition);
    Map<String, Integer> begun = new LinkedHashMap<>();
    for (Tag tag : tags) {
      if (!words.isEmpty() && !standsBesideTheWords(tag)) {
        covering.merge(tag.label(), tag, (old, added) -> added.end() > old.end() ? added : old);
        begun.merge(tag.label(), tag.length(), Math::max);
      }
    }
    for (Tag tag : covering.values()) {
      if (!words.isEmpty() && !words.contains(tag.label())) {
        addLabel(tag, begun.getOrDefault(tag.label(), 0));
      }
    }
    tags.clear();
    words.clear();
  }

  /** A hit on characters that the tokenizer drops is tagged at a neighbour's position. */
  private boolean standsBesideTheWords(Tag tag) {
    boolean haveText = firstWordStart < lastWordEnd && tag.startOffset() < tag.endOffset();
    return haveText && (tag.endOffset() <= firstWordStart || tag.startOffset() >= lastWordEnd);
  }

  private void addLabel(Tag tag, int hitLength) {
    clearAttributes();
    termAtt.append(tag.label());
    typeAtt.setType(tag.type());
    keywordAtt.setKeyword(true);
    posIncrAtt.setPositionIncrement(0);
    offsetAtt.setOffset(labelStart, labelEnd);
    labelAtt.setLabel(hitLength, share(tag.length()));
    boostAtt.setBoost(labelAtt.share());
    ready.add(captureState());
  }

  /**
   * Returns the boost with which a label in n clauses scores as it would in one. A synonym query
   * multiplies the term's frequency by the boost b, so this solves n b / (b + k1) = 1 / (1 + k1).
   */
  private static float share(int n) {
    return n == 1 ? 1 : SATURATION / (n * (1 + SATURATION) - 1);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    ready.clear();
    covering.clear();
    tags.clear();
    words.clear();
    inputPosition = -1;
    outputPosition = -1;
    exhausted = false;
  }
}
