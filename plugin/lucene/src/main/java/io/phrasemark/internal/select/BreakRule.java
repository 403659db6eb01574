package io.phrasemark.internal.select;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Punctuation;
import io.phrasemark.internal.text.TextView;
import java.util.BitSet;
import java.util.function.LongPredicate;

/**
 * Finds out whether a hit runs across a blank line, or across the end of a clause, for one thread.
 */
final class BreakRule {
  /** If not, the text's punctuation is the entry's own. */
  private final boolean byTokens;

  // No break begins between these offsets. Hits come by start, so nested ones share one scan.
  private long unbrokenStart;
  private long unbrokenEnd;

  BreakRule(boolean byTokens) {
    this.byTokens = byTokens;
  }

  void reset() {
    unbrokenStart = 0;
    unbrokenEnd = 0;
  }

  /** Returns whether the text between two offsets has a break that an entry lacks. */
  boolean crosses(Entries dictionary, int entry, TextView text, long start, long end) {
    if (start < unbrokenStart || start > unbrokenEnd) {
      unbrokenStart = start;
      unbrokenEnd = start;
    }
    while (unbrokenEnd < end && !mayBeginBreak(text, unbrokenEnd, end)) {
      unbrokenEnd++;
    }
    if (unbrokenEnd >= end) {
      return false;
    }
    if (hasBlankLine(text, start, end)) {
      String phrase = dictionary.phrase(entry);
      return !hasBlankLine(TextView.of(phrase), 0, phrase.length());
    }
    if (!byTokens) {
      return false;
    }
    String phrase = dictionary.phrase(entry);
    BitSet breaks = new BitSet();
    BitSet allowed = new BitSet();
    int words = markGaps(text, start, end, at -> Punctuation.endsClause(text, at), breaks);
    int entryWords =
        markGaps(
            TextView.of(phrase),
            0,
            phrase.length(),
            at -> Punctuation.isPunctuation(phrase.codePointAt((int) at)),
            allowed);
    if (words != entryWords) {
      // A synonym or a possessive has changed the number of words, so gaps cannot be paired.
      return breaks.cardinality() > allowed.cardinality();
    }
    breaks.andNot(allowed);
    return !breaks.isEmpty();
  }

  private static boolean hasBlankLine(TextView text, long start, long end) {
    boolean lineIsBlank = false;
    for (long at = start; at < end; at++) {
      char c = text.charAt(at);
      if (!Chars.isLineBreak(c)) {
        lineIsBlank = lineIsBlank && Chars.isSpace(c);
      } else if (c != '\r' || text.charAt(at + 1) != '\n') {
        if (lineIsBlank || Character.getType(c) == Character.PARAGRAPH_SEPARATOR) {
          return true;
        }
        lineIsBlank = true;
      }
    }
    return false;
  }

  /** White space that reaches the end of the hit may go on to a blank line in a longer one. */
  private boolean mayBeginBreak(TextView text, long at, long end) {
    if (!Chars.isLineBreak(text.charAt(at))) {
      return byTokens && Punctuation.endsClause(text, at);
    }
    long spaceEnd = at;
    while (spaceEnd < end && Chars.isSpace(text.charAt(spaceEnd))) {
      spaceEnd++;
    }
    return spaceEnd == end || hasBlankLine(text, at, spaceEnd);
  }

  /**
   * Counts the words, and marks each gap between two of them that has a place which passes a test.
   * In a script without spaces, and among symbols, each character is a word.
   */
  private static int markGaps(
      TextView text, long start, long end, LongPredicate test, BitSet gaps) {
    int words = 0;
    boolean inWord = false;
    boolean marked = false;
    for (long at = start; at < end; at += Character.charCount(text.codePointAt(at))) {
      int c = text.codePointAt(at);
      if (Character.isLetterOrDigit(c) || Character.getType(c) == Character.OTHER_SYMBOL) {
        if (!inWord || !Chars.isWordPart(c)) {
          gaps.set(words, marked && words > 0);
          words++;
          marked = false;
        }
        inWord = Chars.isWordPart(c);
      } else if (!Chars.isCombining(c) && !Chars.isFormat(c)) {
        inWord = false;
        marked |= test.test(at);
      }
    }
    return words;
  }
}
