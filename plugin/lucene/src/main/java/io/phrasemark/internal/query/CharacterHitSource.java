package io.phrasemark.internal.query;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.TextSource;
import io.phrasemark.match.Overlaps;

/** Finds a dictionary's phrases in the characters of the text. */
public record CharacterHitSource(CompiledText compiled, Overlaps overlaps) implements EntryFinder {
  /** How far beyond the limit the text is read, so that a phrase may cross it. */
  private static final int READ_AHEAD = 4096;

  @Override
  public void find(FieldText text, EntrySink hits) {
    for (int i = 0; i < text.values().size() && text.limit(i) > 0 && !hits.isPast(i, 0); i++) {
      text.budget().checkTime();
      collect(i, text.values().get(i), text.limit(i), hits);
    }
  }

  private void collect(int valueIndex, String value, int limit, EntrySink hits) {
    boolean cut = value.length() - READ_AHEAD > limit;
    String scanned = cut ? value.substring(0, limit + READ_AHEAD) : value;
    // The cut is no true word edge, and may halve a surrogate pair, so nothing may end there.
    int maxEnd = cut ? scanned.length() - 2 : scanned.length();
    Entries dictionary = compiled.dictionary();
    compiled.scan(
        TextSource.of(scanned),
        overlaps,
        Reports.LABELS_AND_TYPES,
        (start, end, entry) -> {
          if (start >= limit || hits.isPast(valueIndex, (int) start)) {
            return false;
          }
          if (end <= maxEnd && dictionary.labelLength(entry) > 0) {
            hits.addEntry(valueIndex, (int) start, (int) end, dictionary, entry);
          }
          return true;
        });
  }
}
