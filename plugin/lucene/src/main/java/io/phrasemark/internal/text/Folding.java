package io.phrasemark.internal.text;

import io.phrasemark.match.Fold;
import java.lang.Character.UnicodeBlock;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.miscellaneous.ASCIIFoldingFilter;

/**
 * Brings one cluster to the form that is compared: NFC, and folded as far as that takes no look at
 * its neighbours. The result may be empty, or longer than the cluster.
 */
public record Folding(boolean ignoreCase, Set<Fold> folds, boolean loose)
    implements UnaryOperator<String> {
  /** The longest compatibility form, of an Arabic ligature, has 18 characters. */
  static final int MAX_GROWTH = 18;

  // Unicode has no property for any of these three families.
  private static final String APOSTROPHES = "'`´ʹʻʼʽ׳‘’‚‛′＇";
  private static final String DOUBLE_QUOTES = "\"«»״“”„‟″〝〞〟＂";
  private static final String HYPHENS = "-֊־‐‑‒–−﹣－";

  private static final char GRAPHEME_JOINER = '\u034F';
  private static final char FRACTION_SLASH = '\u2044';
  private static final char TATWEEL = '\u0640';

  /** ASCIIFoldingFilter writes at most so many characters for one. */
  private static final int MAX_ASCII_FORM = 4;

  private static final String TRADE_MARKS = "®™©";

  // Letters with a stress mark or the dots of ё, and the same without.
  private static final String STRESSED = "ёЁѐЀѝЍ";
  private static final String UNSTRESSED = "еЕеЕиИ";

  /** Folds without the loose spellings. */
  public Folding(boolean ignoreCase, Set<Fold> folds) {
    this(ignoreCase, folds, false);
  }

  @Override
  public String apply(String cluster) {
    if (loose && isTradeMark(cluster.charAt(0))) {
      return "";
    }
    String text = folds.contains(Fold.INVISIBLE) ? withoutInvisible(cluster) : cluster;
    // Before the forms, which turn some of these marks into a space and an accent.
    text = punctuation(text);
    text = folds.contains(Fold.FORMS) ? punctuation(compatible(text)) : composed(text);
    text =
        foldCase(
            loose
                ? unstressed(text)
                : text); // Case is folded again, since the dotted capital I loses its dot only
    // here.
    return folds.contains(Fold.ACCENTS) ? foldCase(withoutAccents(text)) : text;
  }

  /** Returns whether a code point is a sign that loose spelling passes over. */
  public static boolean isTradeMark(int c) {
    return TRADE_MARKS.indexOf(c) >= 0;
  }

  /** Returns whether a code point is a hyphen or an en dash. */
  public static boolean isHyphen(int c) {
    return HYPHENS.indexOf(c) >= 0;
  }

  /** Returns whether a code point is an apostrophe or a single quote. */
  public static boolean isApostrophe(int c) {
    return APOSTROPHES.indexOf(c) >= 0;
  }

  /** Returns whether a code point is a double quote. */
  public static boolean isDoubleQuote(int c) {
    return DOUBLE_QUOTES.indexOf(c) >= 0;
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Form.NFC);
  }

  /** A spacing accent, such as ¨, stays: its compatibility form would put a space in the text. */
  private static String compatible(String text) {
    String compatible = Normalizer.normalize(text, Form.NFKC);
    boolean gainsSpace = compatible.startsWith(" ") && !Chars.isSpace(text.charAt(0));
    return gainsSpace ? composed(text) : compatible.replace(FRACTION_SLASH, '/');
  }

  /** The acute of Macedonian ѓ and ќ has been composed by now, and stays. */
  private static String unstressed(String text) {
    if (text.isEmpty() || UnicodeScript.of(text.codePointAt(0)) != UnicodeScript.CYRILLIC) {
      return text;
    }
    String bare = composed(text.replace("\u0300", "").replace("\u0301", ""));
    return map(bare, c -> STRESSED.indexOf(c) < 0 ? c : UNSTRESSED.charAt(STRESSED.indexOf(c)));
  }

  private String foldCase(String text) {
    return ignoreCase ? map(text, Chars::foldCodePoint) : text;
  }

  private String punctuation(String text) {
    return folds.contains(Fold.PUNCTUATION) ? map(text, Folding::plainPunctuation) : text;
  }

  private static int plainPunctuation(int c) {
    if (isApostrophe(c)) {
      return '\'';
    }
    if (isDoubleQuote(c)) {
      return '"';
    }
    return isHyphen(c) ? '-' : c;
  }

  /** A format character after the first belongs to an emoji sequence, and stays. */
  private static String withoutInvisible(String cluster) {
    int first = cluster.codePointAt(0);
    String rest = Chars.isFormat(first) ? cluster.substring(Character.charCount(first)) : cluster;
    StringBuilder visible = new StringBuilder();
    rest.codePoints()
        .filter(c -> c != GRAPHEME_JOINER && !isVariationSelector(c))
        .forEach(visible::appendCodePoint);
    return visible.toString();
  }

  private static boolean isVariationSelector(int c) {
    UnicodeBlock block = UnicodeBlock.of(c);
    return UnicodeBlock.VARIATION_SELECTORS.equals(block)
        || UnicodeBlock.VARIATION_SELECTORS_SUPPLEMENT.equals(block);
  }

  /**
   * The letter that carries a mark decides whether it is an accent: the breve of Cyrillic й is
   * none. Arabic is not decomposed, so that a letter keeps its hamza.
   */
  private static String withoutAccents(String text) {
    StringBuilder bare = new StringBuilder();
    boolean dropsMarks = false;
    for (int c : text.codePoints().toArray()) {
      if (Character.getType(c) == Character.NON_SPACING_MARK) {
        if (!dropsMarks) {
          bare.appendCodePoint(c);
        }
        continue;
      }
      UnicodeScript script = c == TATWEEL ? UnicodeScript.ARABIC : UnicodeScript.of(c);
      boolean decomposes = script == UnicodeScript.LATIN || script == UnicodeScript.GREEK;
      dropsMarks = decomposes || script == UnicodeScript.HEBREW || script == UnicodeScript.ARABIC;
      if (decomposes) {
        appendBare(Normalizer.normalize(Character.toString(c), Form.NFD).codePointAt(0), bare);
      } else if (c != TATWEEL) {
        bare.appendCodePoint(c);
      }
    }
    return bare.toString();
  }

  /** Lucene knows the letters that do not decompose, such as ł, ø and ß. It also folds widths. */
  private static void appendBare(int letter, StringBuilder bare) {
    String text = Character.toString(letter);
    if (!Normalizer.isNormalized(text, Form.NFKC)) {
      bare.append(text);
      return;
    }
    char[] ascii = new char[MAX_ASCII_FORM * text.length()];
    bare.append(
        ascii, 0, ASCIIFoldingFilter.foldToASCII(text.toCharArray(), 0, ascii, 0, text.length()));
  }

  private static String map(String text, IntUnaryOperator function) {
    StringBuilder mapped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int c = text.codePointAt(at);
      mapped.appendCodePoint(function.applyAsInt(c));
      at += Character.charCount(c);
    }
    return mapped.toString();
  }
}
