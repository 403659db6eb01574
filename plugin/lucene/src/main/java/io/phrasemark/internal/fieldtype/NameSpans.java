package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.fieldtype.NamePhraseQuery.Step;
import io.phrasemark.internal.fieldtype.PhraseWays.Way;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.queries.spans.SpanCollector;
import org.apache.lucene.queries.spans.Spans;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The matches of a {@link NamePhraseQuery} in one segment. It reads a document's positions only as
 * far as the matches that are asked for.
 */
final class NameSpans extends Spans {
  /** Settling looks at the whole query, so it is done once for so many occurrences. */
  private static final int BATCH = 64;

  /** The next occurrence of a term in the document. */
  private record Cursor(Occurrence place, Spans spans, boolean isWord) {}

  /** Tags come first, so that of two equal matches a highlighter is shown the tag. */
  private final Queue<Cursor> cursors =
      new PriorityQueue<>(
          Comparator.<Cursor>comparingInt(cursor -> cursor.place.start())
              .thenComparingInt(cursor -> cursor.place.end())
              .thenComparing(Cursor::isWord));

  private final PhraseWays ways;
  private final Map<BytesRef, Spans> terms;
  private final Map<BytesRef, Extent> extents = new HashMap<>();

  /** For each word of the query, the terms that can stand for it. */
  private final List<Set<Spans>> choices;

  private final Candidates candidates = new Candidates();

  /** The match at hand, or the document's first if none has been asked for; null after the last. */
  private @Nullable Way match;

  private boolean isBeforeFirst = true;

  private NameSpans(
      List<Step> steps,
      List<Integer> words,
      int maxSlop,
      Map<BytesRef, Spans> terms,
      List<Set<Spans>> choices) {
    ways = new PhraseWays(steps, words, maxSlop);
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
    ways.reset();
    cursors.clear();
    for (Map.Entry<BytesRef, Spans> term : terms.entrySet()) {
      // A name of stop words stands for no word, so the search for candidates has not moved it.
      if (moveTo(term.getValue(), docID()) == docID()) {
        Extent extent = extents.get(term.getKey());
        read(term.getValue(), extent == null ? Extent.ONE_WORD : extent, extent == null);
      }
    }
    match = nextMatch();
    return match != null;
  }

  private static int moveTo(Spans term, int doc) throws IOException {
    return term.docID() < doc ? term.advance(doc) : term.docID();
  }

  private void read(Spans term, Extent extent, boolean isWord) throws IOException {
    Occurrence place = Occurrence.next(term, extent);
    if (place != null) {
      cursors.add(new Cursor(place, term, isWord));
    }
  }

  private @Nullable Way nextMatch() throws IOException {
    Way next = ways.poll();
    while (next == null && !cursors.isEmpty()) {
      for (int i = 0; i < BATCH && !cursors.isEmpty(); i++) {
        Cursor cursor = cursors.remove();
        ways.add(cursor.place);
        read(cursor.spans, cursor.place.extent(), cursor.isWord);
      }
      ways.settle(cursors.isEmpty() ? Integer.MAX_VALUE : cursors.element().place.start());
      next = ways.poll();
    }
    return next;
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
  public int nextStartPosition() throws IOException {
    match = isBeforeFirst ? match : nextMatch();
    isBeforeFirst = false;
    return startPosition();
  }

  @Override
  public int startPosition() {
    return isBeforeFirst ? -1 : match == null ? NO_MORE_POSITIONS : match.start();
  }

  @Override
  public int endPosition() {
    return isBeforeFirst ? -1 : match == null ? NO_MORE_POSITIONS : match.end();
  }

  @Override
  public int width() {
    return Objects.requireNonNull(match).slop();
  }

  @Override
  public void collect(SpanCollector collector) throws IOException {
    Deque<Occurrence> places = new ArrayDeque<>();
    for (Way way = match; way != null; way = way.earlier()) {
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
      isBeforeFirst = true;
      int agreed = 0;
      while (agreed < choices.size() && doc != NO_MORE_DOCS) {
        int least = NO_MORE_DOCS;
        for (Spans term : choices.get(agreed)) {
          least = Math.min(least, moveTo(term, doc));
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
