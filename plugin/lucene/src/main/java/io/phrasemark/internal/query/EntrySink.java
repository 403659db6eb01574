package io.phrasemark.internal.query;

import io.phrasemark.internal.entries.Entries;

/** Takes a dictionary's hits in one field. Offsets count within a value. */
public interface EntrySink {
  /** Returns whether no hit is wanted that starts here or later, in this value or a later one. */
  boolean isPast(int valueIndex, int start);

  /** Takes a hit of a dictionary's entry. */
  void addEntry(int valueIndex, int start, int end, Entries dictionary, int entry);
}
