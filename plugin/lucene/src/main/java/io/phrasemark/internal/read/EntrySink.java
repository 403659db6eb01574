package io.phrasemark.internal.read;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.EntryCollector;
import io.phrasemark.internal.entries.Limits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes what is read from one source: entries, bad lines, doubts and decisions. */
final class EntrySink {
  /** A mistake that repeats on every line must not flood a server's log. */
  private static final int MAX_NOTES = 20;

  private static final Pattern OPTION = Pattern.compile("\\{(\\w+)=?([^}]*)}");

  private final String source;
  private final EntryCollector entries;
  private final ReadingSettings settings;
  private final ReadingListener listener;
  private final boolean keepsEntities;
  private final int maxEntries;
  private int doubts;
  private int decisions;

  EntrySink(
      String source,
      EntryCollector entries,
      ReadingSettings settings,
      ReadingListener listener,
      boolean keepsEntities) {
    this.keepsEntities = keepsEntities;
    this.source = source;
    this.entries = entries;
    this.settings = settings;
    this.listener = listener;
    this.maxEntries =
        settings.get(ReadingOption.MAX_ENTRIES, Integer.class, Limits.DEFAULT_MAX_ENTRIES);
  }

  void add(int line, String phrase, String label) throws UnreadableTextException {
    add(line, phrase, label, Entries.DEFAULT_TYPE, null);
  }

  void add(int line, String phrase, String label, String type, @Nullable CaseMode caseMode)
      throws UnreadableTextException {
    entries.add(phrase, label, type, caseMode, source, line);
    requireRoom(0);
  }

  void describe(int line, EntityData data) {
    if (keepsEntities) {
      entries.describe(data, source, line);
    }
  }

  /** Refuses the source unless the dictionary can take this many more entries. */
  void requireRoom(long more) throws UnreadableTextException {
    if (entries.size() + more > maxEntries) {
      throw new UnreadableTextException(
          String.format(
              Locale.ROOT,
              "the dictionary has more than the limit of %,d entries; raise maxEntries"
                  + " (max_entries, --max-entries) if that is intended",
              maxEntries));
    }
  }

  boolean isLenient() {
    return settings.lenient();
  }

  void reject(int line, String text, String reason) {
    entries.problems().add(new Problem(source, line, text, reason));
  }

  /** Warns, in words that are {@linkplain #spell spelt} for the host. */
  void doubt(int line, String text, String template, Object... quoted) {
    if (doubts++ < MAX_NOTES) {
      listener.doubt(new Problem(source, line, text, spell(template, quoted)));
    }
  }

  void decision(int line, String text, String reason) {
    if (decisions++ < MAX_NOTES) {
      listener.decision(new Problem(source, line, text, reason));
    }
  }

  /**
   * Returns a message with each <code>{name}</code> or <code>{name=value}</code> of an option as
   * the host spells it, and each %s filled in. Text from a file must never be part of the template.
   */
  String spell(String template, Object... quoted) {
    Matcher options = OPTION.matcher(template);
    return options
        .replaceAll(option -> setting(option.group(1), option.group(2)))
        .formatted(quoted);
  }

  /** Returns an option with a value, for a message. */
  String setting(ReadingOption option, String value) {
    return setting(option.key, value);
  }

  private String setting(String option, String value) {
    boolean bare = value.codePoints().allMatch(c -> Character.isLetterOrDigit(c) || c == '_');
    String shown = bare ? value : '"' + Cells.shown(value) + '"';
    return settings.spelling().apply(option) + (value.isEmpty() ? "" : "=" + shown);
  }
}
