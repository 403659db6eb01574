package io.phrasemark.match;

import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.count.HitCounter;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.text.PhraseEncoder;
import java.util.Objects;

/**
 * Tells which entries occur inside which others, by the matcher's rules. Entries with the same
 * phrase are duplicates, and not inside each other. Serves one thread.
 *
 * <pre>{@code
 * // With the entries "york" and "new york", numbered 0 and 1:
 * new NestedEntries(matcher).inside(1).count(0); // 1
 * }</pre>
 */
public final class NestedEntries {
  private final CompiledDictionary<?> entries;
  private final PhraseEncoder phrases;
  private final HitCounter counter;

  /** Prepares to look into a matcher's entries. */
  public NestedEntries(PhraseMatcher matcher) {
    CompiledText compiled = Objects.requireNonNull(matcher, "matcher").compiled();
    entries = compiled.entries();
    phrases = new PhraseEncoder(compiled.encoding());
    counter = new HitCounter(compiled, Overlaps.ALL);
  }

  /** Returns how often each shorter entry occurs in an entry's phrase. A removed entry has none. */
  public EntryCounts inside(int entry) {
    Objects.checkIndex(entry, entries.dictionary().size());
    return inside(entry, entry + 1);
  }

  /**
   * Returns how often each entry occurs inside all the others together. The cost is the length of
   * the phrases, however many pairs nest, unless the matcher folds or has a rule that drops hits.
   */
  public EntryCounts insideAll() {
    return inside(0, entries.dictionary().size());
  }

  private EntryCounts inside(int from, int to) {
    counter.reset();
    for (int entry = from; entry < to; entry++) {
      if (entries.isOn(entry)) {
        counter.addInside(entries.dictionary().phrase(entry), phrases);
      }
    }
    return EntryCounts.of(counter.counts());
  }
}
