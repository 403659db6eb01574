package io.phrasemark.internal.text;

import io.phrasemark.automaton.DenseRows;
import io.phrasemark.automaton.Walker;
import io.phrasemark.match.MatchMode;

/** {@link MatchMode#SUBSTRING}: a symbol is a UTF-16 unit, so positions are offsets. */
public final class SubstringEncoder implements Encoder {
  private final boolean ignoreCase;
  private final char[] folded;

  // The block: a range of the window itself, or of its folded copy.
  private char[] block;
  private int from;
  private int count;

  private long nextOffset;
  private char highSurrogate;

  SubstringEncoder(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    this.folded = new char[ignoreCase ? Walker.BLOCK : 0];
    this.block = folded;
  }

  @Override
  public void reset() {
    nextOffset = 0;
    highSurrogate = 0;
  }

  @Override
  public int nextBlock(TextWindow window) {
    int start = window.index(nextOffset);
    count = Math.min(Walker.BLOCK, window.length - start);
    nextOffset += count;
    if (ignoreCase) {
      fold(window.chars, start);
    } else {
      block = window.chars;
      from = start;
    }
    return count;
  }

  /** Both cases of a supplementary letter share their high surrogate, so only the low one folds. */
  private void fold(char[] chars, int start) {
    char previous = highSurrogate;
    for (int i = 0; i < count; i++) {
      char c = chars[start + i];
      folded[i] =
          Character.isLowSurrogate(c) && Character.isHighSurrogate(previous)
              ? Character.lowSurrogate(Chars.foldCodePoint(Character.toCodePoint(previous, c)))
              : Chars.fold(c);
      previous = c;
    }
    highSurrogate = previous;
  }

  @Override
  public int symbol(int index) {
    return block[from + index];
  }

  @Override
  public int walk(Walker walker, DenseRows rows, int state) {
    return walker.walk(rows, state, block, from, count);
  }

  @Override
  public boolean mayEnd(int count) {
    return true;
  }

  @Override
  public boolean mayEndBefore(int symbol) {
    return true;
  }

  @Override
  public long offset(long position) {
    return position;
  }

  @Override
  public void forgetBefore(long position) {}
}
