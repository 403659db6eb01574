package io.phrasemark.internal.select;

import io.phrasemark.internal.compiled.CasePatterns;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.internal.text.TextView;

/**
 * Checks a hit's capitals against its entry's. The automaton has found the letters equal but for
 * case, so they are only counted off side by side, past whatever folding ignores.
 */
final class CaseRule {
  private CaseRule() {}

  /**
   * Returns whether the text between two offsets has the case that an entry demands.
   *
   * @param byWords whether a word may have more letters on one side, as under a stemmer
   */
  static boolean agrees(
      CasePatterns patterns, int entry, TextView text, long start, long end, boolean byWords) {
    if (patterns.isEmpty()) {
      return true;
    }
    char[] pattern = patterns.chars();
    int patternAt = patterns.start(entry);
    int patternEnd = patterns.end(entry);
    long textAt = start;
    // How many more letters the text has given than the pattern, as after the ß of an entry's ss.
    int lead = 0;
    boolean exact = patterns.isExact(entry);
    boolean wantsCapital = false;
    boolean hasCapital = false;
    boolean patternNewWord = false;
    boolean textNewWord = false;
    while (patternAt < patternEnd && textAt < end) {
      int wanted = Character.codePointAt(pattern, patternAt, patternEnd);
      int written = text.codePointAt(textAt);
      boolean takesWanted;
      boolean takesWritten;
      if (Letters.count(wanted) == 0 || Letters.count(written) == 0) {
        takesWanted = Letters.count(wanted) == 0;
        takesWritten = !takesWanted;
        patternNewWord |= takesWanted && separatesWords(wanted);
        textNewWord |= takesWritten && separatesWords(written);
      } else if (byWords && patternNewWord != textNewWord) {
        takesWanted = textNewWord;
        takesWritten = patternNewWord;
        lead = 0;
      } else {
        takesWanted = lead >= 0;
        takesWritten = lead <= 0;
        // A character has one case for all its letters, but a smart entry's Æ also finds Ae.
        wantsCapital = takesWanted ? Letters.isCapital(wanted) : wantsCapital && exact;
        hasCapital = takesWritten ? Letters.isCapital(written) : hasCapital;
        if (wantsCapital != hasCapital && (wantsCapital || exact)) {
          return false;
        }
        lead +=
            (takesWritten ? Letters.count(written) : 0) - (takesWanted ? Letters.count(wanted) : 0);
        patternNewWord = false;
        textNewWord = false;
      }
      patternAt += takesWanted ? Character.charCount(wanted) : 0;
      textAt += takesWritten ? Character.charCount(written) : 0;
    }
    return true;
  }

  private static boolean separatesWords(int c) {
    return !Character.isLetterOrDigit(c) && !Chars.isCombining(c) && !Chars.isFormat(c);
  }
}
