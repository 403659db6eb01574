package io.phrasemark.internal.text;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The marks that end a clause or a sentence. The JDK lacks Unicode's properties for them, but has
 * each character's name, which says what it is in any script.
 */
public final class Punctuation {
  private static final Pattern SENTENCE_END =
      Pattern.compile(
          "FULL STOP|QUESTION MARK|EXCLAMATION MARK|INTERROBANG|ELLIPSIS|DANDA|\\bCOLON|SOF PASUQ"
              + "|\\bSHAD$|SIGN (KHAN|BARIYOOSAN|SECTION)$|ANGKHANKHU|PARAGRAPH SEPARATOR");
  private static final Pattern CLAUSE_END =
      Pattern.compile("COMMA$|SEMICOLON|ANO TELEIA|LITTLE SECTION|EM DASH|HORIZONTAL BAR");

  /** The most letters in an abbreviation whose dot ends nothing. */
  private static final int SHORT = 3;

  /** The English titles that no rule of spelling tells from a name, as one does Dr from Tom. */
  private static final List<String> TITLES =
      List.of(
          "Adm", "Amb", "Brig", "Capt", "Cmdr", "Col", "Gen", "Gov", "Hon", "Insp", "Lieut", "Maj",
          "Messrs", "Mlle", "Mme", "Msgr", "Pres", "Prof", "Rep", "Rev", "Sen", "Supt");

  private static final Pattern WITHOUT_VOWEL =
      Pattern.compile("[A-Z&&[^AEIOUY]][a-z&&[^aeiouy]]{1,2}|(?i:st|mt|ft|dr|mrs?|vs)");

  private enum Ends {
    NOTHING,
    CLAUSE,
    SENTENCE
  }

  /** Filled on demand, as names are slow to look up. Threads that race write the same value. */
  private static final Map<Integer, Ends> BEYOND_ASCII = new ConcurrentHashMap<>();

  private Punctuation() {}

  /** Returns whether a code point is punctuation, other than a connector such as the underscore. */
  public static boolean isPunctuation(int c) {
    return switch (Character.getType(c)) {
      case Character.OTHER_PUNCTUATION,
          Character.DASH_PUNCTUATION,
          Character.START_PUNCTUATION,
          Character.END_PUNCTUATION,
          Character.INITIAL_QUOTE_PUNCTUATION,
          Character.FINAL_QUOTE_PUNCTUATION ->
          true;
      default -> false;
    };
  }

  /** Returns whether the character at an offset ends a clause or a sentence. */
  public static boolean endsClause(TextView text, long at) {
    return ends(text, at) != Ends.NOTHING;
  }

  /** Returns whether a capital after the character at an offset may just be starting a sentence. */
  public static boolean mayEndSentence(TextView text, long at) {
    return text.charAt(at) == '.' ? !isTitleOrInitial(text, at) : ends(text, at) == Ends.SENTENCE;
  }

  /**
   * Returns whether a dot ends a word like Dr, Prof or the F of John F. Kennedy, but not like U.S.
   * or Tom.
   */
  public static boolean isTitleOrInitial(TextView text, long dot) {
    if (text.charAt(dot) != '.') {
      return false;
    }
    int length = shortWordLength(text, dot);
    return (length > 0
            && text.charAt(dot - length - 1) != '.'
            && (length == 1 || isConsonants(text, dot, length)))
        || endsTitle(text, dot);
  }

  /** Returns whether a word is an abbreviation even without its dot, as St is and TV is not. */
  public static boolean isAbbreviation(String word) {
    return TITLES.contains(word) || WITHOUT_VOWEL.matcher(word).matches();
  }

  private static boolean endsTitle(TextView text, long dot) {
    for (int i = 0; i < TITLES.size(); i++) {
      String title = TITLES.get(i);
      long start = dot - title.length();
      int same = 0;
      while (same < title.length() && text.charAt(start + same) == title.charAt(same)) {
        same++;
      }
      if (same == title.length() && !Chars.isWordPart(text.charAt(start - 1))) {
        return true;
      }
    }
    return false;
  }

  private static Ends ends(TextView text, long at) {
    int c = text.codePointAt(at);
    if (c > Byte.MAX_VALUE) {
      return isPunctuation(c) ? BEYOND_ASCII.computeIfAbsent(c, Punctuation::byName) : Ends.NOTHING;
    }
    return switch (c) {
      case '!', '?' -> Ends.SENTENCE;
      case ';' -> Ends.CLAUSE;
      case ',' -> isInNumber(text, at) ? Ends.NOTHING : Ends.CLAUSE;
      case ':' -> isInNumber(text, at) ? Ends.NOTHING : Ends.SENTENCE;
      case '.' -> isInWord(text, at) || endsAbbreviation(text, at) ? Ends.NOTHING : Ends.SENTENCE;
      default -> Ends.NOTHING;
    };
  }

  private static Ends byName(int c) {
    String name = String.valueOf(Character.getName(c));
    if (SENTENCE_END.matcher(name).find()) {
      return Ends.SENTENCE;
    }
    return CLAUSE_END.matcher(name).find() ? Ends.CLAUSE : Ends.NOTHING;
  }

  private static boolean isInNumber(TextView text, long at) {
    return Character.isDigit(text.charAt(at - 1)) && Character.isDigit(text.charAt(at + 1));
  }

  /**
   * As in 6.5 and example.com. A capital after a small letter starts a sentence that lacks its
   * space.
   */
  private static boolean isInWord(TextView text, long dot) {
    int before = text.codePointBefore(dot);
    int after = text.codePointAt(dot + 1);
    return Chars.isWordPart(before)
        && Chars.isWordPart(after)
        && !(Character.isLowerCase(before) && Letters.isCapital(after));
  }

  /**
   * A short word is an abbreviation if it is one letter, or is capitalised like "Gen", or has no
   * vowel like "st". Other short words end sentences: "tea", "is", "USA".
   */
  private static boolean endsAbbreviation(TextView text, long dot) {
    int length = shortWordLength(text, dot);
    return length == 1
        || (length > 1
            && Letters.isCapital(text.charAt(dot - length))
            && !Letters.isCapital(text.charAt(dot - 1)))
        || (length > 1 && isConsonants(text, dot, length))
        || endsTitle(text, dot);
  }

  /** Returns the number of letters in the word before an offset, or 0 if it is not short. */
  private static int shortWordLength(TextView text, long end) {
    int length = 0;
    while (length <= SHORT && Letters.count(text.charAt(end - length - 1)) > 0) {
      length++;
    }
    char before = text.charAt(end - length - 1);
    boolean goesOn =
        Chars.isWordPart(before) || Chars.isCombining(before) || Folding.isApostrophe(before);
    return length > SHORT || goesOn ? 0 : length;
  }

  /**
   * Capitals count only before more capitals: ST. LAWRENCE has an abbreviation, "on TV. Then" none.
   */
  private static boolean isConsonants(TextView text, long dot, int length) {
    for (long at = dot - length; at < dot; at++) {
      if (text.charAt(at) > Byte.MAX_VALUE || "aeiouy".indexOf(Chars.fold(text.charAt(at))) >= 0) {
        return false;
      }
    }
    return !Letters.isCapital(text.charAt(dot - 1)) || Letters.isCapital(text.charAt(dot + 3));
  }
}
