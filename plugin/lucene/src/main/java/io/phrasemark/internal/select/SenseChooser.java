package io.phrasemark.internal.select;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.TextView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses among the entities that share a span, for one thread. The heaviest win, unless the next
 * hit is an ancestor of some: in "Paris, Texas" those win, and so does that sense of Texas. A span
 * is therefore held until all spans are known that start where its gap ends.
 */
public final class SenseChooser {
  /** A span is followed by nothing that could be its ancestor. */
  public static final long NO_NEXT = -1;

  /** The longest gap, which the text's context holds. */
  private static final int MAX_GAP = TextView.CONTEXT / 2;

  /** Takes the spans in the order in which they came. It must not keep the list. */
  public interface Sink {
    /** Takes a span, with the entries of its chosen senses. */
    void take(long start, long end, SpanEntries entries, long payload);
  }

  /**
   * A span that waits.
   *
   * @param confirmed which of its entries a neighbour has confirmed, by their indexes
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never seen outside.
  private record Span(
      long start, long end, long nextStart, int[] entries, BitSet confirmed, long payload) {}

  private final Entries dictionary;
  private final Entities entities;
  private final Sink sink;
  private final SpanEntries chosen;
  private final ArrayDeque<Span> held = new ArrayDeque<>();

  /** The held spans, by where the next hit would start. */
  private final Map<Long, List<Span>> awaiting = new HashMap<>();

  /** Makes a chooser for a dictionary with weights. */
  public SenseChooser(Compiled compiled, Sink sink) {
    this.dictionary = compiled.dictionary();
    this.entities = dictionary.entities();
    this.sink = sink;
    this.chosen = new SpanEntries(compiled.entries());
  }

  /** Returns where the text goes on after white space with at most one comma. */
  public static long gapEnd(TextView text, long from) {
    long at = from;
    for (boolean hasComma = false; at - from < MAX_GAP; at++) {
      char c = text.charAt(at);
      boolean isComma = c == ',' || c == '，' || c == '،';
      if (isComma ? hasComma : !Chars.isSpace(c)) {
        return at;
      }
      hasComma |= isComma;
    }
    return NO_NEXT;
  }

  /** Starts on another text. */
  public void reset() {
    held.clear();
    awaiting.clear();
  }

  /** Returns the number of spans held. */
  public int size() {
    return held.size();
  }

  /** Takes a span. They must come by start, longest first. */
  public void add(long start, long end, long nextStart, SpanEntries entries, long payload) {
    release(start);
    Span span =
        new Span(
            start,
            end,
            entities.hasParents() ? nextStart : NO_NEXT,
            entries.toArray(),
            new BitSet(),
            payload);
    awaiting.getOrDefault(start, List.of()).forEach(before -> confirm(before, span));
    held.add(span);
    awaiting.computeIfAbsent(span.nextStart, place -> new ArrayList<>()).add(span);
  }

  /** Walks each entity's ancestors once, since a span may have thousands of namesakes. */
  private void confirm(Span before, Span after) {
    List<String> labels = IntStream.of(after.entries).mapToObj(dictionary::label).toList();
    Set<String> following = new HashSet<>(labels);
    Set<String> ancestors = new HashSet<>();
    for (int i = 0; i < before.entries.length; i++) {
      for (String ancestor : entities.broader(before.entries[i])) {
        if (following.contains(ancestor)) {
          before.confirmed.set(i);
          ancestors.add(ancestor);
        }
      }
    }
    IntStream.range(0, labels.size())
        .filter(j -> ancestors.contains(labels.get(j)))
        .forEach(after.confirmed::set);
  }

  /**
   * Hands on the spans that are certain, given that none from now on starts before a bound.
   *
   * @return the place before which all have been handed on
   */
  public long release(long bound) {
    while (!held.isEmpty() && held.peek().nextStart < bound) {
      Span span = held.remove();
      awaiting.remove(span.nextStart);
      choose(span);
      sink.take(span.start, span.end, chosen, span.payload);
    }
    return held.isEmpty() ? bound : held.peek().start;
  }

  private void choose(Span span) {
    int[] candidates =
        span.confirmed.isEmpty()
            ? span.entries
            : span.confirmed.stream().map(i -> span.entries[i]).toArray();
    if (candidates.length > 1) {
      double heaviest = IntStream.of(candidates).mapToDouble(entities::weight).max().orElseThrow();
      candidates =
          IntStream.of(candidates).filter(entry -> entities.weight(entry) == heaviest).toArray();
    }
    chosen.clear();
    chosen.addAll(candidates);
  }
}
