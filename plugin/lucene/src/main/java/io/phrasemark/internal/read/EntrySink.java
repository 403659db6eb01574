package io.phrasemark.internal.read;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.EntryCollector;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Takes what is read from one source: entries, bad lines, doubts and decisions. */
final class EntrySink {
  /** A mistake that repeats on every line must not flood a server's log. */
  private static final int MAX_NOTES = 20;

  private final String source;
  private final EntryCollector entries;
  private final ReadingSettings settings;
  private int doubts;
  private int decisions;

  EntrySink(String source, EntryCollector entries, ReadingSettings settings) {
    this.source = source;
    this.entries = entries;
    this.settings = settings;
  }

  void add(int line, String phrase, String label) throws UnreadableTextException {
    add(line, phrase, label, PhraseDictionary.DEFAULT_TYPE, null);
  }

  void add(int line, String phrase, String label, String type, @Nullable CaseMode caseMode)
      throws UnreadableTextException {
    entries.add(phrase, label, type, caseMode, source, line);
    requireRoom(0);
  }

  /** Refuses the source unless the dictionary can take this many more entries. */
  void requireRoom(long more) throws UnreadableTextException {
    if (entries.size() + more > settings.maxEntries()) {
      throw new UnreadableTextException(
          String.format(
              Locale.ROOT,
              "the dictionary has more than the limit of %,d entries; raise maxEntries"
                  + " (max_entries, --max-entries) if that is intended",
              settings.maxEntries()));
    }
  }

  boolean isLenient() {
    return settings.lenient();
  }

  void reject(int line, String text, String reason) {
    entries.problems().add(new Problem(source, line, text, reason));
  }

  void doubt(int line, String text, String reason) {
    if (doubts++ < MAX_NOTES) {
      settings.listener().doubt(new Problem(source, line, text, reason));
    }
  }

  void decision(int line, String text, String reason) {
    if (decisions++ < MAX_NOTES) {
      settings.listener().decision(new Problem(source, line, text, reason));
    }
  }

  /** Returns an option's name as the host spells it. */
  String spell(String option) {
    return settings.spelling().apply(option);
  }

  /** Returns an option with a value, for a message. */
  String setting(String option, String value) {
    boolean bare = value.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    return spell(option) + "=" + (bare ? value : '"' + Cells.shown(value) + '"');
  }

  /** Proposes options to the listener, and returns them for a message. */
  String suggest(Map<String, String> options) {
    settings.listener().suggestion(source, options);
    return options.entrySet().stream()
        .map(option -> setting(option.getKey(), option.getValue()))
        .collect(Collectors.joining(" "));
  }
}
