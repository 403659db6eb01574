package io.phrasemark.internal.select;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.OutputForest;

/**
 * Puts an automaton's hits in order of their starts, without sorting. Hits arrive by end, so the
 * last to arrive for a start is the longest there. Only that one is kept, in a ring: the others are
 * its prefixes, which the {@linkplain OutputForest#prefix prefix links} list, longest first.
 */
public final class HitsByStart {
  /** By position, the longest output that starts there. Its length is a power of two. */
  private final int[] ring;

  /** A bit for each slot of the ring, set if that holds an output. */
  private final long[] occupied;

  // The ring holds no hit before the first of these positions, nor from the second on.
  private long front;
  private long back;

  // The hits that have left the ring, by start, which is counted from a base.
  private final int[] starts;
  private final int[] outputs;
  private long base;
  private int next;
  private int size;

  /** Makes a ring for hits whose starts are never more than so many positions apart. */
  public HitsByStart(int reach) {
    ring = new int[Math.max(Long.SIZE, 2 * Integer.highestOneBit(reach))];
    occupied = new long[ring.length / Long.SIZE];
    starts = new int[reach + 1];
    outputs = new int[reach + 1];
  }

  /** Forgets all hits, and starts again from position 0. */
  public void reset() {
    release(Math.max(front, back));
    front = 0;
    back = 0;
    size = 0;
  }

  /** Adds the hits that end at a position, later than any before: an output and its last links. */
  public void add(long end, int longest, OutputForest forest) {
    assert end >= back && end - forest.length(longest) >= front && end - front < starts.length;
    for (int output = longest; output != NONE; output = forest.next(output)) {
      int slot = ((int) end - forest.length(output)) & (ring.length - 1);
      ring[slot] = output;
      occupied[slot >>> 6] |= 1L << slot;
    }
    back = end;
  }

  /**
   * Lists the hits that start before a bound, for {@link #nextStart} and {@link #take}.
   *
   * @param bound no hit added from now on starts before this
   */
  public void release(long bound) {
    assert bound >= front;
    base = front;
    next = 0;
    int listed = 0;
    int count = (int) Math.max(0, Math.min(bound, back) - front);
    for (int done = 0; done < count; ) {
      // As many slots as share a long with this one; Java shifts by the low six bits of a number.
      int slot = ((int) front + done) & (ring.length - 1);
      int slots = Math.min(Long.SIZE - slot % Long.SIZE, count - done);
      long bits = (occupied[slot >>> 6] >>> slot) & (-1L >>> (Long.SIZE - slots));
      occupied[slot >>> 6] ^= bits << slot;
      for (; bits != 0; bits &= bits - 1) {
        int further = Long.numberOfTrailingZeros(bits);
        starts[listed] = done + further;
        outputs[listed++] = ring[slot + further];
      }
      done += slots;
    }
    size = listed;
    front = bound;
  }

  /** Returns the earliest start of a listed hit, or {@link Long#MAX_VALUE} if none is left. */
  public long nextStart() {
    return next < size ? base + starts[next] : Long.MAX_VALUE;
  }

  /** Removes and returns the longest output at the earliest start. */
  public int take() {
    assert next < size;
    return outputs[next++];
  }
}
