package io.phrasemark.internal.token;

import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.SpanEntries;
import io.phrasemark.internal.select.TupleHeap;

/**
 * Kept hits on their way out as tags: by position, then by start offset as the index demands, then
 * longest first, then in dictionary order.
 */
public final class TagQueue {
  /** Position; start offset and inverted length; inverted end offset; hit id. */
  private final TupleHeap hits = new TupleHeap();

  // The span at the front, and the next of its entries.
  private final SpanEntries entries = new SpanEntries();
  private int nextEntry;
  public long position;
  public int length;
  public int startOffset;
  public int endOffset;

  public void reset() {
    hits.clear();
    entries.clear();
    nextEntry = 0;
  }

  public boolean isEmpty() {
    return nextEntry == entries.size() && hits.size() == 0;
  }

  int size() {
    return hits.size();
  }

  public void add(long start, long end, long id, long offsets) {
    long order = Offsets.of(Offsets.start(offsets), Integer.MAX_VALUE - (int) (end - start));
    hits.add(start, order, -Offsets.end(offsets), id);
  }

  /** Returns whether a tag starts before a position, and if so puts its span in the fields. */
  public boolean peek(long settled, CompiledDictionary<?> compiled) {
    if (nextEntry < entries.size()) {
      return true;
    }
    if (hits.size() == 0 || hits.top(0) >= settled) {
      return false;
    }
    position = hits.top(0);
    long order = hits.top(1);
    startOffset = Offsets.start(order);
    length = Integer.MAX_VALUE - Offsets.end(order);
    endOffset = (int) -hits.top(2);
    entries.clear();
    nextEntry = 0;
    do {
      entries.add(compiled, hits.top(3));
      hits.removeTop();
    } while (hits.size() > 0
        && hits.top(0) == position
        && hits.top(1) == order
        && hits.top(2) == -endOffset);
    entries.keepDistinctLabels(compiled.dictionary());
    return true;
  }

  /** Removes the tag found by {@link #peek}, and returns its entry. */
  public int take() {
    return entries.get(nextEntry++);
  }
}
