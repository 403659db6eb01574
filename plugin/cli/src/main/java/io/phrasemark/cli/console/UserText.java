package io.phrasemark.cli.console;

import java.util.Locale;

/** Makes users' text safe to show on a terminal. */
public final class UserText {
  private UserText() {}

  /** Returns a text in quotes, {@linkplain #visible escaped}. */
  public static String quote(String text) {
    return '"' + visible(text) + '"';
  }

  /** Escapes the characters in users' text that are invisible or would drive a terminal. */
  public static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        shown.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }
}
