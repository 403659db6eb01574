package io.phrasemark.internal.select;

import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.TextView;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds out whether a hit lies inside a URL or an e-mail address. A URL has a scheme or begins with
 * "www.", since a bare name with a dot may as well be Node.js.
 */
final class AddressRule {
  private static final int REACH = TextView.CONTEXT;
  private static final String TAIL = ".*[^.,;:!?'’)\\]}]";
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?iU)(?<![\\w.%+-])[\\w.%+-]++@[\\w-]++(?:\\.[\\w-]++)++"
              + "|(?<![a-z0-9])(?:[a-z][a-z0-9+]*+://|www\\.|mailto:)"
              + TAIL);

  /** Stands for the beginning of a URL that is out of reach: what is in reach looks like a path. */
  private static final Pattern PATH = Pattern.compile("[/=%]");

  private AddressRule() {}

  static boolean isInsideAddress(TextView text, long start, long end) {
    long from = start;
    while (start - from < REACH && mayBeInAddress(text.charAt(from - 1))) {
      from--;
    }
    long to = end;
    while (to - end < REACH && mayBeInAddress(text.charAt(to))) {
      to++;
    }
    // Most hits have white space on both sides, or one mark of punctuation.
    if (from == start && to <= end + 1) {
      return false;
    }
    StringBuilder run = new StringBuilder();
    for (long at = from; at < to; at++) {
      if (!mayBeInAddress(text.charAt(at))) {
        return false;
      }
      run.append(text.charAt(at));
    }
    if (start - from == REACH && PATH.matcher(run).find()) {
      return true;
    }
    if (run.indexOf("@") < 0 && run.indexOf(":") < 0 && run.indexOf(".") < 0) {
      return false;
    }
    for (Matcher address = ADDRESS.matcher(run); address.find(); ) {
      long first = from + address.start();
      long last = from + address.end();
      if (first <= start && end <= last) {
        return first < start || end < last;
      }
    }
    return false;
  }

  /** Scripts without spaces run right up to an address, so their characters end one. */
  private static boolean mayBeInAddress(char c) {
    return c <= '~'
        ? c > ' ' && c != '"' && c != '<' && c != '>'
        : Chars.isWordPart(c) || Chars.isCombining(c);
  }
}
