package io.phrasemark.dictionary;

import java.util.Locale;

/** Takes what is read from one source: entries, bad lines, doubts and decisions. */
final class EntrySink {
  /** A mistake that repeats on every line must not flood a server's log. */
  private static final int MAX_NOTES = 20;

  private final String source;
  private final PhraseDictionary.Builder builder;
  private final int maxEntries;
  private final ReadingListener listener;
  private int doubts;
  private int decisions;

  EntrySink(
      String source, PhraseDictionary.Builder builder, int maxEntries, ReadingListener listener) {
    this.source = source;
    this.builder = builder;
    this.maxEntries = maxEntries;
    this.listener = listener;
  }

  void add(int line, String phrase, String label, String type) throws UnreadableTextException {
    builder.add(phrase, label, type, source, line);
    requireRoom(0);
  }

  /** Refuses the source unless the dictionary can take this many more entries. */
  void requireRoom(long entries) throws UnreadableTextException {
    if (builder.size() + entries > maxEntries) {
      throw new UnreadableTextException(
          String.format(
              Locale.ROOT,
              "the dictionary has more than the limit of %,d entries; raise maxEntries"
                  + " (max_entries, --max-entries) if that is intended",
              maxEntries));
    }
  }

  void reject(int line, String text, String reason) {
    builder.problems().add(new Problem(source, line, text, reason));
  }

  void doubt(int line, String text, String reason) {
    if (doubts++ < MAX_NOTES) {
      listener.doubt(new Problem(source, line, text, reason));
    }
  }

  void decision(int line, String text, String reason) {
    if (decisions++ < MAX_NOTES) {
      listener.decision(new Problem(source, line, text, reason));
    }
  }
}
