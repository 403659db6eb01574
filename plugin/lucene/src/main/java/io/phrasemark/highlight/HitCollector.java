package io.phrasemark.highlight;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a field's hits in any order and keeps the first ones in {@link Hit#ORDER}, in memory
 * proportional to the limit. Values must be visited in order.
 */
final class HitCollector {
  private final String field;
  private final List<String> values;
  private final int maxHits;
  private final List<Hit> hits = new ArrayList<>();
  private int valueIndex;
  private String value = "";
  private boolean overflowed;
  private int horizon = Integer.MAX_VALUE;

  HitCollector(String field, List<String> values, int maxHits) {
    this.field = field;
    this.values = values;
    this.maxHits = maxHits;
  }

  void beginValue(int valueIndex) {
    assert !overflowed;
    this.valueIndex = valueIndex;
    this.value = values.get(valueIndex);
  }

  /** Returns whether the limit is known to be exceeded, so that later values add nothing. */
  boolean overflowed() {
    return overflowed;
  }

  /** Returns whether no hit that starts here or later in the current value can still be kept. */
  boolean isPast(int start) {
    // add() may move a start back by one unit.
    return start - 1 > horizon;
  }

  void add(
      int start,
      int end,
      String label,
      String type,
      @Nullable String name,
      @Nullable Query clause,
      int ordinal) {
    if (isPast(start)) {
      return;
    }
    // Some analyzers report offsets past the text, or between the halves of a surrogate pair.
    int from = Math.min(start, value.length());
    int to = Math.min(end, value.length());
    from -= TextEdges.splitsPair(value, from) ? 1 : 0;
    to += TextEdges.splitsPair(value, to) ? 1 : 0;
    hits.add(new Hit(field, valueIndex, from, to, label, type, name, clause, ordinal));
    if (hits.size() > 2L * maxHits) {
      trim();
    }
  }

  FieldHits finish(boolean charLimitReached) {
    trim();
    return new FieldHits(field, values, hits, maxHits, overflowed, charLimitReached);
  }

  private void trim() {
    sortDistinct(hits);
    if (hits.size() > maxHits) {
      hits.subList(maxHits, hits.size()).clear();
      overflowed = true;
      Hit last = hits.get(maxHits - 1);
      horizon = last.valueIndex() == valueIndex ? last.start() : Integer.MIN_VALUE;
    }
  }

  /** Sorts hits, and of equal ones keeps that of the earliest clause, or else the first. */
  static void sortDistinct(List<Hit> hits) {
    hits.sort(Hit.ORDER);
    int kept = 0;
    for (int i = 0; i < hits.size(); i++) {
      Hit hit = hits.get(i);
      if (kept == 0 || Hit.ORDER.compare(hits.get(kept - 1), hit) != 0) {
        hits.set(kept++, hit);
      } else if (comesFromEarlierClause(hit, hits.get(kept - 1))) {
        hits.set(kept - 1, hit);
      }
    }
    hits.subList(kept, hits.size()).clear();
  }

  private static boolean comesFromEarlierClause(Hit hit, Hit other) {
    return hit.clause() != null
        && other.clause() != null
        && hit.field().equals(other.field())
        && hit.ordinal() < other.ordinal();
  }
}
