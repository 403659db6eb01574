package io.phrasemark.internal.select;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The policy {@link Overlaps#LONGEST_FIRST}. A hit's fate can hang on a longer one that starts
 * later, and that one's on a still longer, so hits are held until nothing to come can change it.
 * Since each link of such a chain is longer than the last, its length is bounded by the dictionary.
 */
final class LongestFirst {
  record Hit(long start, long end, long id, long payload) {}

  private static final Comparator<Hit> PRIORITY =
      Comparator.<Hit>comparingLong(hit -> hit.start - hit.end).thenComparingLong(Hit::start);

  /** While hits keep overlapping, so many more are gathered before each try to decide. */
  private static final int MIN_BATCH = 16;

  /** In the order in which they came, as are the kept ones, which start no later. */
  private List<Hit> held = new ArrayList<>();

  private final ArrayDeque<Hit> kept = new ArrayDeque<>();
  private long heldEnd;
  private int nextTry;

  void clear() {
    held = held.isEmpty() ? held : new ArrayList<>();
    kept.clear();
    heldEnd = 0;
    nextTry = MIN_BATCH;
  }

  int size() {
    return held.size() + kept.size();
  }

  /** Takes a hit. They must come by start, and those of one span together. */
  void add(Hit hit) {
    held.add(hit);
    heldEnd = Math.max(heldEnd, hit.end);
  }

  /** Returns the start of the first hit that is not decided, or {@link Long#MAX_VALUE}. */
  long heldFrom() {
    return held.isEmpty() ? Long.MAX_VALUE : held.get(0).start;
  }

  /** Returns the kept hits that have not been taken. */
  ArrayDeque<Hit> kept() {
    return kept;
  }

  /** Decides what it can, given that no hit from now on starts before a bound. */
  void decide(long bound) {
    if (held.isEmpty() || (heldEnd > bound && held.size() < nextTry)) {
      return;
    }
    // The open hits all overlap the bound or each other, so they cover all from one place on.
    long openFrom = bound;
    NavigableMap<Long, Long> spans = new TreeMap<>();
    for (Hit hit : held.stream().sorted(PRIORITY).toList()) {
      if (!overlaps(spans, hit)) {
        if (hit.end > openFrom) {
          openFrom = Math.min(openFrom, hit.start);
        } else {
          spans.put(hit.start, hit.end);
        }
      }
    }
    List<Hit> open = new ArrayList<>();
    for (Hit hit : held) {
      if (Long.valueOf(hit.end).equals(spans.get(hit.start))) {
        kept.add(hit);
      } else if (!overlaps(spans, hit)) {
        open.add(hit);
      }
    }
    held = open;
    nextTry = 2 * open.size() + MIN_BATCH;
  }

  private static boolean overlaps(NavigableMap<Long, Long> spans, Hit hit) {
    Map.Entry<Long, Long> before = spans.lowerEntry(hit.end);
    return before != null && before.getValue() > hit.start;
  }
}
