package io.phrasemark.match;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.Walker;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;

/**
 * Moves through a text a block at a time and runs each segment's automaton over it, for one thread.
 * It keeps as much text as a hit that is still under way can span.
 */
final class TextCursor {
  final TextWindow window = new TextWindow();
  final Walker walker = new Walker();
  final Encoder encoder;

  private final List<TextSegment> segments;
  private final int maxLength;
  private final int[] states;
  private long blockStart;
  private int blockSize;

  TextCursor(PhraseMatcher matcher) {
    encoder = matcher.rules().newEncoder();
    segments = matcher.lexicon().segments();
    maxLength = matcher.lexicon().maxLength();
    states = new int[segments.size()];
  }

  void open(CharSequence text) {
    window.open(text);
    restart();
  }

  void open(Reader reader) {
    window.open(reader);
    restart();
  }

  private void restart() {
    encoder.reset();
    Arrays.fill(states, Automaton.ROOT);
    blockStart = 0;
    blockSize = 0;
  }

  /**
   * Moves to the next block, over which the caller must {@link #walk} every segment. Text before
   * the old {@link #settled} position may be dropped.
   *
   * @return false at the end of the text
   */
  boolean nextBlock() throws IOException {
    long settled = settled();
    encoder.forgetBefore(settled);
    blockStart += blockSize;
    while ((blockSize = encoder.nextBlock(window)) == 0) {
      if (window.ended) {
        return false;
      }
      window.fill(encoder.offset(settled));
    }
    return true;
  }

  /** Runs a segment over the block, and leaves its states in the {@link #walker}. */
  void walk(int segment) {
    states[segment] = encoder.walk(walker, segments.get(segment).rows(), states[segment]);
  }

  long blockStart() {
    return blockStart;
  }

  int blockSize() {
    return blockSize;
  }

  /** Returns the position before which no hit starts that ends after this block. */
  long settled() {
    return Math.max(0, blockStart + blockSize - maxLength);
  }
}
