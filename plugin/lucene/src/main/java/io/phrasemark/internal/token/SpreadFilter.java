package io.phrasemark.internal.token;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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

/**
 * Moves each tag's label onto every word that the tag covers, so that a query's tokens are no
 * graph. A label follows the words of its position, once, with the first one's offsets.
 */
public final class SpreadFilter extends TokenFilter {
  private record Tag(String label, String type, long endPosition) {}

  private final CharTermAttribute termAtt = addAttribute(CharTermAttribute.class);
  private final PositionIncrementAttribute posIncrAtt =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute posLenAtt = addAttribute(PositionLengthAttribute.class);
  private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
  private final TypeAttribute typeAtt = addAttribute(TypeAttribute.class);
  private final KeywordAttribute keywordAtt = addAttribute(KeywordAttribute.class);

  private final BooleanSupplier isTag;
  private final List<Tag> covering = new ArrayList<>();
  private final ArrayDeque<State> ready = new ArrayDeque<>();
  private final Set<String> termsAtPosition = new HashSet<>();

  /** The offsets of the position's first word. */
  private long wordOffsets;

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
        addLabels();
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
      addLabels();
      restoreState(next);
      inputPosition += increment;
    }
    if (isTag.getAsBoolean()) {
      covering.add(
          new Tag(
              termAtt.toString(), typeAtt.type(), inputPosition + posLenAtt.getPositionLength()));
      return;
    }
    if (termsAtPosition.isEmpty()) {
      wordOffsets = Offsets.of(offsetAtt.startOffset(), offsetAtt.endOffset());
    }
    termsAtPosition.add(termAtt.toString());
    posIncrAtt.setPositionIncrement((int) (inputPosition - outputPosition));
    outputPosition = inputPosition;
    ready.add(captureState());
  }

  /** Ends the position, with the labels that cover it if it has a word. */
  private void addLabels() {
    covering.removeIf(tag -> tag.endPosition() <= inputPosition);
    if (termsAtPosition.isEmpty()) {
      return;
    }
    for (Tag tag : covering) {
      if (termsAtPosition.add(tag.label())) {
        clearAttributes();
        termAtt.append(tag.label());
        typeAtt.setType(tag.type());
        keywordAtt.setKeyword(true);
        posIncrAtt.setPositionIncrement(0);
        offsetAtt.setOffset(Offsets.start(wordOffsets), Offsets.end(wordOffsets));
        ready.add(captureState());
      }
    }
    termsAtPosition.clear();
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    covering.clear();
    ready.clear();
    termsAtPosition.clear();
    inputPosition = -1;
    outputPosition = -1;
    exhausted = false;
  }
}
