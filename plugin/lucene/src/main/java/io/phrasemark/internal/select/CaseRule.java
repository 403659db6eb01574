package io.phrasemark.internal.select;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.compiled.Capitals;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.internal.text.TextView;
import java.util.Objects;

/**
 * Checks a hit's capitals against its entry's.
 *
 * @param byDefault the rule of an entry that has none of its own
 * @param byTokens whether the text can differ from the entry by more than folding
 * @param loose whether the text may have as one word what the entry has as initials
 */
record CaseRule(CaseMode byDefault, boolean byTokens, boolean loose) {
  /** A word in capitals of up to so many letters is an acronym to the rule for names. */
  private static final int MAX_ACRONYM = 4;

  /** An entry in capitals of up to so many letters takes only a small s in the plural. */
  private static final int MAX_PLURAL_ACRONYM = 5;

  /** How many of an entry's words in a row the chain may have dropped, as stop words. */
  private static final int MAX_DROPPED_WORDS = 4;

  /** Returns whether the text between two offsets has the case that an entry demands. */
  boolean agrees(CompiledDictionary<?> compiled, int entry, TextView text, long start, long end) {
    Entries entries = compiled.dictionary();
    CaseMode rule =
        entries.hasCaseModes()
            ? Objects.requireNonNullElse(entries.caseMode(entry), byDefault)
            : byDefault;
    if (rule == CaseMode.ANY) {
      return true;
    }
    Part part = compiled.partOf(entry);
    Capitals.Kind kind = part.capitals().of(entry);
    if (rule == CaseMode.NAMES && isAcronym(text, start, end)) {
      return Letters.isInCapitals(entries.phrase(entry));
    }
    boolean exact = rule == CaseMode.EXACT;
    if (kind == Capitals.Kind.NONE && !exact) {
      return true;
    }
    if (!kind.isCheckedBy(rule) && !(loose && isAllLetters(text, start, end))) {
      return true;
    }
    int first = text.codePointAt(start);
    if (kind == Capitals.Kind.INITIAL && !exact && !byTokens && Letters.count(first) > 0) {
      return Letters.isCapital(first);
    }
    String respelled = part.respelled(entry);
    String phrase = entries.phrase(entry);
    if (byTokens) {
      return agreesByWords(exact ? phrase : upToLastCapital(phrase), exact, text, start, end);
    }
    return agreesByLetters(phrase, exact, text, start, end)
        || (respelled != null && agreesByLetters(respelled, exact, text, start, end));
  }

  private static boolean isAcronym(TextView text, long start, long end) {
    boolean capitals = end - start > 1 && end - start <= MAX_ACRONYM;
    for (long at = start; at < end && capitals; at++) {
      capitals = Letters.isCapital(text.charAt(at));
    }
    return capitals;
  }

  private static boolean isAllLetters(TextView text, long start, long end) {
    long at = start;
    while (at < end && Character.isLetter(text.charAt(at))) {
      at++;
    }
    return at == end;
  }

  private static String upToLastCapital(String phrase) {
    int end = phrase.length();
    while (end > 0 && !Letters.isCapital(phrase.codePointBefore(end))) {
      end--;
    }
    return phrase.substring(0, end);
  }

  /** The letters are equal but for case, so they are counted off, past whatever folding ignores. */
  private static boolean agreesByLetters(
      String pattern, boolean exact, TextView text, long start, long end) {
    int patternAt = 0;
    long textAt = start;
    // How many letters are left of each side's current character, which may stand for several.
    int wantedLeft = 0;
    int writtenLeft = 0;
    boolean wantsCapital = false;
    boolean hasCapital = false;
    while (true) {
      while (wantedLeft == 0 && patternAt < pattern.length()) {
        int wanted = pattern.codePointAt(patternAt);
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
      if (wantedLeft == 0 || writtenLeft == 0) {
        // What is left of the text is a plural's ending: "AIDS" is not that of AID.
        return writtenLeft == 0
            || !hasCapital
            || pattern.length() > MAX_PLURAL_ACRONYM
            || !Letters.isInCapitals(pattern);
      }
      wantedLeft--;
      writtenLeft--;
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
      String phrase, boolean exact, TextView text, long start, long end) {
    TextView pattern = TextView.of(phrase);
    int patternEnd = phrase.length();
    long unpaired = wordStart(pattern, 0, patternEnd);
    for (long word = wordStart(text, start, end);
        word < end && unpaired < patternEnd;
        word = nextWord(text, word, end)) {
      int best = 0;
      long paired = unpaired;
      long candidate = unpaired;
      for (int i = 0; i <= MAX_DROPPED_WORDS && candidate < patternEnd; i++) {
        int common = compare(phrase, exact, (int) candidate, text, word, end);
        if (Math.abs(common) > Math.abs(best)) {
          best = common;
          paired = candidate;
        }
        candidate = nextWord(pattern, candidate, patternEnd);
      }
      if (best < 0) {
        return false;
      }
      unpaired = best > 0 ? nextWord(pattern, paired, patternEnd) : unpaired;
    }
    return true;
  }

  /**
   * Returns how many letters two words begin with alike, negated if the case of one is not allowed.
   */
  private static int compare(
      String pattern, boolean exact, int patternWord, TextView text, long textWord, long end) {
    int common = 0;
    boolean allowed = true;
    int patternAt = patternWord;
    for (long textAt = textWord; patternAt < pattern.length() && textAt < end; ) {
      int wanted = pattern.codePointAt(patternAt);
      int written = text.codePointAt(textAt);
      if (isAttached(wanted) || isAttached(written)) {
        patternAt += isAttached(wanted) ? Character.charCount(wanted) : 0;
        textAt += isAttached(written) ? Character.charCount(written) : 0;
        continue;
      }
      if (!Character.isLetterOrDigit(wanted) || Letters.base(wanted) != Letters.base(written)) {
        break;
      }
      allowed &= allows(Letters.isCapital(wanted), Letters.isCapital(written), exact);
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
