package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.automaton.Automaton;

/** An automaton over a range of a dictionary's entries. Its sequences are in dictionary order. */
@InternalApi
public interface Segment {
  /** Returns the automaton. */
  Automaton automaton();

  /** Returns the number of the first entry in the range. */
  int firstEntry();

  /** Returns the entry that a sequence came from. */
  int entry(int sequence);

  /** Returns the bytes that the segment keeps, its automaton's included. */
  long ramBytesUsed();
}
