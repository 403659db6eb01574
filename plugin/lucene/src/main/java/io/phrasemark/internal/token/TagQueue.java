package io.phrasemark.internal.token;

import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.select.SpanEntries;
import io.phrasemark.internal.select.TupleHeap;

/**
 * Kept hits on their way out as tags: by position, then by start offset as the index demands, then
 * longest first, then in dictionary order.
 */
final class TagQueue {
  // A hit's four fields in the heap, which puts the least first. So what should come greatest first
  // is counted down: the length from the largest int, which leaves room for the start offset above
  // it
  // in one field, and the end offset from 0.
  private static final int POSITION = 0;
  private static final int START_OFFSET_AND_SHORTNESS = 1;
  private static final int NEGATED_END_OFFSET = 2;
  private static final int ID = 3;

  private final TupleHeap hits = new TupleHeap();
  private final Reports reports;

  // The span at the front, and the next of its entries.
  private final SpanEntries entries;
  private int nextEntry;
  long position;
  int length;
  int startOffset;
  int endOffset;

  TagQueue(CompiledDictionary<?> compiled, Reports reports) {
    this.reports = reports;
    entries = new SpanEntries(compiled);
  }

  void reset() {
    hits.clear();
    entries.clear();
    nextEntry = 0;
  }

  boolean isEmpty() {
    return nextEntry == entries.size() && hits.size() == 0;
  }

  int size() {
    return hits.size();
  }

  void add(long start, long end, long id, long offsets) {
    assert start < end;
    long order = Offsets.of(Offsets.start(offsets), Integer.MAX_VALUE - (int) (end - start));
    hits.add(start, order, -Offsets.end(offsets), id);
  }

  /** Returns whether a tag starts before a position, and if so puts its span in the fields. */
  boolean peek(long settled) {
    if (nextEntry < entries.size()) {
      return true;
    }
    if (hits.size() == 0 || hits.top(POSITION) >= settled) {
      return false;
    }
    position = hits.top(POSITION);
    long order = hits.top(START_OFFSET_AND_SHORTNESS);
    startOffset = Offsets.start(order);
    length = Integer.MAX_VALUE - Offsets.end(order);
    endOffset = (int) -hits.top(NEGATED_END_OFFSET);
    entries.clear();
    nextEntry = 0;
    do {
      entries.add(hits.top(ID));
      hits.removeTop();
    } while (hits.size() > 0
        && hits.top(POSITION) == position
        && hits.top(START_OFFSET_AND_SHORTNESS) == order
        && hits.top(NEGATED_END_OFFSET) == -endOffset);
    entries.keepDistinct(reports);
    return true;
  }

  /** Removes the tag found by {@link #peek}, and returns its entry. */
  int take() {
    return entries.get(nextEntry++);
  }
}
