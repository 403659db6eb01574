package io.phrasemark.internal.entries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;

/** Each entry's source and line, stored once for each run of entries on consecutive lines. */
final class Origins {
  private final int[] firstEntries;
  private final int[] firstLines;
  private final List<String> sources;

  private Origins(int[] firstEntries, int[] firstLines, List<String> sources) {
    this.firstEntries = firstEntries;
    this.firstLines = firstLines;
    this.sources = sources;
  }

  String source(int entry) {
    return sources.get(run(entry));
  }

  int line(int entry) {
    int run = run(entry);
    return firstLines[run] + entry - firstEntries[run];
  }

  private int run(int entry) {
    assert firstEntries[0] == 0;
    int found = Arrays.binarySearch(firstEntries, entry);
    // A miss gives -(insertion point) - 1, and the run is the one before that point.
    return found >= 0 ? found : -found - 2;
  }

  long ramBytesUsed() {
    return 2 * RamUsageEstimator.sizeOf(firstEntries)
        + (long) sources.size() * RamUsageEstimator.NUM_BYTES_OBJECT_REF;
  }

  Builder toBuilder() {
    Builder builder = new Builder();
    builder.sources.addAll(sources);
    builder.firstEntries = firstEntries.clone();
    builder.firstLines = firstLines.clone();
    return builder;
  }

  static final class Builder {
    private final List<String> sources = new ArrayList<>();
    private int[] firstEntries = new int[1];
    private int[] firstLines = new int[1];

    void add(int entry, String source, int line) {
      int last = sources.size() - 1;
      if (last >= 0
          && line - firstLines[last] == entry - firstEntries[last]
          && source.equals(sources.get(last))) {
        return;
      }
      sources.add(source);
      firstEntries = ArrayUtil.grow(firstEntries, sources.size());
      firstLines = ArrayUtil.grow(firstLines, sources.size());
      firstEntries[last + 1] = entry;
      firstLines[last + 1] = line;
    }

    Origins build() {
      int runs = sources.size();
      return new Origins(
          Arrays.copyOf(firstEntries, runs), Arrays.copyOf(firstLines, runs), List.copyOf(sources));
    }
  }
}
