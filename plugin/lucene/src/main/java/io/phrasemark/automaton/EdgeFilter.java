package io.phrasemark.automaton;

import org.apache.lucene.util.RamUsageEstimator;

/**
 * A few bits for each trie edge, which rule out most edges that do not exist. Over a wide alphabet,
 * asking the double array for one reads a far-off slot and nearly always misses the cache.
 */
final class EdgeFilter {
  private static final int MIN_BITS_PER_EDGE = 4;

  private final long[] bits;
  private final int shift;

  EdgeFilter(int edges) {
    long wanted = Math.max(2L * Long.SIZE, (long) edges * MIN_BITS_PER_EDGE);
    int log = Long.SIZE - Long.numberOfLeadingZeros(wanted - 1);
    bits = new long[(int) ((1L << log) / Long.SIZE)];
    shift = Integer.SIZE - log;
  }

  void add(int state, int rank) {
    int bit = bit(state, rank);
    bits[bit >>> 6] |= 1L << bit;
  }

  boolean mayHave(int state, int rank) {
    int bit = bit(state, rank);
    return (bits[bit >>> 6] & 1L << bit) != 0;
  }

  /** Multiplying by large odd numbers mixes all bits into the top ones, which the shift keeps. */
  private int bit(int state, int rank) {
    return (state * 0x9E3779B1 + rank * 0x85EBCA6B) >>> shift;
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(bits);
  }
}
