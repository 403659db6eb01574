package io.phrasemark.internal.entries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Finds entries by label, in at most 12 bytes each, which are taken on first use. It is made of
 * ranges, each at least twice as large as the next, so a longer list of entries shares most of it.
 */
final class LabelIndex {
  private static final int NONE = -1;

  private final List<Range> ranges;

  LabelIndex(int size) {
    this(List.of(new Range(0, size)));
  }

  private LabelIndex(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** Returns the index of a list that begins with this one's entries. */
  LabelIndex extendedTo(int size) {
    int kept = ranges.size();
    int first = ranges.get(kept - 1).end;
    if (first == size) {
      return this;
    }
    while (kept > 0 && first - ranges.get(kept - 1).first < 2L * (size - first)) {
      first = ranges.get(--kept).first;
    }
    List<Range> longer = new ArrayList<>(ranges.subList(0, kept));
    longer.add(new Range(first, size));
    return new LabelIndex(longer);
  }

  /**
   * Returns, in order, some entries of a label that are not removed. Among them is the first of
   * each type. The label is as the pages have it.
   */
  int[] find(Entries entries, String label) {
    IntStream.Builder found = IntStream.builder();
    for (Range range : ranges) {
      range.groups(entries).find(entries, label, found);
    }
    int[] sorted = found.build().toArray();
    Arrays.sort(sorted);
    return sorted;
  }

  boolean hasType(Entries entries, String type) {
    return ranges.stream().anyMatch(range -> range.types(entries).contains(type));
  }

  long ramBytesUsed() {
    return ranges.stream().mapToLong(Range::ramBytesUsed).sum();
  }

  /** Its entries are the same in every list that shares it. */
  private static final class Range {
    private final int first;
    private final int end;
    private volatile @Nullable Groups groups;
    private volatile @Nullable Set<String> types;

    Range(int first, int end) {
      this.first = first;
      this.end = end;
    }

    Groups groups(Entries entries) {
      Groups known = groups;
      return known != null ? known : group(entries);
    }

    /** Threads wait for each other here, or each would take the memory. */
    private synchronized Groups group(Entries entries) {
      Groups known = groups;
      if (known == null) {
        known = new Groups(entries, first, end);
        groups = known;
      }
      return known;
    }

    Set<String> types(Entries entries) {
      Set<String> known = types;
      if (known == null) {
        known = IntStream.range(first, end).mapToObj(entries::type).collect(Collectors.toSet());
        types = known;
      }
      return known;
    }

    long ramBytesUsed() {
      Groups knownGroups = groups;
      Set<String> knownTypes = types;
      return (knownGroups == null ? 0 : knownGroups.ramBytesUsed())
          + (knownTypes == null
              ? 0
              : knownTypes.size() * RamUsageEstimator.HASHTABLE_RAM_BYTES_PER_ENTRY);
    }
  }

  /** A range's entries, grouped by label and type. */
  private static final class Groups {
    private final int first;

    /** Sorted: the label's hash in the upper half, and a group's first entry in the lower. */
    private final long[] keys;

    /** For each entry from the first, the next of its group. */
    private final int[] nextEntries;

    Groups(Entries entries, int first, int end) {
      this.first = first;
      long[] all = new long[end - first];
      Arrays.setAll(all, i -> key(entries.labelHash(first + i), first + i));
      Arrays.sort(all);
      nextEntries = new int[all.length];
      Arrays.fill(nextEntries, NONE);
      int kept = 0;
      for (int from = 0, to; from < all.length; from = to) {
        to = from + 1;
        while (to < all.length && hash(all[to]) == hash(all[from])) {
          to++;
        }
        Map<List<String>, Integer> lastOfGroup = new HashMap<>();
        for (int at = from; at < to; at++) {
          int entry = (int) all[at];
          Integer last =
              to - from == 1
                  ? null
                  : lastOfGroup.put(List.of(entries.label(entry), entries.type(entry)), entry);
          if (last == null) {
            all[kept++] = all[at];
          } else {
            nextEntries[last - first] = entry;
          }
        }
      }
      keys = kept == all.length ? all : Arrays.copyOf(all, kept);
    }

    void find(Entries entries, String label, IntConsumer found) {
      int hash = PackedStrings.hash(label);
      int at = Arrays.binarySearch(keys, key(hash, 0));
      for (at = at < 0 ? -at - 1 : at; at < keys.length && hash(keys[at]) == hash; at++) {
        int entry = (int) keys[at];
        while (entry != NONE && entries.isRemoved(entry)) {
          entry = nextEntries[entry - first];
        }
        if (entry != NONE && entries.hasBareLabel(entry, label)) {
          found.accept(entry);
        }
      }
    }

    private static long key(int hash, int entry) {
      return (long) hash << Integer.SIZE | entry;
    }

    private static int hash(long key) {
      return (int) (key >> Integer.SIZE);
    }

    long ramBytesUsed() {
      return RamUsageEstimator.sizeOf(keys) + RamUsageEstimator.sizeOf(nextEntries);
    }
  }
}
