package io.phrasemark.internal.text;

import io.phrasemark.automaton.Automaton;

/**
 * Turns characters into the automaton's symbols, a block at a time. Phrases and texts go through
 * the same encoder, so whatever it makes equal matches.
 *
 * <p>A symbol is a UTF-16 unit, shifted left to make room for {@link Automaton#JOINED}, which says
 * that there is no word edge before it. A phrase's first symbol is not joined, so the automaton
 * only finds hits that start at an edge. Whether one ends at an edge shows in the next symbol,
 * which is why a block is followed by one more. A <em>position</em> counts symbols from the start
 * of the text, as an offset counts characters.
 */
public sealed interface Encoder permits UnitEncoder, ClusterEncoder {
  /** Returns the unit that a symbol stands for. */
  static char unit(int symbol) {
    return (char) (symbol >>> 1);
  }

  /** Returns whether a hit may end before a symbol. */
  static boolean mayEndBefore(int symbol) {
    return (symbol & Automaton.JOINED) == 0;
  }

  /** Starts on another text. */
  void reset();

  /** Encodes the next block and returns its size, or 0 if the window has too little text left. */
  int nextBlock(TextWindow window);

  /** Returns whether the text ends with the latest block. */
  boolean endsText();

  /** Returns the block's symbols and the one after them, always in the same array. */
  int[] symbols();

  /** Returns the offset of a hit that starts at a position, up to the end of the block. */
  long startOffset(long position);

  /**
   * Returns the offset of a hit that ends at a position. It is less than the start offset there if
   * characters were skipped, and greater if the position is within one that became several.
   */
  long endOffset(long position);

  /** Promises that no earlier position will be asked for. */
  void forgetBefore(long position);
}
