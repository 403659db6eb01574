package io.phrasemark.highlight;

/** Escapes just what an HTML or XML parser would otherwise read differently. */
final class HtmlEscaper {
  private HtmlEscaper() {}

  static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length());
    escape(text, 0, text.length(), out);
    return out.toString();
  }

  static void escape(String text, int from, int to, StringBuilder out) {
    int plainFrom = from;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c <= '>') {
        String entity =
            switch (c) {
              case '&' -> "&amp;";
              case '<' -> "&lt;";
              case '>' -> "&gt;";
              case '"' -> "&quot;";
              case '\'' -> "&#39;";
              // Parsers turn a bare carriage return into a line feed.
              case '\r' -> "&#13;";
              default -> null;
            };
        if (entity != null) {
          // A substring is copied in bulk, which append(text, from, to) is not on Java 17.
          out.append(text.substring(plainFrom, i)).append(entity);
          plainFrom = i + 1;
        }
      }
    }
    out.append(text.substring(plainFrom, to));
  }
}
