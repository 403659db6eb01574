package io.phrasemark.internal.scan;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.OutputForest;
import io.phrasemark.automaton.Walker;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.HitScreen;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.internal.select.HitsByStart;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.select.SpanEntries;
import io.phrasemark.internal.text.Encoder;
import io.phrasemark.internal.text.TextSource;
import io.phrasemark.internal.text.TextView;
import io.phrasemark.internal.text.TextWindow;
import io.phrasemark.match.HitListener;
import io.phrasemark.match.Overlaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds a dictionary's hits in texts of any size, for one thread, and reports those that the rules
 * and the policy keep: by start, longest first, then in dictionary order.
 *
 * <p>For each block of the text, an {@link Encoder} makes symbols, and a {@link Walker} finds where
 * entries end. From there the hits take one of two ways. If only a policy can drop them, they go to
 * the {@link HitSelector} as they are found, and it says which shorter ones need not even be looked
 * at. Otherwise {@link HitsByStart} puts them in order, {@link ScreenedHits} drops some, and the
 * selector chooses among the rest.
 */
public final class HitScanner {
  private static final HitListener NOBODY = (start, end, entry) -> {};

  private final CompiledDictionary<TextPart> entries;
  private final boolean screened;

  /** The entries' parts, and then the exclusions' one. */
  private final TextPart[] parts;

  private final Encoder encoder;
  private final TextCursor cursor;
  private final HitsByStart[] byStart;
  private final ScreenedHits screenedHits;
  private final HitSelector selector = new HitSelector();
  private final SpanEntries spanEntries;
  private final FindOfferer offerer;

  private Overlaps overlaps = Overlaps.ALL;
  private Reports reports = Reports.LABELS;
  private HitListener listener = NOBODY;

  /** Whether hits take the first way, on which the selector holds positions and not offsets. */
  private boolean simple;

  private long settledOffset;
  private boolean finished;
  private boolean stopped;

  /** Makes a scanner, to be {@linkplain #start started} for each text. */
  public HitScanner(CompiledText compiled) {
    entries = compiled.entries();
    screened = compiled.isScreened();
    List<TextPart> all = new ArrayList<>(entries.parts());
    Optional.ofNullable(compiled.exclusions()).ifPresent(excluded -> all.addAll(excluded.parts()));
    parts = all.toArray(TextPart[]::new);
    encoder =
        compiled.encoding().newEncoder(HitScreen.readsAroundHits(compiled) ? TextView.CONTEXT : 0);
    cursor = new TextCursor(encoder, all);
    byStart = new HitsByStart[parts.length];
    Arrays.setAll(byStart, part -> new HitsByStart(Walker.BLOCK + cursor.maxLength()));
    screenedHits = new ScreenedHits(compiled, parts, byStart, encoder, cursor.window(), this::take);
    spanEntries = new SpanEntries(entries);
    offerer = new FindOfferer(entries, cursor, selector);
  }

  /** Reports the hits in a whole text, and returns false if the listener stopped that. */
  public <E extends Exception> boolean scan(
      TextSource<E> text, Overlaps overlaps, Reports reports, HitListener listener) throws E {
    start(overlaps, reports);
    try {
      while (!finished && !stopped) {
        if (!advance(listener)) {
          text.readInto(window());
        }
      }
      return !stopped;
    } finally {
      clear();
    }
  }

  /** Starts a scan that the caller drives, by filling the {@link #window} and {@link #advance}. */
  public void start(Overlaps overlaps, Reports reports) {
    assert cursor.blockEnd() == 0 && window().length() == 0 : "the last text was not cleared";
    this.overlaps = overlaps;
    this.reports = reports;
    selector.reset(overlaps);
    screenedHits.reset();
    simple = !screened && parts.length == 1 && overlaps != Overlaps.LONGEST_FIRST;
    settledOffset = 0;
    finished = false;
    stopped = false;
  }

  /** Lets go of the text. */
  public void clear() {
    for (HitsByStart hits : byStart) {
      hits.reset();
    }
    cursor.clear();
    listener = NOBODY;
  }

  /** Called by a listener, ends the scan: no further hit is reported. */
  public void stop() {
    stopped = true;
  }

  /** Returns the text. While a hit is being reported, this still holds it. */
  public TextWindow window() {
    return cursor.window();
  }

  /** Returns whether every hit has been reported. */
  public boolean isFinished() {
    return finished;
  }

  /** Returns the offset before which every hit has been reported; at last, the text's length. */
  public long settledOffset() {
    return settledOffset;
  }

  /**
   * Scans one block, which may be the last, and reports the hits that are now certain. Returns
   * false if the window needs more text first, or the scan is finished.
   */
  public boolean advance(HitListener listener) {
    if (finished) {
      return false;
    }
    boolean hasBlock = cursor.nextBlock(settledOffset);
    finished = encoder.endsText();
    if (!hasBlock && !finished) {
      return false;
    }
    this.listener = listener;
    long bound = finished ? cursor.blockEnd() : cursor.settled();
    long boundOffset = finished ? window().base() + window().length() : encoder.startOffset(bound);
    if (simple && overlaps != Overlaps.ALL) {
      if (hasBlock) {
        offerer.offerBlock(overlaps);
      }
    } else {
      for (int part = 0; part < parts.length; part++) {
        if (hasBlock) {
          orderFinds(part, cursor.walk(part));
        }
        byStart[part].release(bound);
      }
      if (simple) {
        reportAll(listener);
      } else {
        boundOffset = screenedHits.screenAll(boundOffset, finished);
      }
    }
    reportChosen(simple ? bound : boundOffset, listener);
    settledOffset = Math.min(boundOffset, selector.heldFrom());
    return true;
  }

  /** A loop here and not in {@link #advance} lets the compiler take each pass on its own. */
  private void orderFinds(int part, int found) {
    OutputForest forest = parts[part].automaton().forest();
    HitsByStart hits = byStart[part];
    Walker walker = cursor.walker();
    for (int find = 0; find < found; find++) {
      hits.add(cursor.end(find), walker.output(find), forest);
    }
  }

  /** With one part and nothing to drop, each output is a span of its own. */
  private void reportAll(HitListener listener) {
    TextPart part = parts[0];
    OutputForest forest = part.automaton().forest();
    HitsByStart hits = byStart[0];
    for (long start = hits.nextStart();
        start != Long.MAX_VALUE && !stopped;
        start = hits.nextStart()) {
      long startOffset = encoder.startOffset(start);
      for (int output = hits.take(); output != NONE && !stopped; output = forest.prefix(output)) {
        long endOffset = encoder.endOffset(start + forest.length(output));
        report(startOffset, endOffset, entries.hitId(part, output), listener);
      }
    }
  }

  private void take(long start, long end, SpanEntries hits, long payload) {
    if (overlaps == Overlaps.ALL) {
      reportSpan(start, end, hits, listener);
    } else {
      selector.offerEach(start, end, hits, payload);
    }
  }

  private void reportChosen(long bound, HitListener listener) {
    while (!stopped && selector.poll(bound)) {
      long startOffset = simple ? encoder.startOffset(selector.start()) : selector.start();
      long endOffset = simple ? encoder.endOffset(selector.end()) : selector.end();
      long id = selector.id();
      if (!selector.pollSameSpan()) {
        report(startOffset, endOffset, id, listener);
        continue;
      }
      spanEntries.clear();
      spanEntries.add(id);
      do {
        spanEntries.add(selector.id());
      } while (selector.pollSameSpan());
      reportSpan(startOffset, endOffset, spanEntries, listener);
    }
  }

  /** Reports a span that has just one hit id. */
  private void report(long startOffset, long endOffset, long id, HitListener listener) {
    if (id >= 0 && CompiledDictionary.isAlone(id)) {
      listener.hit(startOffset, endOffset, CompiledDictionary.entryOf(id));
    } else {
      spanEntries.clear();
      spanEntries.add(id);
      reportSpan(startOffset, endOffset, spanEntries, listener);
    }
  }

  private void reportSpan(
      long startOffset, long endOffset, SpanEntries hits, HitListener listener) {
    hits.keepDistinct(reports);
    for (int i = 0; i < hits.size() && !stopped; i++) {
      listener.hit(startOffset, endOffset, hits.get(i));
    }
  }
}
