package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.count.KeptHits;
import io.phrasemark.internal.count.StateVisits;
import io.phrasemark.internal.scan.TextCursor;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;

/**
 * Counts each entry's occurrences over one text or many. Counting every hit costs the same for each
 * character, however many hits end there.
 *
 * <p>A counter serves one thread. Making one takes time and memory in proportion to the dictionary,
 * but nothing after that does: keep it, and {@link #reset} it between texts that count apart.
 */
public final class PhraseCounter {
  /** One way of counting. */
  @InternalApi
  public interface Method {
    void add(CharSequence text) throws IOException;

    void add(Reader reader) throws IOException;

    EntryCounts counts();

    void reset();
  }

  private final Method method;

  /** Makes a counter of every hit. */
  public PhraseCounter(PhraseMatcher matcher) {
    this(matcher, Overlaps.ALL);
  }

  /** Makes a counter of the hits that a policy keeps. A kept span counts for all its entries. */
  public PhraseCounter(PhraseMatcher matcher, Overlaps overlaps) {
    Objects.requireNonNull(matcher, "matcher");
    method = overlaps == Overlaps.ALL ? new AllHits(matcher) : new KeptHits(matcher, overlaps);
  }

  /** Counts the hits in one more text, and returns this counter. No hit spans two texts. */
  public PhraseCounter add(CharSequence text) {
    try {
      method.add(Objects.requireNonNull(text, "text"));
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
    return this;
  }

  /**
   * Counts the hits in all that a reader gives, and returns this counter. Does not close the
   * reader. If it fails, hits before the failure may have been counted.
   */
  public PhraseCounter add(Reader reader) throws IOException {
    method.add(Objects.requireNonNull(reader, "reader"));
    return this;
  }

  /** Returns the counts so far. More texts may be added afterwards. */
  public EntryCounts counts() {
    return method.counts();
  }

  /** Forgets all texts, and returns this counter. */
  public PhraseCounter reset() {
    method.reset();
    return this;
  }

  private static final class AllHits implements Method {
    private final TextCursor cursor;
    private final StateVisits visits;

    AllHits(PhraseMatcher matcher) {
      cursor = new TextCursor(matcher);
      visits = new StateVisits(matcher.compiled());
    }

    @Override
    public void add(CharSequence text) throws IOException {
      cursor.open(text);
      visitAll();
    }

    @Override
    public void add(Reader reader) throws IOException {
      cursor.open(reader);
      visitAll();
    }

    private void visitAll() throws IOException {
      try {
        while (cursor.nextBlock()) {
          visits.visitBlock(cursor);
        }
      } finally {
        cursor.open("");
      }
    }

    @Override
    public EntryCounts counts() {
      return visits.sum();
    }

    @Override
    public void reset() {
      visits.clear();
    }
  }
}
