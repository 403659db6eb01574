package io.phrasemark.internal.text;

/** Some stretch of a text, by offsets from the text's start. */
@FunctionalInterface
public interface TextView {
  /** What lies before and after the text. */
  char OUTSIDE = 0;

  /** How far beyond a hit, on either side, a rule may look. */
  int CONTEXT = 128;

  /** Returns the UTF-16 unit at an offset, or {@link #OUTSIDE}. */
  char charAt(long offset);

  /** Returns a view of a whole string. */
  static TextView of(String text) {
    return offset -> offset >= 0 && offset < text.length() ? text.charAt((int) offset) : OUTSIDE;
  }

  /** Returns the code point that starts at an offset. */
  default int codePointAt(long offset) {
    char c = charAt(offset);
    return Character.isHighSurrogate(c) && Character.isLowSurrogate(charAt(offset + 1))
        ? Character.toCodePoint(c, charAt(offset + 1))
        : c;
  }

  /** Returns the code point that ends at an offset. */
  default int codePointBefore(long offset) {
    char c = charAt(offset - 1);
    return Character.isLowSurrogate(c) && Character.isHighSurrogate(charAt(offset - 2))
        ? Character.toCodePoint(charAt(offset - 2), c)
        : c;
  }
}
