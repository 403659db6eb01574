package io.phrasemark.internal.select;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.TextView;
import java.util.function.IntPredicate;

/**
 * Keeps an optional hyphen from becoming an optional space. Folding takes the two for the same, but
 * the entry {@code 5g} is not in "add 5 g of salt".
 */
final class SpacingRule {
  private SpacingRule() {}

  /**
   * Drops the entries that part letters from digits in fewer places than the text does with spaces.
   */
  static void screen(SpanEntries entries, TextView text, long start, long end) {
    int spaces = gaps(text, start, end, Chars::isSpace);
    if (spaces > 0) {
      Entries dictionary = entries.compiled().dictionary();
      entries.retain(
          entry -> {
            String phrase = dictionary.phrase(entry);
            return spaces <= gaps(TextView.of(phrase), 0, phrase.length(), c -> true);
          });
    }
  }

  /**
   * Counts the gaps between a letter and a digit, in either order, that have a certain character.
   */
  private static int gaps(TextView text, long start, long end, IntPredicate counted) {
    int gaps = 0;
    boolean inGap = false;
    boolean afterDigit = Character.isDigit(text.charAt(start));
    for (long at = start; at < end; at++) {
      char c = text.charAt(at);
      if (Character.isLetterOrDigit(c)) {
        gaps += inGap && Character.isDigit(c) != afterDigit ? 1 : 0;
        afterDigit = Character.isDigit(c);
        inGap = false;
      } else {
        inGap |= counted.test(c);
      }
    }
    return gaps;
  }
}
