package io.phrasemark.internal.token;

import org.apache.lucene.util.ArrayUtil;

/**
 * The spans that replace mode shrinks to one position each, and what that does to the positions and
 * tokens around them. Spans are disjoint, and both they and the questions come in rising order.
 */
final class CollapsedSpans {
  /** Pairs of a start and an end, from head to tail. */
  private long[] spans = new long[8];

  private int head;
  private int tail;

  /** The positions lost to the spans that have been passed. */
  private long lost;

  void reset() {
    head = 0;
    tail = 0;
    lost = 0;
  }

  /** Adds a span, unless it is the one added last. */
  void add(long start, long end) {
    if (tail > head && spans[tail - 2] == start) {
      return;
    }
    if (tail + 2 > spans.length) {
      System.arraycopy(spans, head, spans, 0, tail - head);
      tail -= head;
      head = 0;
      spans = ArrayUtil.grow(spans, 2 * (tail + 2));
    }
    spans[tail++] = start;
    spans[tail++] = end;
  }

  /** Returns where an input position lies in the output. */
  long outputPosition(long position) {
    for (; head < tail && spans[head + 1] <= position; head += 2) {
      lost += spans[head + 1] - spans[head] - 1;
    }
    return (head < tail ? Math.min(position, spans[head]) : position) - lost;
  }

  /**
   * Returns a token's position length in the output, or 0 if it gives way: if it lies within a
   * span, or has one end inside one. Call {@link #outputPosition} on its start first.
   */
  int outputLength(long start, long end) {
    long length = end - start;
    for (int at = head; at < tail && spans[at] < end; at += 2) {
      if (spans[at] < start || spans[at + 1] > end || spans[at + 1] - spans[at] == end - start) {
        return 0;
      }
      length -= spans[at + 1] - spans[at] - 1;
    }
    return (int) length;
  }
}
