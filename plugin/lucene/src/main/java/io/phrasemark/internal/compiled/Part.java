package io.phrasemark.internal.compiled;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.dictionary.Problem;
import java.util.List;

/** An automaton over a range of a dictionary's entries. Its sequences are in dictionary order. */
public interface Part {
  /** Returns the automaton. */
  Automaton automaton();

  /** Returns the number of the first entry in the range. */
  int firstEntry();

  /** Returns the entry that a sequence came from. */
  int entry(int sequence);

  /** Returns whether a sequence is a hit only once the text has confirmed its entry's case. */
  default boolean needsText(int sequence) {
    return false;
  }

  /** Returns what the entries demand of a hit's case, beyond what the automaton checks. */
  CasePatterns cases();

  /** Returns the entries that lenient compiling left out. */
  List<Problem> skipped();

  /** Returns the bytes that the part keeps, its automaton's included. */
  long ramBytesUsed();
}
