package io.phrasemark.internal.compiled;

import io.phrasemark.automaton.Automaton;

/** An automaton over a range of a dictionary's entries. Its sequences are in dictionary order. */
public interface Part {
  /** Returns the automaton. */
  Automaton automaton();

  /** Returns the number of the first entry in the range. */
  int firstEntry();

  /** Returns the entry that a sequence came from. */
  int entry(int sequence);

  /** Returns the bytes that the part keeps, its automaton's included. */
  long ramBytesUsed();
}
