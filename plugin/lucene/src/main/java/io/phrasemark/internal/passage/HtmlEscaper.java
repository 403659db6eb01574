package io.phrasemark.internal.passage;

import org.jspecify.annotations.Nullable;

/** Escapes just what an HTML or XML parser would otherwise read differently. */
public final class HtmlEscaper {
  private static final @Nullable String[] ENTITIES = new String[128];

  static {
    ENTITIES['&'] = "&amp;";
    ENTITIES['<'] = "&lt;";
    ENTITIES['>'] = "&gt;";
    ENTITIES['"'] = "&quot;";
    ENTITIES['\''] = "&#39;";
    // Parsers turn a bare carriage return into a line feed.
    ENTITIES['\r'] = "&#13;";
  }

  private HtmlEscaper() {}

  /** Returns a text, escaped. */
  public static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (entity(text.charAt(i)) != null) {
        StringBuilder out = new StringBuilder(text.length() + 16);
        escape(text, 0, text.length(), out);
        return out.toString();
      }
    }
    return text;
  }

  /** Appends a stretch of a text, escaped. */
  public static void escape(String text, int from, int to, StringBuilder out) {
    int plainFrom = from;
    for (int i = from; i < to; i++) {
      String entity = entity(text.charAt(i));
      if (entity != null) {
        // A substring is copied in bulk, which append(text, from, to) is not on Java 17.
        out.append(text.substring(plainFrom, i)).append(entity);
        plainFrom = i + 1;
      }
    }
    out.append(text.substring(plainFrom, to));
  }

  private static @Nullable String entity(char c) {
    return c < ENTITIES.length ? ENTITIES[c] : null;
  }
}
