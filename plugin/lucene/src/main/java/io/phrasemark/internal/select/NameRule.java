package io.phrasemark.internal.select;

import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Folding;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.internal.text.Punctuation;
import io.phrasemark.internal.text.TextView;
import java.util.List;

/**
 * Finds out whether a hit is only part of a run of capitalised words. The words of a run have
 * nothing but spaces between them, or the dot of a title or initial: other punctuation, a tab or a
 * line break ends it.
 */
final class NameRule {
  /** How far one word, or one gap, is followed. Three of them fit in the context. */
  private static final int REACH = TextView.CONTEXT / 3 - 2;

  // Words with a capital that leave the name beside them whole.
  private static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
  private static final List<String> LEGAL_FORMS =
      List.of(
          "Inc", "Corp", "Co", "Ltd", "LLC", "LLP", "PLC", "Plc", "AG", "GmbH", "SA", "SE", "NV");

  private NameRule() {}

  static boolean isPartOfName(TextView text, long start, long end, boolean isEnglish) {
    return Letters.isCapital(text.codePointAt(start))
        && (goesOnBefore(text, start, isEnglish)
            || goesOnAfter(text, start, end, isEnglish)
            || (isEnglish && goesOnWithOf(text, start, end)));
  }

  /**
   * One word before "of" mostly names a kind of thing, as in the Bank of England, unless it is an
   * acronym.
   */
  private static boolean goesOnWithOf(TextView text, long start, long end) {
    long next = after(" of ", text, end);
    return next > end
        && isNameWord(text, after("the ", text, next))
        && wordStart(text, end, start) == start
        && !Letters.isCapital(text.codePointBefore(end));
  }

  private static boolean isOneOf(List<String> words, TextView text, long at) {
    for (int i = 0; i < words.size(); i++) {
      long end = after(words.get(i), text, at);
      if (end > at && !Character.isLetterOrDigit(text.codePointAt(end))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the offset after some words if they stand at an offset, and else that offset. */
  private static long after(String words, TextView text, long at) {
    for (int i = 0; i < words.length(); i++) {
      if (text.charAt(at + i) != words.charAt(i)) {
        return at;
      }
    }
    return at + words.length();
  }

  private static boolean goesOnBefore(TextView text, long start, boolean isEnglish) {
    long wordEnd = start;
    while (start - wordEnd < REACH && isSpace(text.charAt(wordEnd - 1))) {
      wordEnd--;
    }
    if (wordEnd < start && Punctuation.isTitleOrInitial(text, wordEnd - 1)) {
      wordEnd--;
    }
    long wordStart = wordStart(text, wordEnd, wordEnd - REACH);
    return wordEnd < start
        && wordStart < wordEnd
        && isNameWord(text, wordStart)
        && !startsSentence(text, wordStart)
        && !(isEnglish && isOneOf(WEEKDAYS, text, wordStart));
  }

  private static boolean goesOnAfter(TextView text, long start, long end, boolean isEnglish) {
    long next = end;
    while (next - end < REACH && isSpace(text.charAt(next))) {
      next++;
    }
    return next > end
        && isNameWord(text, next)
        && !(isEnglish && (isOneOf(WEEKDAYS, text, next) || isOneOf(LEGAL_FORMS, text, next)))
        && !Character.isLowerCase(text.codePointAt(wordStart(text, end, start)));
  }

  /** A word goes on across a hyphen or an apostrophe, as in Jean-Paul and O'Hare. */
  private static long wordStart(TextView text, long end, long earliest) {
    long start = end;
    while (start > earliest) {
      int c = text.codePointBefore(start);
      boolean inWord =
          Character.isLetterOrDigit(c)
              || Chars.isCombining(c)
              || Chars.isFormat(c)
              || (start < end
                  && (Folding.isHyphen(c) || Folding.isApostrophe(c))
                  && Character.isLetter(text.codePointBefore(start - 1)));
      if (!inWord) {
        break;
      }
      start -= Character.charCount(c);
    }
    return start;
  }

  /** English writes "I" with a capital wherever it stands, so that tells nothing. */
  private static boolean isNameWord(TextView text, long start) {
    int c = text.codePointAt(start);
    return Character.isLetter(c)
        && Letters.isCapital(c)
        && (c != 'I'
            || Character.isLetterOrDigit(text.codePointAt(start + 1))
            || text.charAt(start + 1) == '-');
  }

  /** Looks back past spaces, brackets and bullets. Speech after a comma is a sentence too. */
  private static boolean startsSentence(TextView text, long wordStart) {
    boolean opensQuote =
        Folding.isDoubleQuote(text.charAt(wordStart - 1))
            || Folding.isApostrophe(text.charAt(wordStart - 1));
    for (long at = wordStart; wordStart - at < REACH; ) {
      int c = text.codePointBefore(at);
      at -= Character.charCount(c);
      if (Character.isLetterOrDigit(c) || Chars.isCombining(c)) {
        return false;
      }
      if (c == TextView.OUTSIDE
          || Chars.isLineBreak(c)
          || Punctuation.mayEndSentence(text, at)
          || (opensQuote && c == ',')) {
        return true;
      }
      if (Punctuation.endsClause(text, at)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || Character.getType(c) == Character.SPACE_SEPARATOR;
  }
}
