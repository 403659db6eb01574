package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.InternalApi;
import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.OutputForest;
import io.phrasemark.automaton.Walker;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.scan.TextCursor;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.internal.select.SpanEntries;
import io.phrasemark.internal.text.Encoder;
import io.phrasemark.internal.text.TextWindow;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Reports the hits in texts of any size to a listener. Memory is bounded by the dictionary's
 * longest entry, and a scan allocates nothing. A scanner serves one thread, for any number of
 * texts.
 *
 * @see PhraseMatcher#newScanner(Overlaps)
 */
public final class TextScanner {
  private final CompiledDictionary<TextPart> compiled;
  private final TextCursor cursor;
  private final HitSelector selector = new HitSelector();
  private final SpanEntries entries = new SpanEntries();
  private final int[] outermost = new int[Walker.BLOCK];

  /** Whether a hit id is just the one entry on its span, as in most dictionaries. */
  private final boolean idsAreEntries;

  /** Null for every hit, unsorted. */
  private @Nullable Overlaps overlaps;

  private boolean stopped;

  TextScanner(PhraseMatcher matcher, @Nullable Overlaps overlaps) {
    this.compiled = matcher.compiled();
    this.cursor = new TextCursor(matcher);
    this.overlaps = overlaps;
    this.idsAreEntries =
        compiled.parts().size() == 1
            && compiled.isAllOn()
            && !compiled.parts().get(0).automaton().hasDuplicates();
  }

  /** Reports the hits in a text. */
  public void scan(CharSequence text, HitListener listener) {
    cursor.open(text);
    try {
      scanAll(listener);
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
  }

  /** Reports the hits in all that a reader gives. Does not close it. */
  public void scan(Reader reader, HitListener listener) throws IOException {
    cursor.open(reader);
    scanAll(listener);
  }

  /** Called by a listener, returns the text of the hit that it is being given. */
  public String text(long start, long end) {
    return new String(cursor.window.chars, cursor.window.index(start), (int) (end - start));
  }

  /** Called by a listener, ends the scan: no further hit is reported. */
  public void stop() {
    stopped = true;
  }

  private void scanAll(HitListener listener) throws IOException {
    start();
    try {
      boolean more = true;
      while (more && !stopped) {
        more = advance(listener);
      }
    } finally {
      close();
    }
  }

  @InternalApi
  public void setOverlaps(Overlaps overlaps) {
    this.overlaps = overlaps;
  }

  /** Starts a scan that the caller drives with {@link #advance}. */
  @InternalApi
  public void open(Reader reader) {
    cursor.open(reader);
    start();
  }

  private void start() {
    selector.reset(overlaps == null ? Overlaps.ALL : overlaps);
    stopped = false;
  }

  /** Lets go of the text. */
  @InternalApi
  public void close() {
    cursor.open("");
  }

  /** Scans one block and reports the hits that are certain. Returns false after the last. */
  @InternalApi
  public boolean advance(HitListener listener) throws IOException {
    if (!cursor.nextBlock()) {
      report(Long.MAX_VALUE, listener);
      return false;
    }
    if (compiled.parts().size() > 1) {
      deferAll();
      selector.offerDeferred();
    } else if (overlaps == null) {
      reportAsFound(listener);
    } else {
      offerAll(overlaps, listener);
    }
    report(cursor.settled(), listener);
    return true;
  }

  /** Returns the offset before which every hit has been reported. */
  @InternalApi
  public long settledOffset() {
    return cursor.encoder.offset(cursor.settled());
  }

  @InternalApi
  public TextWindow window() {
    return cursor.window;
  }

  private int findOutputs(int part) {
    cursor.walk(part);
    Automaton automaton = compiled.parts().get(part).automaton();
    return cursor.walker.findOutputs(automaton);
  }

  private void reportAsFound(HitListener listener) {
    Walker walker = cursor.walker;
    Encoder encoder = cursor.encoder;
    TextPart part = compiled.parts().get(0);
    OutputForest forest = part.automaton().forest();
    long blockStart = cursor.blockStart();
    for (int found = findOutputs(0); found > 0; found = walker.shortenOutputs(forest)) {
      for (int find = 0; find < found && !stopped; find++) {
        if (!encoder.mayEnd(walker.end(find))) {
          continue;
        }
        int output = walker.output(find);
        long end = blockStart + walker.end(find);
        long startOffset = encoder.offset(end - walker.length(find));
        if (idsAreEntries) {
          listener.hit(startOffset, encoder.offset(end), output);
        } else {
          entries.clear();
          entries.add(compiled, compiled.hitId(part, output));
          reportEntries(startOffset, encoder.offset(end), listener);
        }
      }
    }
  }

  private void offerAll(Overlaps policy, HitListener listener) {
    OutputForest forest = compiled.forest(0, policy);
    int found = findOutputs(0);
    if (policy == Overlaps.LEFTMOST_LONGEST && compiled.isAllOn()) {
      offerOutermostFirst(forest, found);
      return;
    }
    for (int find = 0; find < found; find++) {
      if (policy == Overlaps.ALL) {
        // Nothing is ever dropped, so the sooner hits leave, the fewer there are to sort.
        report(cursor.blockStart() + cursor.walker.end(find) - compiled.maxLength(), listener);
      }
      offerFind(forest, find);
    }
  }

  /**
   * The finds since the last outermost one all lie inside the next. If the selector will keep that,
   * as it mostly does, they need not be offered.
   */
  private void offerOutermostFirst(OutputForest forest, int found) {
    Walker walker = cursor.walker;
    int count = 0;
    for (int find = found - 1, earliest = Integer.MAX_VALUE; find >= 0; find--) {
      int end = walker.end(find);
      int start = cursor.encoder.mayEnd(end) ? end - walker.length(find) : Integer.MAX_VALUE;
      outermost[count] = find;
      count += (int) (((long) start - earliest) >>> 63);
      earliest = Math.min(earliest, start);
    }
    for (int next = 0; count > 0; next++) {
      int outer = outermost[--count];
      long end = cursor.blockStart() + walker.end(outer);
      if (selector.keepsAsLongest(end - walker.length(outer))) {
        next = outer;
      }
      for (; next < outer; next++) {
        offerFind(forest, next);
      }
      offerFind(forest, outer);
    }
  }

  /** Offers the hits that end at one place, for as long as the selector might keep one. */
  private void offerFind(OutputForest forest, int find) {
    Walker walker = cursor.walker;
    if (!cursor.encoder.mayEnd(walker.end(find))) {
      return;
    }
    long end = cursor.blockStart() + walker.end(find);
    int output = walker.output(find);
    for (long start = end - walker.length(find); ; start = end - forest.length(output)) {
      long id =
          idsAreEntries
              ? CompiledDictionary.aloneId(output)
              : compiled.hitId(compiled.parts().get(0), output);
      long nextStart = id < 0 ? start + 1 : selector.offer(start, end, id, 0);
      output = forest.nextWithin(output, (int) (end - nextStart));
      if (output == NONE) {
        return;
      }
    }
  }

  private void deferAll() {
    Walker walker = cursor.walker;
    for (int part = 0; part < compiled.parts().size(); part++) {
      OutputForest forest = compiled.forest(part, Overlaps.ALL);
      for (int find = 0, found = findOutputs(part); find < found; find++) {
        long end = cursor.blockStart() + walker.end(find);
        int longest = cursor.encoder.mayEnd(walker.end(find)) ? walker.output(find) : NONE;
        for (int output = longest; output != NONE; output = forest.next(output)) {
          long id = compiled.hitId(compiled.parts().get(part), output);
          if (id >= 0) {
            selector.defer(end - forest.length(output), end, id, 0);
          }
        }
      }
    }
  }

  private void report(long bound, HitListener listener) {
    while (!stopped && selector.poll(bound)) {
      long start = cursor.encoder.offset(selector.start());
      long end = cursor.encoder.offset(selector.end());
      if (idsAreEntries) {
        listener.hit(start, end, CompiledDictionary.entryOf(selector.id()));
        continue;
      }
      entries.clear();
      do {
        entries.add(compiled, selector.id());
      } while (selector.pollSameSpan());
      reportEntries(start, end, listener);
    }
  }

  private void reportEntries(long start, long end, HitListener listener) {
    entries.keepDistinctLabels(compiled.dictionary());
    for (int i = 0; i < entries.size() && !stopped; i++) {
      listener.hit(start, end, entries.get(i));
    }
  }
}
