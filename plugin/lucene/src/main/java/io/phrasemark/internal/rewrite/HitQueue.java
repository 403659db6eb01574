package io.phrasemark.internal.rewrite;

import io.phrasemark.match.HitListener;
import org.apache.lucene.util.ArrayUtil;

/**
 * The hits that one step of a scanner reported, by start, at their indexes in the scanner's window.
 * It is drained before the next step, which may move the window.
 */
final class HitQueue implements HitListener {
  /** The offset of the window's first character. */
  private long base;

  int[] starts = {};
  int[] ends = {};
  int[] entries = {};

  /** The first hit that has not been taken. */
  int head;

  int tail;

  @Override
  public void hit(long start, long end, int entry) {
    if (tail == starts.length) {
      starts = ArrayUtil.grow(starts);
      ends = ArrayUtil.growExact(ends, starts.length);
      entries = ArrayUtil.growExact(entries, starts.length);
    }
    starts[tail] = (int) (start - base);
    ends[tail] = (int) (end - base);
    entries[tail++] = entry;
  }

  void clear(long windowBase) {
    base = windowBase;
    head = 0;
    tail = 0;
  }

  boolean isEmpty() {
    return head == tail;
  }

  /** Returns the first hit that does not have the span of the one at the head. */
  int nextSpan() {
    int next = head + 1;
    while (next < tail && starts[next] == starts[head]) {
      next++;
    }
    return next;
  }
}
