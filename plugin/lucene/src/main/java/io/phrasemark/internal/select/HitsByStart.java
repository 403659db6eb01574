package io.phrasemark.internal.select;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.OutputForest;

/**
 * Puts an automaton's hits in order of their starts, without sorting. Hits arrive by end, so the
 * last to arrive for a start is the longest there. Only that one is kept, in a ring: the others are
 * its prefixes, which the {@linkplain OutputForest#prefix prefix links} list, longest first.
 */
public final class HitsByStart {
  /** By position, the longest output that starts there. Valid where the position's bit is set. */
  private final int[] outputs;

  private final long[] occupied;
  private final int mask;

  /** No hit that is held, or yet to come, starts before this. */
  private long front;

  /** Makes a ring for hits whose starts are never more than so many positions apart. */
  public HitsByStart(int reach) {
    int capacity = 2 * Integer.highestOneBit(reach + Long.SIZE);
    outputs = new int[capacity];
    occupied = new long[capacity / Long.SIZE];
    mask = capacity - 1;
  }

  /** Forgets all hits, of which none starts at or after a position, and starts again from 0. */
  public void reset(long end) {
    for (long start = next(end); start < end; start = next(end)) {
      take(start);
    }
    front = 0;
  }

  /** Adds a hit, which ends after any other with its start. */
  public void add(long start, int output) {
    assert start >= front && start - front < outputs.length - Long.SIZE;
    int slot = (int) start & mask;
    outputs[slot] = output;
    // Java shifts a long by the low six bits alone, which are the slot's place in its word.
    occupied[slot >>> 6] |= 1L << slot;
  }

  /**
   * Returns the earliest start of a hit, or the bound if none is earlier.
   *
   * @param bound no hit added from now on starts before this
   */
  public long next(long bound) {
    while (front < bound) {
      int slot = (int) front & mask;
      long ahead = occupied[slot >>> 6] >>> slot;
      if (ahead != 0) {
        front = Math.min(bound, front + Long.numberOfTrailingZeros(ahead));
        return front;
      }
      front = Math.min(bound, (front | (Long.SIZE - 1)) + 1);
    }
    return bound;
  }

  /**
   * Removes and returns the longest output at the earliest start, or none at a position before it.
   */
  public int take(long start) {
    int slot = (int) start & mask;
    if (start != front || (occupied[slot >>> 6] & 1L << slot) == 0) {
      return NONE;
    }
    occupied[slot >>> 6] &= ~(1L << slot);
    return outputs[slot];
  }
}
