package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.UnreadableTextException;
import java.io.IOException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rules of Lucene's and Elasticsearch's mapping char filters. These are about single
 * characters, invisible ones too, so nothing within a side is cleaned or composed.
 */
final class MappingRules {
  private static final String ARROW = "=>";
  private static final String ESCAPE_LETTERS = "ntrbf";
  private static final String ESCAPED = "\n\t\r\b\f";

  private final EntrySink sink;
  private final boolean inline;
  private final boolean hasQuotedRules;
  private final boolean detected;

  /**
   * Creates a reader of one source.
   *
   * @param hasQuotedRules whether the source has rules in Lucene's style
   * @param detected whether the format is our guess
   */
  MappingRules(EntrySink sink, boolean inline, boolean hasQuotedRules, boolean detected) {
    this.sink = sink;
    this.inline = inline;
    this.hasQuotedRules = hasQuotedRules;
    this.detected = detected;
    sink.decision(0, "", "read as mapping");
  }

  /** Returns whether a trimmed line begins as {@code "a" => "b"} does. */
  static boolean looksQuoted(String rule) {
    return quotedArrow(rule, rule.length()) >= 0;
  }

  /** Returns the last arrow between quoted sides whose right side opens before an index, or -1. */
  private static int quotedArrow(String rule, int before) {
    if (!rule.startsWith("\"")) {
      return -1;
    }
    for (int at = rule.lastIndexOf(ARROW); at > 0; at = rule.lastIndexOf(ARROW, at - 1)) {
      int closing = lastNonBlank(rule, at);
      int opening = Cells.skipBlanks(rule, at + ARROW.length());
      if (closing > 0
          && rule.charAt(closing) == '"'
          && opening < before
          && rule.charAt(opening) == '"') {
        return at;
      }
    }
    return -1;
  }

  private static int lastNonBlank(String text, int before) {
    int at = before - 1;
    while (at >= 0 && Cells.isBlank(text.charAt(at))) {
      at--;
    }
    return at;
  }

  void read(LineReader lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!Cells.isBlank(line) && !isComment(line)) {
        readRule(lines.number(), line);
      }
    }
  }

  /** Inline rules have no comments in Elasticsearch, where "# => hash" is a common one. */
  private boolean isComment(String line) {
    String text = line.trim();
    return text.startsWith("#")
        && ((line.startsWith("#") && !inline)
            || !text.contains(ARROW)
            || text.startsWith("#\"")
            || SolrRules.isIndentedComment(text));
  }

  private void readRule(int number, String line) throws UnreadableTextException {
    String rule = Cells.trim(line);
    int arrow = rule.endsWith("\"") ? quotedArrow(rule, rule.length() - 1) : -1;
    String left;
    String right;
    if (arrow >= 0) {
      left = rule.substring(1, lastNonBlank(rule, arrow));
      right = rule.substring(Cells.skipBlanks(rule, arrow + ARROW.length()) + 1, rule.length() - 1);
    } else {
      arrow = line.lastIndexOf(ARROW);
      String fault = arrow < 0 ? "the rule has no =>" : faultOfUnquoted(rule);
      if (fault != null) {
        sink.reject(number, line, fault);
        return;
      }
      left = line.substring(0, arrow).trim();
      right = line.substring(arrow + ARROW.length()).trim();
    }
    String phrase = unescape(left);
    String label = unescape(right);
    if (phrase == null || label == null) {
      sink.reject(
          number,
          line,
          "an escape is incomplete: \\u takes four hex digits, and a backslash is \\\\");
    } else if (phrase.isEmpty()) {
      sink.reject(number, line, "the phrase is empty");
    } else {
      sink.add(number, phrase, label);
    }
  }

  private @Nullable String faultOfUnquoted(String rule) {
    if (hasQuotedRules && (rule.startsWith("\"") || rule.endsWith("\""))) {
      return "a quoted rule must read \"a\" => \"b\", with nothing after it";
    }
    if (detected && rule.contains(",")) {
      return "a Solr rule among quoted mapping rules; quote both sides, or set the format option";
    }
    return null;
  }

  /** Returns null if an escape is incomplete. */
  private static @Nullable String unescape(String side) {
    StringBuilder plain = new StringBuilder(side.length());
    for (int i = 0; i < side.length(); i++) {
      if (side.charAt(i) != '\\') {
        plain.append(side.charAt(i));
      } else if (++i == side.length()) {
        return null;
      } else if (side.charAt(i) != 'u') {
        int letter = ESCAPE_LETTERS.indexOf(side.charAt(i));
        plain.append(letter < 0 ? side.charAt(i) : ESCAPED.charAt(letter));
      } else if (i + 4 < side.length()
          && side.substring(i + 1, i + 5).chars().allMatch(HexFormat::isHexDigit)) {
        plain.append((char) HexFormat.fromHexDigits(side, i + 1, i + 5));
        i += 4;
      } else {
        return null;
      }
    }
    return plain.toString();
  }
}
