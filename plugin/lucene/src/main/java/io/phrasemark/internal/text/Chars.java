package io.phrasemark.internal.text;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;

/** The Unicode properties that matching needs, from the JDK's tables and in no locale. */
public final class Chars {
  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_SMALL_I = 0x131;
  private static final int NEXT_LINE = 0x85;
  private static final int FIRST_COMBINING = 0x300;
  private static final int FIRST_UNSPACED = 0xE00;
  private static final int FIRST_KANA = 0x3040;

  private static final char[] FOLDED = new char[Character.MAX_VALUE + 1];
  private static final boolean[] PLAIN = new boolean[Character.MAX_VALUE + 1];

  static {
    for (int c = 0; c <= Character.MAX_VALUE; c++) {
      FOLDED[c] = (char) foldCodePoint(c);
      PLAIN[c] =
          !Character.isSurrogate((char) c)
              && !isCombining(c)
              && Normalizer.isNormalized(Character.toString(c), Normalizer.Form.NFC);
    }
  }

  private Chars() {}

  /** Returns the one character that stands for all cases of this one. */
  public static char fold(char c) {
    return FOLDED[c];
  }

  /**
   * Returns the one code point that stands for all cases of this one. The classes are those of
   * simple case folding: a fold keeps the UTF-16 length, and the two Turkish i's stand alone.
   */
  public static int foldCodePoint(int c) {
    return c == DOTTED_CAPITAL_I || c == DOTLESS_SMALL_I
        ? c
        : Character.toLowerCase(Character.toUpperCase(c));
  }

  /** Returns whether a text made of such characters alone is in NFC and has no surrogates. */
  public static boolean isPlain(char c) {
    return PLAIN[c];
  }

  /** Returns whether a code point belongs to the one before: a mark, or a Hangul vowel or tail. */
  public static boolean isCombining(int c) {
    if (c < FIRST_COMBINING) {
      return false;
    }
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || (c >= 0x1161 && c <= 0x1175)
        || (c >= 0x11A8 && c <= 0x11C2);
  }

  /** Returns whether a code point is white space, no-break spaces included. */
  public static boolean isSpace(int c) {
    // The first test spares printable ASCII both look-ups.
    return (c <= ' ' || c >= NEXT_LINE)
        && (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == NEXT_LINE);
  }

  /** Returns whether a code point is a letter or digit of a script that puts spaces in. */
  public static boolean isWordPart(int c) {
    return Character.isLetterOrDigit(c) && (c < FIRST_UNSPACED || !isUnspaced(c));
  }

  /** Returns whether a code point is an invisible one that only guides how text is laid out. */
  public static boolean isFormat(int c) {
    return Character.getType(c) == Character.FORMAT;
  }

  /** Returns whether a code point is a symbol that is no letter, whatever it may be folded to. */
  public static boolean isSign(int c) {
    return Character.getType(c) == Character.OTHER_SYMBOL && !Character.isAlphabetic(c);
  }

  /** Returns whether a unit ends a line. */
  public static boolean isLineBreak(int c) {
    return (c >= '\n' && c <= '\r') || c == NEXT_LINE || c == 0x2028 || c == 0x2029;
  }

  static boolean isKatakana(int c) {
    return c >= FIRST_KANA && (UnicodeScript.of(c) == UnicodeScript.KATAKANA || isKanaSoundMark(c));
  }

  static boolean isHanOrKana(int c) {
    return switch (UnicodeScript.of(c)) {
      case HAN, HIRAGANA, KATAKANA -> true;
      // Repeat marks, which the kana scripts share.
      case COMMON -> (c >= 0x3006 && c <= 0x303C && Character.isLetter(c)) || isKanaSoundMark(c);
      default -> false;
    };
  }

  /** The prolonged sound mark and the half-width voicing marks belong to no one script. */
  private static boolean isKanaSoundMark(int c) {
    return c == 0x30FC || c == 0xFF70 || Clusters.isHalfWidthMark(c);
  }

  private static boolean isUnspaced(int c) {
    return switch (UnicodeScript.of(c)) {
      case THAI, LAO, KHMER, MYANMAR -> true;
      default -> isHanOrKana(c);
    };
  }
}
