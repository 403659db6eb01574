package io.phrasemark.internal.compiled;

import io.phrasemark.internal.entries.Entries;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a range's entries by their phrases, in eight bytes each and with no copy of a phrase. */
final class PhraseIndex {
  private final int firstEntry;
  private final int endEntry;

  /** Sorted; a phrase's hash in the upper half and its entry in the lower. Made on first use. */
  private volatile long @Nullable [] keys;

  PhraseIndex(int firstEntry, int endEntry) {
    this.firstEntry = firstEntry;
    this.endEntry = endEntry;
  }

  /**
   * Visits the entries with exactly this phrase. The range must be the same in every dictionary.
   */
  void find(Entries dictionary, String phrase, IntConsumer entries) {
    long[] sorted = keys;
    if (sorted == null) {
      sorted =
          IntStream.range(firstEntry, endEntry)
              .mapToLong(entry -> key(dictionary.phrase(entry), entry))
              .toArray();
      Arrays.sort(sorted);
      keys = sorted;
    }
    int found = Arrays.binarySearch(sorted, key(phrase, 0));
    long last = key(phrase, Integer.MAX_VALUE);
    for (int at = found >= 0 ? found : -found - 1; at < sorted.length && sorted[at] <= last; at++) {
      if (dictionary.phrase((int) sorted[at]).equals(phrase)) {
        entries.accept((int) sorted[at]);
      }
    }
  }

  private static long key(String phrase, int entry) {
    return (long) phrase.hashCode() << Integer.SIZE | entry;
  }
}
