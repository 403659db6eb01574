package io.phrasemark.internal.scan;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.OutputForest;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.select.HitScreen;
import io.phrasemark.internal.select.HitsByStart;
import io.phrasemark.internal.select.SenseChooser;
import io.phrasemark.internal.select.SpanEntries;
import io.phrasemark.internal.text.Encoder;
import io.phrasemark.internal.text.TextWindow;
import org.jspecify.annotations.Nullable;

/**
 * Takes finds by start through the rules that drop hits, adds the abbreviations that the text
 * defines, chooses among senses, and hands on each span that is left. Unlike the finds, those are
 * in offsets.
 */
final class ScreenedHits {
  private final CompiledDictionary<TextPart> entries;
  private final @Nullable CompiledDictionary<TextPart> exclusions;

  /** The entries' parts, and then the exclusions' one. */
  private final TextPart[] parts;

  private final int entryParts;
  private final HitsByStart[] byStart;
  private final Encoder encoder;
  private final TextWindow text;
  private final SenseChooser.Sink sink;
  private final @Nullable SenseChooser senses;
  private final HitScreen screen;
  private final HitScreen.Span span = new HitScreen.Span();
  private final SpanEntries spanEntries;
  private final SpanEntries abbreviated;
  private final SpanEntries spanExclusions;
  private final @Nullable Abbreviations abbreviations;

  /** For each part, its longest output at the current start that has not been dealt with. */
  private final int[] heads;

  ScreenedHits(
      CompiledText compiled,
      TextPart[] parts,
      HitsByStart[] byStart,
      Encoder encoder,
      TextWindow text,
      SenseChooser.Sink sink) {
    this.entries = compiled.entries();
    this.exclusions = compiled.exclusions();
    this.parts = parts;
    this.entryParts = entries.parts().size();
    this.byStart = byStart;
    this.encoder = encoder;
    this.text = text;
    this.sink = sink;
    senses = compiled.choosesSenses() ? new SenseChooser(compiled, sink) : null;
    screen = new HitScreen(compiled);
    spanEntries = new SpanEntries(entries);
    abbreviated = new SpanEntries(entries);
    spanExclusions = new SpanEntries(exclusions == null ? entries : exclusions);
    Rules rules = compiled.rules();
    abbreviations = rules.get(Rule.ABBREVIATIONS) ? new Abbreviations(text, rules) : null;
    heads = new int[parts.length];
  }

  void reset() {
    screen.reset();
    if (senses != null) {
      senses.reset();
    }
    if (abbreviations != null) {
      abbreviations.reset();
    }
  }

  /**
   * Deals with the finds that have been released, which are all that start before an offset.
   *
   * @return the offset before which all spans have been handed on
   */
  long screenAll(long settledOffset, boolean endsText) {
    for (long start = nextStart(); start != Long.MAX_VALUE; start = nextStart()) {
      for (int part = 0; part < parts.length; part++) {
        heads[part] = byStart[part].nextStart() == start ? byStart[part].take() : NONE;
      }
      if (!isWithinCharacter(start)) {
        screenSpansFrom(start);
      }
    }
    passAbbreviations(settledOffset - 1, 0);
    return senses == null
        ? settledOffset
        : Math.min(settledOffset, senses.release(endsText ? Long.MAX_VALUE : settledOffset));
  }

  private void screenSpansFrom(long start) {
    long startOffset = encoder.startOffset(start);
    if (exclusions != null) {
      passAbbreviations(startOffset - 1, 0);
      exclude(exclusions, start, startOffset);
    }
    for (int length = takeLongest(); length > 0; length = takeLongest()) {
      if (isWithinCharacter(start + length)) {
        continue;
      }
      long endOffset = encoder.endOffset(start + length);
      // What the text itself says that an abbreviation means outweighs the dictionary.
      if (!passAbbreviations(startOffset, endOffset)) {
        screen.screen(spanEntries, span.at(endOffset, text, startOffset, endOffset));
        pass(startOffset, endOffset, spanEntries);
      }
    }
  }

  /** Hands on the abbreviations up to a span, and returns whether the last is on just that. */
  private boolean passAbbreviations(long start, long end) {
    boolean isOnSpan = false;
    while (abbreviations != null && abbreviations.next(start, end)) {
      long from = abbreviations.start();
      long to = abbreviations.end();
      abbreviated.clear();
      abbreviated.addAll(abbreviations.entries());
      screen.screenPlace(abbreviated, span.at(to, text, from, to));
      pass(from, to, abbreviated);
      isOnSpan = from == start && to == end;
    }
    return isOnSpan;
  }

  private void pass(long start, long end, SpanEntries hits) {
    if (hits.size() == 0) {
      return;
    }
    if (abbreviations != null) {
      abbreviations.learn(start, end, hits);
    }
    if (senses == null) {
      sink.take(start, end, hits, 0);
    } else {
      senses.add(start, end, SenseChooser.gapEnd(text, end), hits, 0);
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
        long endOffset = encoder.endOffset(end);
        spanExclusions.clear();
        spanExclusions.add(excluded.hitId(part, output));
        screen.exclude(spanExclusions, span.at(endOffset, text, startOffset, endOffset));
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
}
