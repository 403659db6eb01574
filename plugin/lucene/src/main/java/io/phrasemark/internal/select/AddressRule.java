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

  /** A comma ends a host, but not a path. Punctuation at the end belongs to the sentence. */
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?iU)(?<![\\w.%+-])[\\w.%+-]++@(?:[\\w-]++\\.)+\\p{L}{2,}+"
              + "|(?<![a-z0-9])(?:[a-z][a-z0-9+]*+://|www\\.|mailto:)[^/?#,;]*(?:[/?#].*)?(?<![.,;:!?'’)\\]}])");

  /** What shows a URL whose beginning is out of reach: a parameter, or an escaped byte. */
  private static final Pattern QUERY = Pattern.compile("[?&]\\w++=|%\\p{XDigit}{2}");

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
    if ((from == start && to <= end + 1) || !hasMarkOfAddress(text, from, to)) {
      return false;
    }
    StringBuilder run = new StringBuilder();
    for (long at = from; at < to; at++) {
      run.append(text.charAt(at));
    }
    if (start - from == REACH && QUERY.matcher(run).find()) {
      return true;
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

  /**
   * Spares the patterns the long runs of a table or a log. A run with white space is no address.
   */
  private static boolean hasMarkOfAddress(TextView text, long from, long to) {
    boolean marked = false;
    char previous = 0;
    for (long at = from; at < to; at++) {
      char c = Chars.fold(text.charAt(at));
      if (!mayBeInAddress(c)) {
        return false;
      }
      marked |=
          c == '@'
              || c == '%'
              || c == '='
              || (c == '/' && previous == ':')
              || (c == '.' && previous == 'w')
              || (c == ':' && previous == 'o');
      previous = c;
    }
    return marked;
  }

  /** Scripts without spaces run right up to an address, so their characters end one. */
  private static boolean mayBeInAddress(char c) {
    return c <= '~'
        ? c > ' ' && c != '"' && c != '<' && c != '>' && c != '|'
        : Chars.isWordPart(c) || Chars.isCombining(c);
  }
}
