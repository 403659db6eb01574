package io.phrasemark.cli.check;

import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.UserText;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The layout of {@code check}'s output: sections that each give a count and their first items. */
final class CheckReport {
  private final Terminal terminal;
  private final PhraseDictionary dictionary;
  private final int limit;

  CheckReport(Terminal terminal, PhraseDictionary dictionary, int limit) {
    this.terminal = terminal;
    this.dictionary = dictionary;
    this.limit = limit;
  }

  void line(String line) throws IOException {
    terminal.println(line);
  }

  void section(String title, List<String> items) throws IOException {
    section(title, items.size(), items.stream());
  }

  /** Prints a section. Items beyond the limit are never asked for. */
  void section(String title, long count, Stream<String> items) throws IOException {
    line(title + ": " + count);
    long shown = 0;
    for (Iterator<String> it = items.iterator(); shown < limit && it.hasNext(); shown++) {
      line("  " + it.next());
    }
    if (shown < count) {
      line("  and " + (count - shown) + " more" + (shown == limit ? " (see --limit)" : ""));
    }
  }

  /** Names an entry, as in {@code places.tsv, line 3: "York"}. */
  String describe(int entry) {
    return where(entry) + ": " + UserText.quote(dictionary.phrase(entry));
  }

  /** Names an entry after another, as in {@code "York" (line 3)}; its file only if that differs. */
  String describeBeside(int entry, int other) {
    boolean sameFile = dictionary.source(entry).equals(dictionary.source(other));
    String where = sameFile ? "line " + dictionary.line(entry) : where(entry);
    return UserText.quote(dictionary.phrase(entry)) + " (" + where + ")";
  }

  private String where(int entry) {
    return dictionary.source(entry) + ", line " + dictionary.line(entry);
  }

  static String counted(long count, String one, String several) {
    return count + " " + (count == 1 ? one : several);
  }
}
