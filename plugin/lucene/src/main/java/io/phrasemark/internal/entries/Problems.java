package io.phrasemark.internal.entries;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Collects the bad entries of one step of loading, so that they are reported together. */
public final class Problems {
  private static final int KEPT = 1000;
  private static final int QUOTED_CODE_POINTS = 80;
  private static final int KEPT_CHARS = Limits.MAX_PHRASE_CHARS;

  private final List<Problem> first = new ArrayList<>();
  private long total;

  /** Notes a problem. Beyond a thousand they are only counted. */
  public void add(Problem problem) {
    if (total++ < KEPT) {
      // A bad line can be a megabyte long.
      String text = problem.text().substring(0, Math.min(problem.text().length(), KEPT_CHARS));
      first.add(new Problem(problem.source(), problem.line(), text, problem.reason()));
    }
  }

  /** Returns the first thousand problems. */
  public List<Problem> first() {
    return List.copyOf(first);
  }

  /** Returns how many problems were noted. */
  public long count() {
    return total;
  }

  /** Returns the error for problems that not even a lenient step survives, followed by these. */
  public DictionaryException after(List<Problem> fatal) {
    List<Problem> all = new ArrayList<>(fatal);
    all.addAll(first);
    return new DictionaryException(all, fatal.size() + total);
  }

  /**
   * Ends the step. If lenient, logs the problems as a warning and returns them.
   *
   * @throws DictionaryException if there are any and the step is not lenient
   */
  public List<Problem> report(boolean lenient) {
    return report(lenient, Problems::log);
  }

  static void log(String warning) {
    System.getLogger("io.phrasemark").log(System.Logger.Level.WARNING, warning);
  }

  /** Ends the step as {@link #report(boolean)} does, but gives the warning to someone else. */
  public List<Problem> report(boolean lenient, Consumer<String> warnings) {
    if (total > 0 && !lenient) {
      throw new DictionaryException(first, total);
    }
    if (total > 0) {
      warnings.accept("Skipped " + new DictionaryException(first, total).getMessage());
    }
    return first();
  }

  /** Returns a text cut short, and free of what would break a log line or drive a terminal. */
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
