package io.phrasemark.internal.query;

import io.phrasemark.dictionary.PhraseDictionary;
import org.jspecify.annotations.Nullable;

/** Takes the hits of one field. Offsets count within a value. */
public interface HitSink {
  /** Returns whether no hit is wanted that starts here or later, in this value or a later one. */
  boolean isPast(int valueIndex, int start);

  /** Takes a hit of a dictionary's entry. */
  void addEntry(int valueIndex, int start, int end, PhraseDictionary dictionary, int entry);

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
