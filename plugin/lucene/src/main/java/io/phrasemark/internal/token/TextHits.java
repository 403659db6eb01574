package io.phrasemark.internal.token;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.HitScanner;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.match.HitListener;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The hits in the text that a tap shows, in order and with the offsets of the original text. The
 * text is scanned a chunk at a time, so most hits are known before their tokens are.
 */
final class TextHits extends TextWatcher implements HitListener {
  private static final int USUAL_CAPACITY = 4096;

  private final BufferLimit limit;

  /** Both null between streams. */
  private @Nullable CompiledText compiled;

  private @Nullable HitScanner scanner;

  private int[] starts = new int[16];
  private int[] ends = new int[16];
  private int[] entries = new int[16];
  private int head;
  private int tail;

  /** Every hit that starts before this offset has been queued. */
  private long settled;

  /** Whether the scanner's window has text that it has not been asked to scan. */
  private boolean unscanned;

  @SuppressWarnings("UnusedVariable") // Storing it keeps the compiler from dropping the reads.
  private int prefetched;

  TextHits(BufferLimit limit) {
    this.limit = limit;
  }

  void open(CompiledText dictionary, Overlaps overlaps, Reports reports) {
    assert scanner == null;
    compiled = dictionary;
    scanner = dictionary.scanners().take();
    scanner.start(overlaps, reports);
    settled = 0;
    unscanned = false;
  }

  void close() {
    if (compiled != null && scanner != null) {
      scanner.clear();
      compiled.scanners().giveBack(scanner);
    }
    compiled = null;
    scanner = null;
    detach();
    head = 0;
    tail = 0;
    if (starts.length > USUAL_CAPACITY) {
      resize(USUAL_CAPACITY);
    }
  }

  /**
   * Only stores a chunk, since the tokenizer's read calls this, and the compiler makes a slower
   * tokenizer if it inlines a scan there. The chunk before has nearly always been scanned by now.
   * If not, it must be, or a text without tokens would pile up.
   */
  @Override
  void see(char[] chars, int from, int count, boolean last) {
    // Within scan, this condition would share its profile with callers for which it always holds.
    if (unscanned) {
      scan();
    }
    Objects.requireNonNull(scanner).window().append(chars, from, count, last);
    unscanned = true;
  }

  /** Queues the hits in the text that has been seen since the last call. */
  void scan() {
    HitScanner open = Objects.requireNonNull(scanner);
    int known = size();
    for (boolean more = true; more; ) {
      more = open.advance(this);
    }
    unscanned = false;
    settled = open.isFinished() ? Long.MAX_VALUE : tap().correct(open.settledOffset());
    prefetched = dictionary().prefetchLabels(entries, head + known, tail);
  }

  @Override
  public void hit(long start, long end, int entry) {
    limit.check(size() + 1);
    if (tail == starts.length) {
      resize(size() > tail / 2 ? 2 * tail : tail);
    }
    starts[tail] = tap().correct(start);
    ends[tail] = tap().correct(end);
    entries[tail++] = entry;
  }

  private void resize(int capacity) {
    starts = moved(starts, capacity);
    ends = moved(ends, capacity);
    entries = moved(entries, capacity);
    tail -= head;
    head = 0;
  }

  private int[] moved(int[] values, int capacity) {
    int[] target = capacity == values.length ? values : new int[capacity];
    System.arraycopy(values, head, target, 0, size());
    return target;
  }

  /** Returns an offset before which no hit starts that has not been removed. */
  long earliestStart() {
    return head < tail ? starts[head] : settled;
  }

  /**
   * Returns whether the hit so many after the first starts before an offset; reads ahead to tell.
   */
  boolean startsBefore(int index, long offset) throws IOException {
    while (index >= size() && settled < offset) {
      if (!unscanned) {
        tap().readAhead();
      }
      scan();
    }
    return index < size() && starts[head + index] < offset;
  }

  private int size() {
    return tail - head;
  }

  int start(int index) {
    return starts[head + index];
  }

  int end(int index) {
    return ends[head + index];
  }

  Entries dictionary() {
    return Objects.requireNonNull(compiled).entries().dictionary();
  }

  /** Removes the first hit, and returns its entry. */
  int removeFirst() {
    assert head < tail;
    return entries[head++];
  }
}
