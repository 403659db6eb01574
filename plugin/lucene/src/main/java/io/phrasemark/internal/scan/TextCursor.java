package io.phrasemark.internal.scan;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.Walker;
import io.phrasemark.internal.text.Encoder;
import io.phrasemark.internal.text.TextWindow;
import java.util.Arrays;
import java.util.List;

/**
 * Moves through a text a block at a time and runs some automata over it, for one thread. It keeps
 * as much text as a hit that is still under way can span.
 */
public final class TextCursor {
  private final TextWindow window = new TextWindow();
  private final Walker walker = new Walker();
  private final Encoder encoder;
  private final TextPart[] parts;
  private final int[] states;
  private final int maxLength;

  private long blockStart;
  private int blockSize;

  /** Makes a cursor at the start of a text. */
  public TextCursor(Encoder encoder, List<TextPart> parts) {
    this.encoder = encoder;
    this.parts = parts.toArray(TextPart[]::new);
    this.states = new int[parts.size()];
    this.maxLength = parts.stream().mapToInt(part -> part.automaton().maxLength()).max().orElse(0);
  }

  /** Lets go of the text, and moves to the start of the next. */
  public void clear() {
    window.clear();
    encoder.reset();
    Arrays.fill(states, Automaton.ROOT);
    blockStart = 0;
    blockSize = 0;
  }

  /** Returns the window, which the caller fills. */
  public TextWindow window() {
    return window;
  }

  /** Returns the walker, which has the finds of the last {@link #walk}. */
  public Walker walker() {
    return walker;
  }

  /**
   * Moves to the next block, over which the caller must {@link #walk} every part. Text before the
   * old {@link #settled} position may be dropped, unless it is from {@code keptOffset} on.
   *
   * @return false if the window needs more text first, or has come to its end
   */
  public boolean nextBlock(long keptOffset) {
    long settled = settled();
    window.forgetBefore(Math.min(keptOffset, encoder.startOffset(settled)));
    encoder.forgetBefore(settled);
    blockStart += blockSize;
    blockSize = encoder.nextBlock(window);
    return blockSize > 0;
  }

  /** Runs a part over the block, and returns at how many places one of its sequences ends. */
  public int walk(int part) {
    Automaton automaton = parts[part].automaton();
    int[] symbols = encoder.symbols();
    states[part] = walker.walk(automaton, states[part], symbols, blockSize, encoder.endsText());
    return walker.findOutputs(automaton, symbols);
  }

  /** Returns the position after a find of the last walk. */
  long end(int find) {
    return blockStart + walker.end(find);
  }

  long blockEnd() {
    return blockStart + blockSize;
  }

  /** Returns the position before which no hit starts that ends after this block. */
  long settled() {
    return Math.max(0, blockEnd() - maxLength);
  }

  int maxLength() {
    return maxLength;
  }
}
