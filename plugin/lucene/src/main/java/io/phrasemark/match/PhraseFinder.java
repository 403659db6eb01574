package io.phrasemark.match;

import io.phrasemark.internal.count.HitDetector;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.TextSource;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/**
 * Tells whether a text has any hit, and where each entry starts in it. A finder serves one thread,
 * for any number of texts. It closes no reader.
 *
 * <pre>{@code
 * PhraseFinder blockList = new PhraseFinder(matcher);
 * if (blockList.anyMatch(comment)) {
 *   reject(comment);
 * }
 * }</pre>
 */
public final class PhraseFinder {
  private final CompiledText compiled;
  private final HitDetector detector;

  /** Makes a finder of a matcher's entries. */
  public PhraseFinder(PhraseMatcher matcher) {
    compiled = Objects.requireNonNull(matcher, "matcher").compiled();
    detector = new HitDetector(compiled);
  }

  /** Returns whether any entry occurs in a text. Stops soon after the first hit. */
  public boolean anyMatch(CharSequence text) {
    return detector.hasHit(TextSource.of(text));
  }

  /** Returns whether any entry occurs in a stream. Stops reading soon after the first hit. */
  public boolean anyMatch(Reader reader) throws IOException {
    return detector.hasHit(TextSource.of(reader));
  }

  /**
   * Returns the rising start offsets of every hit, by the number of each entry that occurs. Entries
   * with the same phrase each get their own.
   */
  public SortedMap<Integer, long[]> starts(CharSequence text) {
    return starts(TextSource.of(text));
  }

  /** Returns the {@linkplain #starts(CharSequence) starts} in a stream; memory grows with them. */
  public SortedMap<Integer, long[]> starts(Reader reader) throws IOException {
    return starts(TextSource.of(reader));
  }

  private <E extends Exception> SortedMap<Integer, long[]> starts(TextSource<E> text) throws E {
    Map<Integer, LongStream.Builder> byEntry = new HashMap<>();
    compiled.scan(
        text,
        Overlaps.ALL,
        Reports.ENTRIES,
        (start, end, entry) -> {
          byEntry.computeIfAbsent(entry, unused -> LongStream.builder()).accept(start);
          return true;
        });
    SortedMap<Integer, long[]> starts = new TreeMap<>();
    byEntry.forEach((entry, offsets) -> starts.put(entry, offsets.build().toArray()));
    return starts;
  }
}
