package io.phrasemark.cli.check;

import io.phrasemark.cli.console.UserText;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One phrase's hits in a sample of text: how many, how they are spelt, and one of each in context.
 */
final class SampleHits {
  private static final int CONTEXT_CHARS = 30;
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");

  /** The first entry that has the phrase. */
  final int entry;

  long count;

  /** The hits that have small letters and no capital. */
  long lowerCase;

  String firstContext = "";
  String lowerCaseContext = "";

  SampleHits(int entry) {
    this.entry = entry;
  }

  void add(String text, int start, int end) {
    if (count++ == 0) {
      firstContext = context(text, start, end);
    }
    if (isLowerCase(text.substring(start, end)) && lowerCase++ == 0) {
      lowerCaseContext = context(text, start, end);
    }
  }

  boolean areMostlyLowerCase() {
    return 2 * lowerCase > count;
  }

  static boolean hasCapital(String text) {
    return !text.equals(text.toLowerCase(Locale.ROOT));
  }

  private static boolean isLowerCase(String text) {
    return !hasCapital(text) && !text.equals(text.toUpperCase(Locale.ROOT));
  }

  /** Returns one line, such as {@code ...took a [bath] and...}. */
  private static String context(String text, int start, int end) {
    int from = Math.max(0, start - CONTEXT_CHARS);
    int to = Math.min(text.length(), end + CONTEXT_CHARS);
    from += from < start && Character.isLowSurrogate(text.charAt(from)) ? 1 : 0;
    to -= to > end && Character.isHighSurrogate(text.charAt(to - 1)) ? 1 : 0;
    String line =
        (text.substring(from, start) + "[" + text.substring(start, end) + "]")
            + text.substring(end, to);
    return (from > 0 ? "..." : "")
        + UserText.visible(SPACES.matcher(line).replaceAll(" ").strip())
        + (to < text.length() ? "..." : "");
  }
}
