package io.phrasemark.match;

import io.phrasemark.dictionary.PhraseDictionary;
import org.apache.lucene.util.ArrayUtil;

/** The hits that one step of a scanner reported. It is drained before the next step fills it. */
final class HitQueue implements HitListener {
  private static final int FIELDS = 3;

  private long[] hits = new long[4 * FIELDS];
  private int head;
  private int tail;

  private int[] entries = {};
  private int[] scratch = {};

  @Override
  public void hit(long start, long end, int entry) {
    if (tail + FIELDS > hits.length) {
      hits = ArrayUtil.grow(hits, tail + FIELDS);
    }
    hits[tail++] = start;
    hits[tail++] = end;
    hits[tail++] = entry;
  }

  /** Brings the labels into the processor's cache, so that copying each does not wait for it. */
  void prefetchLabels(PhraseDictionary dictionary) {
    int count = (tail - head) / FIELDS;
    entries = ArrayUtil.grow(entries, count);
    scratch = ArrayUtil.grow(scratch, count);
    for (int index = 0; index < count; index++) {
      entries[index] = entry(index);
    }
    dictionary.prefetchLabels(entries, count, scratch);
  }

  void clear() {
    head = 0;
    tail = 0;
  }

  boolean isEmpty() {
    return head == tail;
  }

  long start(int index) {
    return hits[head + index * FIELDS];
  }

  long end(int index) {
    return hits[head + index * FIELDS + 1];
  }

  int entry(int index) {
    return (int) hits[head + index * FIELDS + 2];
  }

  /** Returns how many hits at the head start where the first one does. */
  int countSameStart() {
    int count = 1;
    while (head + count * FIELDS < tail && start(count) == start(0)) {
      count++;
    }
    return count;
  }

  void remove(int count) {
    head += count * FIELDS;
  }
}
