package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.fieldtype.NamePhraseQuery.Step;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.queries.spans.SpanCollector;
import org.apache.lucene.queries.spans.Spans;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a {@link NamePhraseQuery} in one segment. For each position of the query it keeps
 * the best way to each position of the document, so the work is the steps times their occurrences,
 * however many paths they make.
 */
final class NameSpans extends Spans {
  /** A longer phrase remembers just the ends of a match, which bounds its memory. */
  private static final int MAX_REMEMBERED_WORDS = 32;

  /** A match of the query so far, which has used so much slop. */
  private record Way(int start, int end, int slop, Occurrence last, @Nullable Way earlier) {
    /** How late a next step may start, but for a constant. */
    long reach() {
      return (long) end - slop;
    }
  }

  private static final Comparator<Way> BEST_FIRST =
      Comparator.comparingInt(Way::end).thenComparingInt(Way::slop).thenComparingInt(Way::start);

  private final List<Step> steps;
  private final List<Integer> words;
  private final int maxSlop;
  private final Map<BytesRef, Spans> terms;
  private final Map<BytesRef, Extent> extents = new HashMap<>();

  /** For each word of the query, the terms that can stand for it. */
  private final List<Set<Spans>> choices;

  private final Candidates candidates = new Candidates();
  private List<Way> matches = List.of();
  private int current;

  private NameSpans(
      List<Step> steps,
      List<Integer> words,
      int maxSlop,
      Map<BytesRef, Spans> terms,
      List<Set<Spans>> choices) {
    this.steps = steps;
    this.words = words;
    this.maxSlop = maxSlop;
    this.terms = terms;
    this.choices = choices;
    terms.keySet().stream()
        .filter(TagTerms::isTag)
        .forEach(twin -> extents.put(twin, TagTerms.extentOf(twin.utf8ToString())));
  }

  /** Returns null if the segment's terms are too few for any match. */
  static @Nullable Spans of(
      List<Step> steps, List<Integer> words, int maxSlop, Map<BytesRef, Spans> terms) {
    NavigableMap<Integer, Set<Spans>> choices = new TreeMap<>();
    words.forEach(word -> choices.put(word, new LinkedHashSet<>()));
    for (Step step : steps) {
      Spans term = terms.get(step.term());
      if (term != null) {
        choices.subMap(step.from(), step.to()).values().forEach(choice -> choice.add(term));
      }
    }
    List<Set<Spans>> rarestFirst =
        choices.values().stream().sorted(Comparator.comparingLong(NameSpans::cost)).toList();
    return choices.containsValue(Set.<Spans>of())
        ? null
        : new NameSpans(steps, words, maxSlop, terms, rarestFirst);
  }

  private static long cost(Set<Spans> choice) {
    return choice.stream().mapToLong(Spans::cost).sum();
  }

  @Override
  public long cost() {
    return cost(choices.get(0));
  }

  private boolean findMatches() throws IOException {
    Map<BytesRef, List<Occurrence>> occurrences = new HashMap<>();
    for (Map.Entry<BytesRef, Spans> term : terms.entrySet()) {
      if (term.getValue().docID() == docID()) {
        occurrences.put(
            term.getKey(),
            Occurrence.read(term.getValue(), extents.getOrDefault(term.getKey(), Extent.ONE_WORD)));
      }
    }
    // As in any phrase, the holes before the first word and after the last ask for nothing.
    int first = words.get(0);
    int end = words.get(words.size() - 1) + 1;
    Map<Integer, List<Way>> arrived = new HashMap<>();
    int next = 0;
    for (int position = first; position < end; position++) {
      List<Way> ways = best(arrived.remove(position));
      for (; next < steps.size() && steps.get(next).from() <= position; next++) {
        Step step = steps.get(next);
        List<Occurrence> found = occurrences.getOrDefault(step.term(), List.of());
        List<Way> longer =
            arrived.computeIfAbsent(Math.min(step.to(), end), none -> new ArrayList<>());
        if (position == first) {
          found.forEach(place -> longer.add(new Way(place.start(), place.end(), 0, place, null)));
        } else {
          extend(ways, found, longer);
        }
      }
      if (Collections.binarySearch(words, position) < 0) {
        List<Way> later = arrived.computeIfAbsent(position + 1, none -> new ArrayList<>());
        ways.forEach(
            way ->
                later.add(
                    new Way(way.start(), way.end() + 1, way.slop(), way.last(), way.earlier())));
      }
    }
    matches = best(arrived.remove(end));
    matches.sort(Comparator.comparingInt(Way::start).thenComparingInt(Way::end));
    current = -1;
    return !matches.isEmpty();
  }

  /** Returns the best way to each position of the document, in their order. */
  private static List<Way> best(@Nullable List<Way> ways) {
    List<Way> best = new ArrayList<>();
    if (ways != null) {
      ways.sort(BEST_FIRST);
      for (Way way : ways) {
        if (best.isEmpty() || best.get(best.size() - 1).end() != way.end()) {
          best.add(way);
        }
      }
    }
    return best;
  }

  private void extend(List<Way> ways, List<Occurrence> found, List<Way> longer) {
    Way best = null;
    int next = 0;
    for (Occurrence place : found) {
      for (; next < ways.size() && ways.get(next).end() <= place.start(); next++) {
        best = best == null || ways.get(next).reach() >= best.reach() ? ways.get(next) : best;
      }
      if (best != null && place.start() - best.reach() <= maxSlop) {
        Way earlier =
            words.size() > MAX_REMEMBERED_WORDS && best.earlier() != null ? best.earlier() : best;
        longer.add(
            new Way(
                best.start(), place.end(), (int) (place.start() - best.reach()), place, earlier));
      }
    }
  }

  @Override
  public TwoPhaseIterator asTwoPhaseIterator() {
    return new TwoPhaseIterator(candidates) {
      @Override
      public boolean matches() throws IOException {
        return findMatches();
      }

      @Override
      public float matchCost() {
        return positionsCost();
      }
    };
  }

  @Override
  public float positionsCost() {
    return (float) terms.values().stream().mapToDouble(Spans::positionsCost).sum();
  }

  @Override
  public int docID() {
    return candidates.doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(docID() + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    int doc = candidates.advance(target);
    while (doc != NO_MORE_DOCS && !findMatches()) {
      doc = candidates.nextDoc();
    }
    return doc;
  }

  @Override
  public int nextStartPosition() {
    current++;
    return startPosition();
  }

  @Override
  public int startPosition() {
    return current < 0
        ? -1
        : current < matches.size() ? matches.get(current).start() : NO_MORE_POSITIONS;
  }

  @Override
  public int endPosition() {
    return current < 0
        ? -1
        : current < matches.size() ? matches.get(current).end() : NO_MORE_POSITIONS;
  }

  @Override
  public int width() {
    return matches.get(current).slop();
  }

  @Override
  public void collect(SpanCollector collector) throws IOException {
    Deque<Occurrence> places = new ArrayDeque<>();
    for (Way way = matches.get(current); way != null; way = way.earlier()) {
      places.addFirst(way.last());
    }
    for (Occurrence place : places) {
      place.collect(collector);
    }
  }

  /** The documents that have a term for each word. */
  private final class Candidates extends DocIdSetIterator {
    int doc = -1;

    @Override
    public int docID() {
      return doc;
    }

    @Override
    public int nextDoc() throws IOException {
      return advance(doc + 1);
    }

    @Override
    public int advance(int target) throws IOException {
      doc = target;
      current = -1;
      int agreed = 0;
      while (agreed < choices.size() && doc != NO_MORE_DOCS) {
        int least = NO_MORE_DOCS;
        for (Spans term : choices.get(agreed)) {
          least = Math.min(least, term.docID() < doc ? term.advance(doc) : term.docID());
        }
        agreed = least == doc ? agreed + 1 : 0;
        doc = least;
      }
      return doc;
    }

    @Override
    public long cost() {
      return NameSpans.this.cost();
    }
  }
}
