package io.phrasemark.match;

import io.phrasemark.internal.count.Tally;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How often each entry of a dictionary occurs. Entries are known by their numbers, and those with
 * the same phrase are counted separately. Immutable; its size is that of the entries that occur.
 */
public final class EntryCounts {
  private final int[] entries;
  private final long[] counts;

  private EntryCounts(int[] entries, long[] counts) {
    this.entries = entries;
    this.counts = counts;
  }

  /** Copies a tally by entry. */
  static EntryCounts of(Tally tally) {
    int[] entries = new int[tally.size()];
    Arrays.setAll(entries, tally::key);
    Arrays.sort(entries);
    long[] counts = new long[entries.length];
    Arrays.setAll(counts, i -> tally.get(entries[i]));
    return new EntryCounts(entries, counts);
  }

  /** Returns an entry's number of occurrences, which may be 0. */
  public long count(int entry) {
    int index = Arrays.binarySearch(entries, entry);
    return index < 0 ? 0 : counts[index];
  }

  /** Returns the sum of all entries' counts. */
  public long total() {
    return Arrays.stream(counts).sum();
  }

  /** Returns how many entries occur. */
  public int size() {
    return entries.length;
  }

  /** Returns the entries that occur, in dictionary order. */
  public int[] entries() {
    return entries.clone();
  }

  /**
   * Returns at most {@code n} entries that occur: most frequent first, then in dictionary order.
   */
  public int[] top(int n) {
    if (n < 0) {
      throw new IllegalArgumentException("the number of top entries is negative: " + n);
    }
    return IntStream.range(0, entries.length)
        .boxed()
        .sorted(Comparator.comparingLong(index -> -counts[index]))
        .limit(n)
        .mapToInt(index -> entries[index])
        .toArray();
  }

  @Override
  public String toString() {
    return IntStream.range(0, entries.length)
        .mapToObj(index -> entries[index] + "=" + counts[index])
        .toList()
        .toString();
  }
}
