package io.phrasemark.internal.read;

import java.text.Normalizer;

/** Removes the differences between cells that their author cannot see. */
final class Cells {
  private static final char FIRST_COMBINING_MARK = '\u0300';
  private static final int SHOWN_CODE_POINTS = 40;

  private Cells() {}

  /** Trims a cell, makes its no-break spaces plain and composes its accents. */
  static String clean(String cell) {
    String plain = plainSpaces(trim(cell));
    for (int i = 0; i < plain.length(); i++) {
      if (plain.charAt(i) >= FIRST_COMBINING_MARK) {
        // NFC also exchanges single characters, such as variant Han; those stay as written.
        String composed = Normalizer.normalize(plain, Normalizer.Form.NFC);
        return composed.length() < plain.length() ? composed : plain;
      }
    }
    return plain;
  }

  static String plainSpaces(String text) {
    return text.replace('\u00A0', ' ').replace('\u2007', ' ').replace('\u202F', ' ');
  }

  static String trim(String text) {
    int start = skipBlanks(text, 0);
    int end = text.length();
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static int skipBlanks(String text, int from) {
    int at = from;
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static boolean hasLetter(String text) {
    return text.codePoints().anyMatch(Character::isLetter);
  }

  static boolean isCapitals(String text) {
    return text.chars().anyMatch(Character::isUpperCase)
        && text.chars().noneMatch(Character::isLowerCase);
  }

  /** Returns a cell for the midst of a message: short, and safe in a log or on a terminal. */
  static String shown(String cell) {
    StringBuilder shown = new StringBuilder();
    cell.codePoints()
        .limit(SHOWN_CODE_POINTS)
        .forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return shown.length() < cell.length() ? shown + "..." : shown.toString();
  }

  static boolean isBlank(String text) {
    return skipBlanks(text, 0) == text.length();
  }

  /** White space, DOS's end-of-file mark, and the zero-width spaces. */
  static boolean isBlank(char c) {
    return c < '\u00A0'
        ? c <= ' ' && (Character.isWhitespace(c) || c == '\u001A')
        : Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
  }

  /** Returns whether a line of a table is {@code #} alone, or {@code #}, a space and text. */
  static boolean isComment(String line, char separator) {
    int at = 0;
    while (at < line.length() && line.charAt(at) != separator && isBlank(line.charAt(at))) {
      at++;
    }
    if (!line.startsWith("#", at++)) {
      return false;
    }
    // Spreadsheets pad a lone # with empty cells. With a label after it, it is a phrase.
    return isBlank(line.substring(at).replace(separator, ' '))
        || (line.charAt(at) != separator && isBlank(line.charAt(at)));
  }
}
