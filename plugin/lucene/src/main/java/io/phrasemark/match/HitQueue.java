package io.phrasemark.match;

import io.phrasemark.dictionary.PhraseDictionary;
import org.apache.lucene.util.ArrayUtil;

/** The hits that one step of a scanner reported. It is drained before the next step fills it. */
final class HitQueue implements HitListener {
  private static final int FIELDS = 3;

  private long[] hits = new long[4 * FIELDS];
  private int head;
  private int tail;

  /** Keeps the compiler from dropping the reads of {@link #prefetchLabels}. */
  int prefetched;

  @Override
  public void hit(long start, long end, int entry) {
    if (tail + FIELDS > hits.length) {
      hits = ArrayUtil.grow(hits, tail + FIELDS);
    }
    hits[tail++] = start;
    hits[tail++] = end;
    hits[tail++] = entry;
  }

  /** Reads all the labels in one tight loop, in which their cache misses overlap. */
  void prefetchLabels(PhraseDictionary dictionary) {
    for (int index = 0; head + index * FIELDS < tail; index++) {
      prefetched += dictionary.touchLabel(entry(index));
    }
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
