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
import org.jspecify.annotations.Nullable;

/**
 * Finds a dictionary's hits in texts of any size, for one thread, and reports those that the rules
 * and the policy keep: by start, longest first, then in dictionary order.
 *
 * <p>For each block of the text, an {@link Encoder} makes symbols, and a {@link Walker} finds where
 * entries end. From there the hits take one of two ways. If only a policy can drop them, they go to
 * the {@link HitSelector} as they are found, and it says which shorter ones need not even be looked
 * at. Otherwise {@link HitsByStart} puts them in order, the {@link HitScreen} drops some, and the
 * selector chooses among the rest.
 */
public final class HitScanner {
  private final CompiledDictionary<TextPart> entries;
  private final @Nullable CompiledDictionary<TextPart> exclusions;
  private final boolean screened;

  /** The entries' parts, and then the exclusions' one. */
  private final TextPart[] parts;

  private final int entryParts;
  private final Encoder encoder;
  private final TextCursor cursor;
  private final HitsByStart[] byStart;
  private final HitScreen screen;
  private final HitScreen.Span span = new HitScreen.Span();
  private final HitSelector selector = new HitSelector();
  private final SpanEntries spanEntries;
  private final SpanEntries spanExclusions;
  private final FindOfferer offerer;

  /** For each part, its longest output at the current start that has not been dealt with. */
  private final int[] heads;

  private Overlaps overlaps = Overlaps.ALL;
  private Reports reports = Reports.LABELS;
  private boolean finished;
  private boolean stopped;

  /** Makes a scanner, to be {@linkplain #start started} for each text. */
  public HitScanner(CompiledText compiled) {
    entries = compiled.entries();
    exclusions = compiled.exclusions();
    screened = compiled.isScreened();
    List<TextPart> all = new ArrayList<>(entries.parts());
    if (exclusions != null) {
      all.addAll(exclusions.parts());
    }
    parts = all.toArray(TextPart[]::new);
    entryParts = entries.parts().size();
    encoder =
        compiled
            .encoding()
            .newEncoder(HitScreen.readsAroundHits(compiled.rules()) ? TextView.CONTEXT : 0);
    cursor = new TextCursor(encoder, all);
    byStart = new HitsByStart[parts.length];
    Arrays.setAll(byStart, part -> new HitsByStart(Walker.BLOCK + cursor.maxLength()));
    heads = new int[parts.length];
    screen = new HitScreen(compiled);
    spanEntries = new SpanEntries(entries);
    spanExclusions = new SpanEntries(exclusions == null ? entries : exclusions);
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
    screen.reset();
    finished = false;
    stopped = false;
  }

  /** Lets go of the text. */
  public void clear() {
    for (HitsByStart hits : byStart) {
      hits.reset();
    }
    cursor.clear();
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
    return finished ? window().base() + window().length() : encoder.startOffset(cursor.settled());
  }

  /**
   * Scans one block, which may be the last, and reports the hits that are now certain. Returns
   * false if the window needs more text first, or the scan is finished.
   */
  public boolean advance(HitListener listener) {
    if (finished) {
      return false;
    }
    boolean hasBlock = cursor.nextBlock();
    finished = encoder.endsText();
    if (!hasBlock && !finished) {
      return false;
    }
    long bound = finished ? cursor.blockEnd() : cursor.settled();
    boolean simple = !screened && parts.length == 1;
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
        screenAll(listener);
      }
    }
    reportChosen(bound, listener);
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

  private void screenAll(HitListener listener) {
    for (long start = nextStart(); start != Long.MAX_VALUE && !stopped; start = nextStart()) {
      for (int part = 0; part < parts.length; part++) {
        heads[part] = byStart[part].nextStart() == start ? byStart[part].take() : NONE;
      }
      if (!isWithinCharacter(start)) {
        screenSpansFrom(start, listener);
      }
    }
  }

  private void screenSpansFrom(long start, HitListener listener) {
    long startOffset = encoder.startOffset(start);
    if (exclusions != null) {
      exclude(exclusions, start, startOffset);
    }
    for (int length = takeLongest(); length > 0 && !stopped; length = takeLongest()) {
      long end = start + length;
      if (isWithinCharacter(end)) {
        continue;
      }
      long endOffset = encoder.endOffset(end);
      screen.screen(spanEntries, span.at(end, window(), startOffset, endOffset));
      if (overlaps == Overlaps.ALL) {
        reportSpan(startOffset, endOffset, listener);
      } else {
        selector.offerEach(start, end, spanEntries, 0);
      }
    }
  }

  private long nextStart() {
    long start = Long.MAX_VALUE;
    for (HitsByStart hits : byStart) {
      start = Math.min(start, hits.nextStart());
    }
    return start;
  }

  private boolean isWithinCharacter(long position) {
    return encoder.endOffset(position) > encoder.startOffset(position);
  }

  private void exclude(CompiledDictionary<TextPart> excluded, long start, long startOffset) {
    TextPart part = parts[entryParts];
    OutputForest forest = part.automaton().forest();
    for (int output = heads[entryParts]; output != NONE; output = forest.prefix(output)) {
      long end = start + forest.length(output);
      if (!isWithinCharacter(end)) {
        spanExclusions.clear();
        spanExclusions.add(excluded.hitId(part, output));
        screen.exclude(spanExclusions, span.at(end, window(), startOffset, encoder.endOffset(end)));
      }
    }
  }

  /**
   * Gathers the entries of the longest span left at the current start. Returns its length, or 0.
   */
  private int takeLongest() {
    int longest = 0;
    for (int part = 0; part < entryParts; part++) {
      longest =
          heads[part] == NONE
              ? longest
              : Math.max(longest, parts[part].automaton().length(heads[part]));
    }
    spanEntries.clear();
    for (int part = 0; part < entryParts && longest > 0; part++) {
      OutputForest forest = parts[part].automaton().forest();
      if (heads[part] != NONE && forest.length(heads[part]) == longest) {
        spanEntries.add(entries.hitId(parts[part], heads[part]));
        heads[part] = forest.prefix(heads[part]);
      }
    }
    return longest;
  }

  private void reportChosen(long bound, HitListener listener) {
    while (!stopped && selector.poll(bound)) {
      long startOffset = encoder.startOffset(selector.start());
      long endOffset = encoder.endOffset(selector.end());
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
      reportSpan(startOffset, endOffset, listener);
    }
  }

  /** Reports a span that has just one hit id. */
  private void report(long startOffset, long endOffset, long id, HitListener listener) {
    if (id >= 0 && CompiledDictionary.isAlone(id)) {
      listener.hit(startOffset, endOffset, CompiledDictionary.entryOf(id));
    } else {
      spanEntries.clear();
      spanEntries.add(id);
      reportSpan(startOffset, endOffset, listener);
    }
  }

  private void reportSpan(long startOffset, long endOffset, HitListener listener) {
    spanEntries.keepDistinct(reports);
    for (int i = 0; i < spanEntries.size() && !stopped; i++) {
      listener.hit(startOffset, endOffset, spanEntries.get(i));
    }
  }
}
