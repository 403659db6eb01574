package io.phrasemark.internal.text;

import io.phrasemark.automaton.DenseRows;
import io.phrasemark.automaton.Walker;
import io.phrasemark.match.MatchMode;

/**
 * Turns characters into the automaton's symbols, a block at a time. Phrases and texts go through
 * the same encoder, so whatever it makes equal matches. A <em>position</em> counts symbols from the
 * start of the text, as an offset counts characters.
 */
public sealed interface Encoder permits SubstringEncoder, WordEncoder {
  static Encoder of(MatchMode mode, boolean ignoreCase) {
    return mode == MatchMode.WORDS ? new WordEncoder(ignoreCase) : new SubstringEncoder(ignoreCase);
  }

  void reset();

  /** Encodes the next block and returns its size, or 0 if the window has too little text left. */
  int nextBlock(TextWindow window);

  int symbol(int index);

  /** Walks the block from a state, and returns the state after it. */
  int walk(Walker walker, DenseRows rows, int state);

  /** Returns whether a hit may end after so many symbols of the block. */
  boolean mayEnd(int count);

  /** Returns whether a hit may end before a symbol. */
  boolean mayEndBefore(int symbol);

  /** Returns the offset of a position up to the end of the block. */
  long offset(long position);

  /** Promises that no earlier position will be asked for. */
  void forgetBefore(long position);
}
