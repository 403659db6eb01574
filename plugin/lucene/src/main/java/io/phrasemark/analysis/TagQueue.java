package io.phrasemark.analysis;

import io.phrasemark.match.Lexicon;
import io.phrasemark.match.SpanEntries;
import io.phrasemark.match.TupleHeap;

/**
 * Kept hits on their way out as tags: by position, then by start offset as the index demands, then
 * longest first, then in dictionary order.
 */
final class TagQueue {
  /** Position; start offset and inverted length; inverted end offset; hit id. */
  private final TupleHeap hits = new TupleHeap();

  // The span at the front, and the next of its entries.
  private final SpanEntries entries = new SpanEntries();
  private int nextEntry;
  long position;
  int length;
  int startOffset;
  int endOffset;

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
    long order = Offsets.of(Offsets.start(offsets), Integer.MAX_VALUE - (int) (end - start));
    hits.add(start, order, -Offsets.end(offsets), id);
  }

  /** Returns whether a tag starts before a position, and if so puts its span in the fields. */
  boolean peek(long settled, Lexicon<?> lexicon) {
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
      entries.add(lexicon, hits.top(3));
      hits.removeTop();
    } while (hits.size() > 0
        && hits.top(0) == position
        && hits.top(1) == order
        && hits.top(2) == -endOffset);
    entries.keepDistinctLabels(lexicon.dictionary());
    return true;
  }

  /** Removes the tag found by {@link #peek}, and returns its entry. */
  int take() {
    return entries.get(nextEntry++);
  }
}
