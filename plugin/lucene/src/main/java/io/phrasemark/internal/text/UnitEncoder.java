package io.phrasemark.internal.text;

import io.phrasemark.automaton.Walker;

/** Substrings with nothing folded but case: each unit is a symbol, so positions are offsets. */
final class UnitEncoder implements Encoder {
  private final boolean ignoreCase;
  private final int lookAhead;

  /** No symbol is joined, so whatever follows the block in here will do as the one after it. */
  private final int[] symbols = new int[Walker.BLOCK + 1];

  private long nextOffset;
  private char lastUnit;
  private boolean endsText;

  UnitEncoder(boolean ignoreCase, int lookAhead) {
    this.ignoreCase = ignoreCase;
    this.lookAhead = lookAhead;
  }

  @Override
  public void reset() {
    nextOffset = 0;
    lastUnit = 0;
    endsText = false;
  }

  @Override
  public int nextBlock(TextWindow window) {
    int from = window.index(nextOffset);
    int limit = window.length() - (window.ended() ? 0 : lookAhead);
    int count = Math.max(0, Math.min(Walker.BLOCK, limit - from));
    char[] chars = window.chars();
    if (ignoreCase) {
      fold(chars, from, count);
    } else {
      for (int i = 0; i < count; i++) {
        symbols[i] = chars[from + i] << 1;
      }
    }
    nextOffset += count;
    endsText = window.ended() && from + count == limit;
    return count;
  }

  /** Both cases of a supplementary letter share their high surrogate, so only the low one folds. */
  private void fold(char[] chars, int from, int count) {
    char previous = lastUnit;
    for (int i = 0; i < count; i++) {
      char c = chars[from + i];
      char folded =
          Character.isLowSurrogate(c) && Character.isHighSurrogate(previous)
              ? Character.lowSurrogate(Chars.foldCodePoint(Character.toCodePoint(previous, c)))
              : Chars.fold(c);
      symbols[i] = folded << 1;
      previous = c;
    }
    lastUnit = previous;
  }

  @Override
  public boolean endsText() {
    return endsText;
  }

  @Override
  public int[] symbols() {
    return symbols;
  }

  @Override
  public long startOffset(long position) {
    return position;
  }

  @Override
  public long endOffset(long position) {
    return position;
  }

  @Override
  public void forgetBefore(long position) {}
}
