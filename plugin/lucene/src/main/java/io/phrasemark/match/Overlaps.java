package io.phrasemark.match;

/**
 * Which hits to keep where they overlap. Word edges are checked before the policy chooses, and a
 * span that is kept carries all its labels.
 */
public enum Overlaps {
  /** Every hit. */
  ALL,
  /** Every hit that is not inside a longer one; crossing hits stay. */
  OUTERMOST,
  /** The earliest hit, the longest of those; then goes on after its end. */
  LEFTMOST_LONGEST,
  /** The earliest hit, the first of those in the dictionary; then goes on after its end. */
  LEFTMOST_FIRST,

  /**
   * The longest hit, then the longest that overlaps none kept so far, and so on; the earlier of
   * equals. Length is counted in characters, or in positions where tokens are matched.
   */
  LONGEST_FIRST;

  /** Returns whether kept hits never overlap, which replacing them requires. */
  public boolean isDisjoint() {
    return this != ALL && this != OUTERMOST;
  }
}
