package io.phrasemark.automaton;

import java.util.BitSet;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * Links each sequence to the next equal one. Every hit asks, and few have one, so a bit for each
 * sequence answers first: it is far more likely to be in the cache than the link. Only the builder
 * writes.
 */
final class Duplicates {
  private final BitSet hasNext = new BitSet(0);
  private final int sequences;

  /** Empty unless two sequences are equal. */
  private int[] next = new int[0];

  Duplicates(int sequences) {
    this.sequences = sequences;
  }

  void link(int earlier, int later) {
    assert earlier < later;
    if (next.length == 0) {
      next = new int[sequences];
    }
    hasNext.set(earlier);
    next[earlier] = later;
  }

  int next(int sequence) {
    return hasNext.get(sequence) ? next[sequence] : Automaton.NONE;
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(next) + hasNext.size() / Byte.SIZE;
  }
}
