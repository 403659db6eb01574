package io.phrasemark.match;

import io.phrasemark.internal.count.AvoidanceSearch;
import java.util.Objects;

/**
 * How long a text over some alphabet can get without a hit of a block list.
 *
 * <pre>{@code
 * // With the substrings "00" and "11":
 * Avoidance.of(matcher, "01").isEndless(); // true: 0101...
 * }</pre>
 *
 * @param prefix a text with no hit; if there is no cycle, no longer text is without one
 * @param cycle what may follow the prefix any number of times with no hit, or the empty string if
 *     every text that is long enough has a hit
 */
public record Avoidance(String prefix, String cycle) {
  /**
   * Finds out whether texts of unbounded length can avoid every entry, by the matcher's rules.
   * Under {@link MatchMode#WORDS} they can as soon as the alphabet has white space or a letter that
   * forms words, since one long word or gap holds no hit.
   *
   * @param alphabet the code points that a text may use, in any order
   * @throws IllegalArgumentException if the alphabet is empty or has half a surrogate pair, or if
   *     it has a combining mark or part of an emoji and the matcher finds words, or if the matcher
   *     folds or has a rule that drops hits
   */
  public static Avoidance of(PhraseMatcher matcher, String alphabet) {
    AvoidanceSearch.Result found =
        new AvoidanceSearch(Objects.requireNonNull(matcher, "matcher").compiled(), alphabet).run();
    return new Avoidance(found.prefix(), found.cycle());
  }

  /** Returns whether there is no bound on the length of a text without a hit. */
  public boolean isEndless() {
    return !cycle.isEmpty();
  }
}
