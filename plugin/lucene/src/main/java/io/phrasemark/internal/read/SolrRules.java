package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads Solr synonym rules, as Lucene's SolrSynonymParser does when it does not expand. */
final class SolrRules {
  /**
   * What this format spoils: the mapping format's escape of a character, in which it sees a plain
   * "u"; and a comma as in "1,000", ":,(" or alone, but not as in ":), :-)" or "tv,television,".
   */
  private static final Pattern ABOUT_CHARACTERS =
      Pattern.compile(
          "(?U)(?<!\\\\)\\\\u\\p{XDigit}{4}|\\d,\\d"
              + "|(?:^|=>)[^\\w,\\\\=]*+,(?:\\S|\\s*+(?:=>|$))|\\w,[^\\w\\s,=]++\\s*+(?:=>|$)");

  private final EntrySink sink;

  SolrRules(EntrySink sink) {
    this.sink = sink;
    sink.decision(0, "", "read as solr");
  }

  void read(LineReader lines) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.startsWith("#") && !isIndentedComment(line)) {
        readRule(lines.number(), line);
      }
    }
  }

  /** Indenting is how a rule gets to start with #, so only # and words is a comment here. */
  static boolean isIndentedComment(String line) {
    int hash = Cells.skipBlanks(line, 0);
    if (!line.startsWith("#", hash)) {
      return false;
    }
    int next = Cells.skipBlanks(line, hash + 1);
    return next == line.length()
        || (next > hash + 1 && !line.startsWith("=>", next) && !line.startsWith(",", next));
  }

  /** Returns whether a line with an arrow is evidently about characters, commas among them. */
  static boolean wouldSpoil(String rule) {
    return ABOUT_CHARACTERS.matcher(rule).find();
  }

  private void readRule(int number, String line) throws UnreadableTextException {
    List<List<String>> sides = split(line);
    List<String> phrases = sides.get(0);
    if (sides.size() > 2) {
      sink.reject(
          number, line, "the rule has more than one =>; write \\=> to mean those characters");
      return;
    }
    if (phrases.isEmpty()) {
      if (sides.size() > 1) {
        sink.reject(number, line, "the phrase is empty");
      }
      return;
    }
    List<String> labels =
        sides.size() == 1
            ? phrases.subList(0, 1)
            : sides.get(1).isEmpty() ? List.of("") : sides.get(1);
    if (chars(phrases) * labels.size() + chars(labels) * phrases.size()
        > Limits.MAX_EXPANDED_CHARS) {
      sink.reject(number, line, "the rule's phrases times its labels exceed the limit of 16 MB");
      return;
    }
    for (String phrase : phrases) {
      for (String label : labels) {
        sink.add(number, phrase, label);
      }
    }
  }

  private static long chars(List<String> items) {
    return items.stream().mapToLong(String::length).sum();
  }

  /** Returns the items on each side of each arrow, unescaped, without the empty ones. */
  private static List<List<String>> split(String line) {
    List<List<String>> sides = new ArrayList<>(2);
    List<String> side = new ArrayList<>();
    sides.add(side);
    StringBuilder item = new StringBuilder();
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == ',') {
        endItem(item, side);
      } else if (line.startsWith("=>", i)) {
        endItem(item, side);
        side = new ArrayList<>();
        sides.add(side);
        i++;
      } else {
        item.append(c == '\\' && i + 1 < line.length() ? line.charAt(++i) : c);
      }
    }
    endItem(item, side);
    return sides;
  }

  private static void endItem(StringBuilder item, List<String> side) {
    String cleaned = Cells.clean(item.toString());
    if (!cleaned.isEmpty()) {
      side.add(cleaned);
    }
    item.setLength(0);
  }
}
