package io.phrasemark.internal.select;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.OutputForest;
import java.util.Arrays;

/**
 * Puts an automaton's hits in order of their starts, without sorting. Hits arrive by end, so the
 * last to arrive for a start is the longest there. Only that one is kept, in a ring: the others are
 * its prefixes, which the {@linkplain OutputForest#prefix prefix links} list, longest first.
 */
public final class HitsByStart {
  private static final int GROUP = 8;

  /** By position, the longest output that starts there, or none. Its length is a power of two. */
  private final int[] ring;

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
    ring = new int[2 * Integer.highestOneBit(reach)];
    Arrays.fill(ring, NONE);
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
      ring[((int) end - forest.length(output)) & (ring.length - 1)] = output;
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
    size = 0;
    int count = (int) Math.max(0, Math.min(bound, back) - front);
    int from = (int) front & (ring.length - 1);
    int beforeWrap = Math.min(count, ring.length - from);
    list(from, from + beforeWrap, -from);
    list(0, count - beforeWrap, beforeWrap);
    front = bound;
  }

  /** Goes by groups, so that neither rare hits nor frequent ones make a branch unpredictable. */
  private void list(int from, int to, int shift) {
    int slot = from;
    for (; slot + GROUP <= to; slot += GROUP) {
      int all = NONE;
      for (int i = 0; i < GROUP; i++) {
        all &= ring[slot + i];
      }
      if (all != NONE) {
        listEach(slot, slot + GROUP, shift);
      }
    }
    listEach(slot, to, shift);
  }

  private void listEach(int from, int to, int shift) {
    int count = size;
    for (int slot = from; slot < to; slot++) {
      // Always written, but counted only if it is an output, whose sign bit is clear.
      int output = ring[slot];
      ring[slot] = NONE;
      starts[count] = slot + shift;
      outputs[count] = output;
      count += ~output >>> 31;
    }
    size = count;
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
