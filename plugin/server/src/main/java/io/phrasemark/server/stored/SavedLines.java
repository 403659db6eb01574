package io.phrasemark.server.stored;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.EntryCollector;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The tab-separated lines in which a dictionary is shown, and from which it comes back whole.
 *
 * <p>The reader of tables tidies cells and fills in empty ones, so these lines have a reader of
 * their own. It takes only what {@link #of} writes. An entry that tidying would alter has a fourth
 * cell, which the reader of tables refuses, so no line means one thing here and another there.
 */
final class SavedLines {
  /** The reading options with which the lines are sent back. */
  static final Map<String, String> OPTIONS = Map.of("format", "tsv", "header", "false");

  private static final String NO_CASE_RULE = "default";

  private static final Pattern UNTIDY =
      Pattern.compile(
          "^$|^[\\p{Z}\\u200B\\uFEFF]|[\\p{Z}\\u200B\\uFEFF]$|[\\p{Cc}\\u00A0\\u2007\\u202F]");

  private SavedLines() {}

  /** Returns an entry's phrase, label, type and case, less the cells that only repeat a default. */
  static String of(StoredEntry entry) {
    List<String> cells = new ArrayList<>(List.of(entry.phrase(), entry.label(), entry.type()));
    if (entry.caseMode() != null || cells.stream().anyMatch(SavedLines::isUntidy)) {
      cells.add(nameOf(entry.caseMode()));
    } else if (!entry.hasType()) {
      cells = cells.subList(0, entry.hasLabel() || needsQuotes(entry.phrase()) ? 2 : 1);
    }
    return cells.stream()
        .map(cell -> needsQuotes(cell) ? '"' + cell.replace("\"", "\"\"") + '"' : cell)
        .collect(Collectors.joining("\t"));
  }

  private static String nameOf(@Nullable CaseMode mode) {
    return mode == null ? NO_CASE_RULE : mode.name().toLowerCase(Locale.ROOT);
  }

  private static boolean isUntidy(String cell) {
    return UNTIDY.matcher(cell).find()
        || Normalizer.normalize(cell, Normalizer.Form.NFC).length() < cell.length();
  }

  private static boolean needsQuotes(String cell) {
    return cell.isEmpty()
        || cell.startsWith("\"")
        || cell.startsWith("#")
        || cell.chars().anyMatch(c -> c == '\t' || c == '\n' || c == '\r');
  }

  /** Returns the entries of texts with one or more lines each, or null unless all are ours. */
  static @Nullable PhraseDictionary read(String name, List<String> texts, LongConsumer onGrowth) {
    EntryCollector entries = new EntryCollector();
    entries.onGrowth(onGrowth);
    for (String text : texts) {
      for (int start = 0; start < text.length(); ) {
        List<String> cells = new ArrayList<>();
        int end = split(text, start, cells);
        StoredEntry entry = entry(cells);
        if (!of(entry).equals(text.substring(start, end))) {
          return null;
        }
        entries.add(
            entry.phrase(),
            entry.label(),
            entry.type(),
            entry.caseMode(),
            name,
            entries.size() + 1);
        start = end + 1;
      }
    }
    return PhraseDictionary.of(entries.entries(entries.problems().report(false)));
  }

  /** Returns the entry of one line, or null if the text has more than one. */
  static @Nullable StoredEntry parse(String line) {
    List<String> cells = new ArrayList<>();
    return split(line, 0, cells) == line.length() ? entry(cells) : null;
  }

  /** Collects the first four cells of a line, and returns where the last of them ends. */
  private static int split(String text, int start, List<String> cells) {
    int at = start - 1;
    do {
      int from = ++at;
      boolean quoted = text.startsWith("\"", from);
      for (boolean open = false; at < text.length(); at++) {
        char c = text.charAt(at);
        open ^= quoted && c == '"';
        if (!open && (c == '\t' || c == '\n')) {
          break;
        }
      }
      cells.add(
          quoted && at > from + 1
              ? text.substring(from + 1, at - 1).replace("\"\"", "\"")
              : text.substring(from, at));
    } while (text.startsWith("\t", at) && cells.size() < 4);
    // A fifth cell must not pass for the next line.
    return text.startsWith("\t", at) ? at + 1 : at;
  }

  private static StoredEntry entry(List<String> cells) {
    return new StoredEntry(
        cells.get(0),
        cells.get(cells.size() > 1 ? 1 : 0),
        cells.size() > 2 ? cells.get(2) : PhraseDictionary.DEFAULT_TYPE,
        StoredEntry.CASE_MODES.stream()
            .filter(mode -> cells.size() > 3 && nameOf(mode).equals(cells.get(3)))
            .findAny()
            .orElse(null));
  }
}
