package io.phrasemark.automaton;

import java.util.Arrays;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * Numbers the symbols in use from 1, commonest first. Small ranks keep a state's children close
 * together, and keep the rows of a transition table short.
 */
final class Alphabet {
  /** The rank of every symbol that is in no sequence. */
  static final int UNKNOWN = 0;

  /** Ends in one unused symbol, which stands for all larger ones. */
  private final int[] ranks;

  private final int[] symbols;

  Alphabet(int[] frequencies) {
    int used = 0;
    for (int frequency : frequencies) {
      used += frequency > 0 ? 1 : 0;
    }
    long[] byFrequency = new long[used];
    for (int symbol = 0, at = 0; at < used; symbol++) {
      if (frequencies[symbol] > 0) {
        // Negated in the upper half, so that a plain sort puts the commonest first.
        byFrequency[at++] = (long) -frequencies[symbol] << Integer.SIZE | symbol;
      }
    }
    Arrays.sort(byFrequency);
    ranks = new int[frequencies.length + 1];
    symbols = new int[used + 1];
    for (int rank = 1; rank <= used; rank++) {
      symbols[rank] = (int) byFrequency[rank - 1];
      ranks[symbols[rank]] = rank;
    }
  }

  /** Returns the number of ranks, {@link #UNKNOWN} included. */
  int size() {
    return symbols.length;
  }

  int rank(int symbol) {
    return ranks[Math.min(symbol, ranks.length - 1)];
  }

  int symbol(int rank) {
    return symbols[rank];
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(ranks) + RamUsageEstimator.sizeOf(symbols);
  }
}
