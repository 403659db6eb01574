package io.phrasemark.internal.select;

import org.apache.lucene.util.ArrayUtil;

/** A min-heap of tuples of four longs, in lexicographic order, with no object per tuple. */
public final class TupleHeap {
  private static final int FIELDS = 4;

  /** A heap lives as long as its thread's analyzer; one odd text must not leave it huge. */
  private static final int MAX_IDLE_LENGTH = 1 << 12;

  private long[] tuples = new long[4 * FIELDS];
  private int size;

  /** Makes an empty heap. */
  public TupleHeap() {}

  /** Returns the number of tuples. */
  public int size() {
    return size;
  }

  /** Removes all tuples. */
  public void clear() {
    size = 0;
    if (tuples.length > MAX_IDLE_LENGTH) {
      tuples = new long[4 * FIELDS];
    }
  }

  /** Returns a field of the least tuple. */
  public long top(int field) {
    return tuples[field];
  }

  /** Returns the least value of one field among all tuples, in linear time. */
  public long min(int field) {
    long min = Long.MAX_VALUE;
    for (int i = 0; i < size; i++) {
      min = Math.min(min, tuples[i * FIELDS + field]);
    }
    return min;
  }

  /** Adds a tuple. */
  public void add(long a, long b, long c, long d) {
    int hole = size++;
    if (tuples.length < size * FIELDS) {
      tuples = ArrayUtil.grow(tuples, size * FIELDS);
    }
    while (hole > 0 && !isBefore((hole - 1) / 2, a, b, c, d)) {
      move((hole - 1) / 2, hole);
      hole = (hole - 1) / 2;
    }
    set(hole, a, b, c, d);
  }

  /** Removes the least tuple. */
  public void removeTop() {
    if (--size == 0) {
      return;
    }
    int last = size * FIELDS;
    long a = tuples[last];
    long b = tuples[last + 1];
    long c = tuples[last + 2];
    long d = tuples[last + 3];
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      int at = child * FIELDS;
      if (child + 1 < size
          && isBefore(child + 1, tuples[at], tuples[at + 1], tuples[at + 2], tuples[at + 3])) {
        child++;
      }
      if (!isBefore(child, a, b, c, d)) {
        break;
      }
      move(child, hole);
      hole = child;
    }
    set(hole, a, b, c, d);
  }

  private boolean isBefore(int index, long a, long b, long c, long d) {
    int at = index * FIELDS;
    if (tuples[at] != a) {
      return tuples[at] < a;
    }
    if (tuples[at + 1] != b) {
      return tuples[at + 1] < b;
    }
    return tuples[at + 2] != c ? tuples[at + 2] < c : tuples[at + 3] < d;
  }

  private void move(int from, int to) {
    int at = from * FIELDS;
    set(to, tuples[at], tuples[at + 1], tuples[at + 2], tuples[at + 3]);
  }

  private void set(int index, long a, long b, long c, long d) {
    int at = index * FIELDS;
    tuples[at] = a;
    tuples[at + 1] = b;
    tuples[at + 2] = c;
    tuples[at + 3] = d;
  }
}
