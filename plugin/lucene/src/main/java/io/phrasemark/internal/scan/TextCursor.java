package io.phrasemark.internal.scan;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.Walker;
import io.phrasemark.internal.text.Encoder;
import io.phrasemark.internal.text.TextWindow;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;

/**
 * Moves through a text a block at a time and runs each part's automaton over it, for one thread. It
 * keeps as much text as a hit that is still under way can span.
 */
public final class TextCursor {
  public final TextWindow window = new TextWindow();
  public final Walker walker = new Walker();
  public final Encoder encoder;

  private final List<TextPart> parts;
  private final int maxLength;
  private final int[] states;
  private long blockStart;
  private int blockSize;

  public TextCursor(PhraseMatcher matcher) {
    encoder = matcher.rules().newEncoder();
    parts = matcher.compiled().parts();
    maxLength = matcher.compiled().maxLength();
    states = new int[parts.size()];
  }

  public void open(CharSequence text) {
    window.open(text);
    restart();
  }

  public void open(Reader reader) {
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
   * Moves to the next block, over which the caller must {@link #walk} every part. Text before the
   * old {@link #settled} position may be dropped.
   *
   * @return false at the end of the text
   */
  public boolean nextBlock() throws IOException {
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

  /** Runs a part over the block, and leaves its states in the {@link #walker}. */
  public void walk(int part) {
    states[part] = encoder.walk(walker, parts.get(part).rows(), states[part]);
  }

  public long blockStart() {
    return blockStart;
  }

  public int blockSize() {
    return blockSize;
  }

  /** Returns the position before which no hit starts that ends after this block. */
  public long settled() {
    return Math.max(0, blockStart + blockSize - maxLength);
  }
}
