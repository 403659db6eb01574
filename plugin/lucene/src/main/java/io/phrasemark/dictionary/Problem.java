package io.phrasemark.dictionary;

import io.phrasemark.InternalApi;
import java.io.Serializable;

/**
 * Something wrong with a dictionary, and where.
 *
 * @param source the file's name, or a word for where else the entry came from
 * @param line the line, counted from 1, or 0 if the problem concerns the whole source
 * @param text the offending text, or the empty string
 * @param reason what is wrong
 */
public record Problem(String source, int line, String text, String reason) implements Serializable {
  private static final int QUOTED_CODE_POINTS = 80;

  /** Returns one line for people, such as {@code d.txt, line 2: the phrase is empty: "…"}. */
  @Override
  public String toString() {
    String where = line > 0 ? source + ", line " + line : source;
    return where + ": " + reason + (text.isEmpty() ? "" : ": \"" + excerpt(text) + "\"");
  }

  /** Returns a text cut short, and free of what would break a log line or drive a terminal. */
  @InternalApi
  public static String excerpt(String text) {
    StringBuilder shown = new StringBuilder();
    int at = 0;
    for (int count = 0; at < text.length() && count < QUOTED_CODE_POINTS; count++) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (c == '\t') {
        shown.append("\\t");
      } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
        shown.append(String.format("\\u%04X", c));
      } else {
        shown.appendCodePoint(c);
      }
    }
    return at < text.length() ? shown + "..." : shown.toString();
  }
}
