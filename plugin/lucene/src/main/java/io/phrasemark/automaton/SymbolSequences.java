package io.phrasemark.automaton;

import io.phrasemark.InternalApi;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/**
 * What an {@link Automaton} is built from: sequences of symbols, numbered from 0. Symbols are
 * non-negative and should be small, since the automaton keeps a table as long as the largest.
 */
@InternalApi
public final class SymbolSequences {
  // Symbols are split in halves; the upper ones take no memory until one of them is not zero.
  private char[] lower = new char[16];
  private char[] upper = new char[0];
  private int[] starts = new int[2];
  private int symbolCount;
  private int size;
  private int maxSymbol = -1;

  /** Makes an empty list. */
  public SymbolSequences() {}

  /** Adds a symbol to the open sequence. */
  public void append(int symbol) {
    if (symbol < 0) {
      throw new IllegalArgumentException("symbols cannot be negative: " + symbol);
    }
    // Storing the array for every symbol would pay the collector's write barrier each time.
    if (symbolCount == lower.length) {
      lower = ArrayUtil.grow(lower);
    }
    lower[symbolCount] = (char) symbol;
    if (symbol > Character.MAX_VALUE) {
      if (upper.length <= symbolCount) {
        upper = Arrays.copyOf(upper, lower.length);
      }
      upper[symbolCount] = (char) (symbol >>> Character.SIZE);
    }
    symbolCount++;
    maxSymbol = Math.max(maxSymbol, symbol);
  }

  /** Closes the open sequence and returns its number. An empty sequence never matches. */
  public int endSequence() {
    starts = ArrayUtil.grow(starts, size + 2);
    starts[size + 1] = symbolCount;
    return size++;
  }

  /** Returns the number of closed sequences. */
  public int size() {
    return size;
  }

  /** Returns the number of symbols in a sequence. */
  public int length(int sequence) {
    return starts[sequence + 1] - starts[sequence];
  }

  /** Returns one symbol of a sequence. */
  public int symbol(int sequence, int index) {
    return symbolAt(starts[sequence] + index);
  }

  private int symbolAt(int at) {
    return at < upper.length ? upper[at] << Character.SIZE | lower[at] : lower[at];
  }

  /** Returns how often each symbol occurs, indexed by symbol. */
  int[] frequencies() {
    int[] frequencies = new int[maxSymbol + 1];
    for (int at = 0; at < starts[size]; at++) {
      frequencies[symbolAt(at)]++;
    }
    return frequencies;
  }
}
