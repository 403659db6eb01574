package io.phrasemark.match;

/** What a hit may not run across. */
public enum Breaks {
  /** Nothing stops a hit. */
  NONE,

  /**
   * A blank line, and punctuation that ends a clause or sentence unless the entry has punctuation
   * there. The dot of a short abbreviation, as in {@code St. Lawrence}, is no break.
   */
  PUNCTUATION
}
