package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.fieldtype.NamePhraseQuery.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Follows a phrase's steps through the occurrences of its terms in one document, which come by
 * start and then by end. For each position of the query it keeps the best way that has ended, and
 * those that end further on. So memory does not grow with the document, and the work is the steps
 * times their occurrences, however many paths they make.
 */
final class PhraseWays {
  /** A longer phrase remembers just the ends of a match, which bounds its memory. */
  private static final int MAX_REMEMBERED_WORDS = 32;

  /** A match of the query so far, which has used so much slop. */
  record Way(int start, int end, int slop, Occurrence last, @Nullable Way earlier) {
    /** How late a next step may start, but for a constant. */
    long reach() {
      return (long) end - slop;
    }

    Way overHoles(int holes) {
      return holes == 0 ? this : new Way(start, end + holes, slop, last, earlier);
    }
  }

  private static final BinaryOperator<Way> BETTER =
      BinaryOperator.minBy(Comparator.comparingInt(Way::slop).thenComparingInt(Way::start));

  /** A position of the query at which steps begin or end. */
  private static final class Station {
    final int position;

    /** The best way to each position of the document that the occurrences have yet to reach. */
    final NavigableMap<Integer, Way> ahead = new TreeMap<>();

    @Nullable Way best;

    /** Where the hole at this position leads, or null if it has a word. */
    @Nullable Station afterHole;

    Station(int position) {
      this.position = position;
    }

    /** Returns the way that reaches furthest, of those that end at or before a position. */
    @Nullable Way bestUpTo(int end) {
      while (!ahead.isEmpty() && ahead.firstKey() <= end) {
        Way way = ahead.pollFirstEntry().getValue();
        best = best == null || way.reach() >= best.reach() ? way : best;
      }
      return best;
    }
  }

  private record Link(Station from, Station to) {}

  private final NavigableMap<Integer, Station> stations = new TreeMap<>();
  private final Map<BytesRef, List<Link>> links = new HashMap<>();
  private final Station first;
  private final Station last;
  private final int maxSlop;
  private final boolean remembersAll;
  private final Queue<Way> matches =
      new PriorityQueue<>(Comparator.comparingInt(Way::start).thenComparingInt(Way::end));

  /** No match that is yet to be found starts before this. */
  private int settled;

  PhraseWays(List<Step> steps, List<Integer> words, int maxSlop) {
    this.maxSlop = maxSlop;
    remembersAll = words.size() <= MAX_REMEMBERED_WORDS;
    // As in any phrase, the holes before the first word and after the last ask for nothing.
    first = station(words.get(0));
    last = station(words.get(words.size() - 1) + 1);
    words.forEach(this::station);
    for (Step step : steps) {
      int from = Math.max(step.from(), first.position);
      int to = Math.min(step.to(), last.position);
      if (from < to) {
        links
            .computeIfAbsent(step.term(), term -> new ArrayList<>())
            .add(new Link(station(from), station(to)));
      }
    }
    for (Station station : stations.headMap(last.position).values()) {
      if (Collections.binarySearch(words, station.position) < 0) {
        station.afterHole = stations.higherEntry(station.position).getValue();
      }
    }
  }

  private Station station(int position) {
    return stations.computeIfAbsent(position, Station::new);
  }

  /** Begins a document. */
  void reset() {
    for (Station station : stations.values()) {
      station.ahead.clear();
      station.best = null;
    }
    matches.clear();
    settled = Integer.MIN_VALUE;
  }

  /** Takes the steps that an occurrence meets. */
  void add(Occurrence place) {
    for (Link link : links.getOrDefault(place.term().bytes(), List.of())) {
      if (link.from.position == first.position) {
        arrive(link.to, new Way(place.start(), place.end(), 0, place, null));
        continue;
      }
      Way best = wayOn(link.from, place.start());
      if (best != null) {
        int slop = (int) (place.start() - best.reach());
        Way earlier = remembersAll ? best : Objects.requireNonNullElse(best.earlier(), best);
        arrive(link.to, new Way(best.start(), place.end(), slop, place, earlier));
      }
    }
  }

  /** Returns the best way that a step can continue, if it starts at this position. */
  private @Nullable Way wayOn(Station station, int start) {
    Way best = station.bestUpTo(start);
    return best != null && start - best.reach() <= maxSlop ? best : null;
  }

  private void arrive(Station target, Way way) {
    for (Station station = target; station != null; station = station.afterHole) {
      Way there = way.overHoles(station.position - target.position);
      station.ahead.merge(there.end(), there, BETTER);
    }
  }

  /**
   * Lets go of the ways that lead nowhere, and makes the matches available whose turn has come.
   *
   * @param nextStart where the next occurrence starts, or the largest int after the last
   */
  void settle(int nextStart) {
    while (!last.ahead.isEmpty() && last.ahead.firstKey() < nextStart) {
      matches.add(last.ahead.pollFirstEntry().getValue());
    }
    settled = nextStart;
    if (nextStart == Integer.MAX_VALUE) {
      return;
    }
    for (Station station : stations.values()) {
      Way best = station.position == last.position ? null : wayOn(station, nextStart);
      settled = best == null ? settled : Math.min(settled, best.start());
      for (Way way : station.ahead.values()) {
        settled = Math.min(settled, way.start());
      }
    }
  }

  /** Returns the next match by start and then by end, or null if none is settled. */
  @Nullable Way poll() {
    return !matches.isEmpty() && matches.element().start() < settled ? matches.remove() : null;
  }
}
