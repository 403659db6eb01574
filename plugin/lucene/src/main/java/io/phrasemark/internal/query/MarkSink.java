package io.phrasemark.internal.query;

import io.phrasemark.internal.entries.Entries;
import org.jspecify.annotations.Nullable;

/** Takes all that can be shown in one field: hits, and the marks of the field type. */
public interface MarkSink extends HitSink {
  /** Returns how many hits are kept. */
  int maxHits();

  /**
   * Takes the one mark of a span.
   *
   * @param clause null if the query did not match the span
   * @param entry the entry that the span is a hit of, or a negative number
   */
  void addMark(
      int valueIndex,
      int start,
      int end,
      @Nullable Clause clause,
      int @Nullable [] words,
      Entries dictionary,
      int entry);
}
