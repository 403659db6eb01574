package io.phrasemark.internal.select;

import io.phrasemark.internal.compiled.CasePatterns;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.internal.text.TextView;

/** Checks a hit's capitals against its entry's. */
final class CaseRule {
  /** How many of an entry's words in a row the chain may have dropped, as stop words. */
  private static final int MAX_DROPPED_WORDS = 4;

  private CaseRule() {}

  /**
   * Returns whether the text between two offsets has the case that an entry demands.
   *
   * @param byTokens whether the text can differ from the entry by more than folding
   */
  static boolean agrees(
      CasePatterns patterns, int entry, TextView text, long start, long end, boolean byTokens) {
    if (!patterns.has(entry)) {
      return true;
    }
    return byTokens
        ? agreesByWords(patterns, entry, text, start, end)
        : agreesByLetters(patterns, entry, text, start, end);
  }

  /** The letters are equal but for case, so they are counted off, past whatever folding ignores. */
  private static boolean agreesByLetters(
      CasePatterns patterns, int entry, TextView text, long start, long end) {
    int first = text.codePointAt(start);
    if (patterns.isInitial(entry) && Letters.count(first) > 0) {
      return Letters.isCapital(first);
    }
    boolean exact = patterns.isExact(entry);
    int patternAt = patterns.start(entry);
    long textAt = start;
    // How many letters are left of each side's current character, which may stand for several.
    int wantedLeft = 0;
    int writtenLeft = 0;
    boolean wantsCapital = false;
    boolean hasCapital = false;
    while (true) {
      while (wantedLeft == 0 && patternAt < patterns.end(entry)) {
        int wanted = patterns.codePointAt(patternAt);
        patternAt += Character.charCount(wanted);
        wantedLeft = Letters.count(wanted);
        wantsCapital = Letters.isCapital(wanted);
      }
      while (writtenLeft == 0 && textAt < end) {
        int written = text.codePointAt(textAt);
        textAt += Character.charCount(written);
        writtenLeft = Letters.count(written);
        hasCapital = Letters.isCapital(written);
      }
      if (wantedLeft-- == 0 || writtenLeft-- == 0) {
        return true;
      }
      if (!allows(wantsCapital, hasCapital, exact)) {
        return false;
      }
      // A smart entry's Æ also finds Ae.
      wantsCapital &= exact;
    }
  }

  /**
   * A chain may drop words, change their endings, or put synonyms for them. So each word of the
   * text is paired with the entry's word that begins most like it, and compared as far as the two
   * agree.
   */
  private static boolean agreesByWords(
      CasePatterns patterns, int entry, TextView text, long start, long end) {
    int patternEnd = patterns.end(entry);
    long unpaired = wordStart(patterns, patterns.start(entry), patternEnd);
    for (long word = wordStart(text, start, end);
        word < end && unpaired < patternEnd;
        word = nextWord(text, word, end)) {
      int best = 0;
      long paired = unpaired;
      long candidate = unpaired;
      for (int i = 0; i <= MAX_DROPPED_WORDS && candidate < patternEnd; i++) {
        int common = compare(patterns, entry, candidate, text, word, end);
        if (Math.abs(common) > Math.abs(best)) {
          best = common;
          paired = candidate;
        }
        candidate = nextWord(patterns, candidate, patternEnd);
      }
      if (best < 0) {
        return false;
      }
      unpaired = best > 0 ? nextWord(patterns, paired, patternEnd) : unpaired;
    }
    return true;
  }

  /**
   * Returns how many letters two words begin with alike, negated if the case of one is not allowed.
   */
  private static int compare(
      CasePatterns patterns, int entry, long patternWord, TextView text, long textWord, long end) {
    int common = 0;
    boolean allowed = true;
    long patternAt = patternWord;
    for (long textAt = textWord; patternAt < patterns.end(entry) && textAt < end; ) {
      int wanted = patterns.codePointAt(patternAt);
      int written = text.codePointAt(textAt);
      if (isAttached(wanted) || isAttached(written)) {
        patternAt += isAttached(wanted) ? Character.charCount(wanted) : 0;
        textAt += isAttached(written) ? Character.charCount(written) : 0;
        continue;
      }
      if (!Character.isLetterOrDigit(wanted) || Letters.base(wanted) != Letters.base(written)) {
        break;
      }
      allowed &=
          allows(Letters.isCapital(wanted), Letters.isCapital(written), patterns.isExact(entry));
      common++;
      patternAt += Character.charCount(wanted);
      textAt += Character.charCount(written);
    }
    return allowed ? common : -common;
  }

  private static boolean allows(boolean wantsCapital, boolean hasCapital, boolean exact) {
    return wantsCapital == hasCapital || (hasCapital && !exact);
  }

  private static long wordStart(TextView text, long from, long end) {
    long at = from;
    while (at < end && !Character.isLetterOrDigit(text.codePointAt(at))) {
      at++;
    }
    return at;
  }

  private static long nextWord(TextView text, long word, long end) {
    long at = word;
    for (int c = text.codePointAt(at);
        at < end && (Character.isLetterOrDigit(c) || isAttached(c));
        c = text.codePointAt(at)) {
      at += Character.charCount(c);
    }
    return wordStart(text, at, end);
  }

  private static boolean isAttached(int c) {
    return Chars.isCombining(c) || Chars.isFormat(c);
  }
}
