package io.phrasemark.internal.text;

import io.phrasemark.match.Fold;
import io.phrasemark.match.WordEdges;
import java.lang.Character.UnicodeScript;
import java.util.List;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;

/** What an encoding makes of the characters whose meaning depends on those around them. */
final class Neighbours {
  /** How far any question here looks, either way. */
  static final int REACH = 32;

  private static final char SOFT_HYPHEN = '\u00AD';

  // What Unicode's word segmentation allows between two letters, and between two digits. The colon
  // and the semicolon are left out, as people omit the space after them.
  private static final String APOSTROPHES = "'‘’";
  private static final String BETWEEN_LETTERS = APOSTROPHES + ".·‧״\"";
  private static final String BETWEEN_DIGITS = APOSTROPHES + ".,٫٬";

  /** The Italian articles beyond the French ones. Lucene keeps its own list of them private. */
  private static final CharArraySet ITALIAN_ELISIONS =
      new CharArraySet(List.of("un", "all", "coll", "dall", "dell", "nell", "sull"), true);

  private final boolean words;
  private final boolean unicodeEdges;
  private final boolean foldsPunctuation;
  private final boolean foldsInvisible;
  private final boolean foldsForms;
  private final boolean loose;

  Neighbours(Encoding encoding) {
    words = encoding.words();
    unicodeEdges = words && encoding.edges() == WordEdges.UNICODE;
    foldsPunctuation = encoding.has(Fold.PUNCTUATION);
    foldsInvisible = encoding.has(Fold.INVISIBLE);
    foldsForms = encoding.has(Fold.FORMS);
    loose = encoding.loose();
  }

  /** Returns whether a character, as written or as folded, needs one of the questions below. */
  boolean matterTo(int c) {
    return c == SOFT_HYPHEN
        || c == Clusters.ZERO_WIDTH_JOINER
        || (foldsForms && Clusters.isHalfWidthMark(c))
        || ((foldsPunctuation || foldsInvisible) && Folding.isHyphen(c))
        || (foldsInvisible && (c == '\n' || c == '\r'))
        || (unicodeEdges
            && (BETWEEN_LETTERS.indexOf(c) >= 0
                || BETWEEN_DIGITS.indexOf(c) >= 0
                || Chars.isKatakana(c)));
  }

  int clusterEnd(TextWindow text, int from) {
    return Clusters.end(text.chars(), from, text.length(), foldsForms);
  }

  /** Returns whether a code point is joined to any other such next to it. */
  boolean isWordPart(int c) {
    return words
        && (Chars.isWordPart(c)
            || (unicodeEdges && Character.getType(c) == Character.CONNECTOR_PUNCTUATION));
  }

  /**
   * Returns whether a folded character, written from one offset to another, links two parts of a
   * word.
   */
  boolean links(int c, TextWindow text, long from, long to) {
    if (c == SOFT_HYPHEN) {
      return isWordPart(before(text, from)) && isWordPart(after(text, to));
    }
    if (!unicodeEdges || (BETWEEN_LETTERS.indexOf(c) < 0 && BETWEEN_DIGITS.indexOf(c) < 0)) {
      return false;
    }
    int before = before(text, from);
    int after = after(text, to);
    if (Character.isDigit(before) && Character.isDigit(after)) {
      return BETWEEN_DIGITS.indexOf(c) >= 0;
    }
    if (Folding.isDoubleQuote(c)) {
      // Hebrew writes one within its abbreviations.
      return UnicodeScript.of(before) == UnicodeScript.HEBREW
          && UnicodeScript.of(after) == UnicodeScript.HEBREW;
    }
    return BETWEEN_LETTERS.indexOf(c) >= 0
        && isSpacedLetter(before)
        && isSpacedLetter(after)
        && !(APOSTROPHES.indexOf(c) >= 0 && (isPossessive(text, to) || isElided(text, from)));
  }

  private static boolean isSpacedLetter(int c) {
    return Character.isLetter(c) && Chars.isWordPart(c);
  }

  private static boolean isPossessive(TextView text, long at) {
    int next = text.codePointAt(at + 1);
    return Chars.fold(text.charAt(at)) == 's'
        && !Chars.isWordPart(next)
        && !Chars.isCombining(next);
  }

  private static boolean isElided(TextWindow text, long end) {
    long start = end;
    while (end - start < REACH && isSpacedLetter(text.charAt(start - 1))) {
      start--;
    }
    int from = text.index(start);
    int length = (int) (end - start);
    return !Chars.isCombining(text.charAt(start - 1))
        && (FrenchAnalyzer.DEFAULT_ARTICLES.contains(text.chars(), from, length)
            || ITALIAN_ELISIONS.contains(text.chars(), from, length));
  }

  /** Returns whether a folded character at an offset goes on with a run of katakana. */
  boolean continuesKatakana(int c, TextView text, long at) {
    return unicodeEdges && Chars.isKatakana(c) && Chars.isKatakana(before(text, at));
  }

  /** Returns whether a folded character is a hyphen that stands for a space. */
  boolean isSpacingHyphen(int c, TextView text, long from, long to) {
    return foldsPunctuation
        && c == '-'
        && Character.isLetterOrDigit(before(text, from))
        && Character.isLetterOrDigit(after(text, to));
  }

  /**
   * Returns where the text goes on if a line was wrapped at an offset, within a word or between Han
   * characters, and else that offset.
   */
  long wrapEnd(TextView text, long at) {
    char c = text.charAt(at);
    boolean hyphen = c == SOFT_HYPHEN || c == '-' || c == '\u2010';
    if (!foldsInvisible || !(hyphen || c == '\n' || c == '\r')) {
      return at;
    }
    long breakStart = hyphen ? blanksEnd(text, at + 1) : at;
    long breakEnd = breakStart + (text.charAt(breakStart) == '\r' ? 1 : 0);
    breakEnd += text.charAt(breakEnd) == '\n' ? 1 : 0;
    if (breakEnd == breakStart) {
      return at;
    }
    long end = blanksEnd(text, breakEnd);
    int before = before(text, at);
    int after = text.codePointAt(end);
    boolean wrapped =
        hyphen
            ? Character.isLetterOrDigit(before) && Character.isLetterOrDigit(after)
            : Chars.isHanOrKana(before) && Chars.isHanOrKana(after);
    return wrapped ? end : at;
  }

  /**
   * Returns whether the hyphen of a wrap is the word's own. Nobody divides a word next to a digit
   * or a lone capital, nor before a capital: COVID-19, X-ray, Guinea-Bissau.
   */
  boolean keepsHyphen(TextView text, long at, long wrapEnd) {
    int before = before(text, at);
    int after = text.codePointAt(wrapEnd);
    return Folding.isHyphen(text.charAt(at))
        && (Character.isDigit(before)
            || Character.isDigit(after)
            || (Character.isLowerCase(before) && Character.isUpperCase(after))
            || (isLoneCapital(text, at - 1) || isLoneCapital(text, wrapEnd)));
  }

  private static boolean isLoneCapital(TextView text, long at) {
    return Character.isUpperCase(text.charAt(at))
        && !Character.isLetter(text.charAt(at - 1))
        && !Character.isLetter(text.charAt(at + 1));
  }

  private static long blanksEnd(TextView text, long from) {
    long at = from;
    while (at - from < REACH && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /** Returns the last character before an offset that is neither a mark nor passed over. */
  private int before(TextView text, long offset) {
    int c = text.codePointBefore(offset);
    for (long at = offset; offset - at < REACH && (Chars.isCombining(c) || isPassedOver(c)); ) {
      at -= Character.charCount(c);
      c = text.codePointBefore(at);
    }
    return c;
  }

  private int after(TextView text, long offset) {
    int c = text.codePointAt(offset);
    for (long at = offset; at - offset < REACH && isPassedOver(c); ) {
      at += Character.charCount(c);
      c = text.codePointAt(at);
    }
    return c;
  }

  private boolean isPassedOver(int c) {
    return c == SOFT_HYPHEN
        || (foldsInvisible && Chars.isFormat(c))
        || (loose && Folding.isTradeMark(c));
  }
}
