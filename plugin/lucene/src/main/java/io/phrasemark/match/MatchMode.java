package io.phrasemark.match;

/** Where in a text a phrase may match. */
public enum MatchMode {
  /**
   * Whole words. A hit neither begins nor ends between two letters or digits, unless one of them is
   * in a script written without spaces, and does not end before a combining mark. It cuts no flag
   * or joined emoji, and a soft hyphen is no edge. A space in a phrase matches up to 1,024
   * white-space characters, and composed and decomposed accents match.
   */
  WORDS,
  /** The characters as they are, anywhere. */
  SUBSTRING
}
