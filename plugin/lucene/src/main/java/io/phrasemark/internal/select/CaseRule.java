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
  /** In place of a code point, for the side that does not move on. */
  private static final int NOTHING = -1;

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
    while ((patternAt < patternEnd || lead < 0) && (textAt < end || lead > 0)) {
      int wanted = lead >= 0 ? Character.codePointAt(pattern, patternAt, patternEnd) : NOTHING;
      int written = lead <= 0 ? text.codePointAt(textAt) : NOTHING;
      if (lead >= 0 && Letters.count(wanted) == 0) {
        patternNewWord |= separatesWords(wanted);
        written = NOTHING;
      } else if (lead <= 0 && Letters.count(written) == 0) {
        textNewWord |= separatesWords(written);
        wanted = NOTHING;
      } else if (byWords && patternNewWord != textNewWord) {
        // One side is at its next word, and waits for the other's ending to pass.
        wanted = patternNewWord ? NOTHING : wanted;
        written = textNewWord ? NOTHING : written;
        lead = 0;
      } else {
        // A character has one case for all its letters, but a smart entry's Æ also finds Ae.
        wantsCapital = lead >= 0 ? Letters.isCapital(wanted) : wantsCapital && exact;
        hasCapital = lead <= 0 ? Letters.isCapital(written) : hasCapital;
        if (wantsCapital != hasCapital && (wantsCapital || exact)) {
          return false;
        }
        lead += (lead <= 0 ? Letters.count(written) : 0) - (lead >= 0 ? Letters.count(wanted) : 0);
        patternNewWord = false;
        textNewWord = false;
      }
      patternAt += wanted == NOTHING ? 0 : Character.charCount(wanted);
      textAt += written == NOTHING ? 0 : Character.charCount(written);
    }
    return true;
  }

  private static boolean separatesWords(int c) {
    return !Character.isLetterOrDigit(c) && !Chars.isCombining(c) && !Chars.isFormat(c);
  }
}
