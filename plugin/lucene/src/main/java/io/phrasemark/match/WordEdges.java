package io.phrasemark.match;

/** Where {@link MatchMode#WORDS} sees the edges of words. */
public enum WordEdges {
  /** Anywhere but between two letters or digits of a script that is written with spaces. */
  SIMPLE,

  /**
   * Nor within {@code don't}, {@code user_id}, {@code 6.5} or a run of katakana. A possessive
   * {@code 's} and an elided article, such as {@code l'}, are still outside the word.
   */
  UNICODE
}
