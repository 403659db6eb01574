package io.phrasemark.internal.query;

import org.jspecify.annotations.Nullable;

/** Takes the hits of one field, a query's as well as a dictionary's. */
public interface HitSink extends EntrySink {
  /**
   * Takes a hit of a query's clause.
   *
   * @param words the start and end of each matching word, if other words may stand between them
   */
  void addMatch(
      int valueIndex,
      int start,
      int end,
      String label,
      String type,
      Clause clause,
      int @Nullable [] words);
}
