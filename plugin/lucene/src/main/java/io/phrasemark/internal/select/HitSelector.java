package io.phrasemark.internal.select;

import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.match.Overlaps;
import org.apache.lucene.util.ArrayUtil;

/**
 * The overlap policies, for characters and tokens alike. Hits go in as an automaton finds them, by
 * end, or else by start; those that the policy keeps come out by start, longest first, once the
 * caller promises that no hit will start earlier.
 *
 * <p>{@link LongestFirst} is a class of its own. Under the other three policies that choose, the
 * selector holds just the hits it would keep if the text ended now. A hit that loses never returns:
 * whatever displaces the hit that beat it starts no later and ends no earlier, and so beats it too.
 */
public final class HitSelector {
  private static final int START = 0;
  private static final int END = 1;
  private static final int ID = 2;
  private static final int PAYLOAD = 3;
  private static final int FIELDS = 4;

  /** Hits not yet offered: end, start, id, payload. */
  private final TupleHeap unordered = new TupleHeap();

  /**
   * What {@link Overlaps#ALL} holds, and what waits for {@link LongestFirst}: start, negated end,
   * id, payload.
   */
  private final TupleHeap all = new TupleHeap();

  private final LongestFirst longestFirst = new LongestFirst();

  /** What the other policies hold, from head to tail by start. */
  private long[] chosen = new long[4 * FIELDS];

  private int head;
  private int tail;
  private Overlaps overlaps = Overlaps.ALL;

  // The hit polled last.
  private long start;
  private long end;
  private long id;
  private long payload;

  /** Makes a selector, to be {@link #reset} before use. */
  public HitSelector() {}

  /** Forgets all hits and sets the policy. */
  public void reset(Overlaps overlaps) {
    this.overlaps = overlaps;
    unordered.clear();
    all.clear();
    longestFirst.clear();
    head = 0;
    tail = 0;
    end = Long.MIN_VALUE;
  }

  /** Returns the number of hits held. */
  public int size() {
    return unordered.size() + all.size() + longestFirst.size() + (tail - head) / FIELDS;
  }

  /**
   * Offers a hit. The hits of a text must all come by end, then start, then id; or all by start,
   * then longest first, then id.
   *
   * @param id a hit id of a {@link CompiledDictionary}
   * @param payload comes back with the hit
   * @return the least start that a shorter hit with this end needs to have a chance
   */
  public long offer(long start, long end, long id, long payload) {
    assert start < end && id >= 0;
    if (overlaps == Overlaps.ALL || overlaps == Overlaps.LONGEST_FIRST) {
      all.add(start, -end, id, payload);
      return start + 1;
    }
    int last = tail - FIELDS;
    if (last >= head && start >= chosen[last + END]) {
      append(start, end, id, payload);
      return end;
    }
    int rival = firstFrom(start);
    long endBefore = endBefore(rival);
    if (overlaps == Overlaps.OUTERMOST ? endBefore >= end : endBefore > start) {
      return endBefore;
    }
    if (rival < tail && chosen[rival + START] == start) {
      if (chosen[rival + END] == end) {
        rival = tail;
      } else if (overlaps == Overlaps.LEFTMOST_FIRST
          ? CompiledDictionary.entryOf(chosen[rival + ID]) < CompiledDictionary.entryOf(id)
          : chosen[rival + END] > end) {
        return chosen[rival + END];
      }
    }
    tail = rival;
    append(start, end, id, payload);
    return end;
  }

  /** Offers each of a span's entries, which are in dictionary order, as a hit of its own. */
  public void offerEach(long start, long end, SpanEntries entries, long payload) {
    for (int i = 0; i < entries.size(); i++) {
      offer(start, end, CompiledDictionary.aloneId(entries.get(i)), payload);
    }
  }

  /**
   * Returns whether {@link Overlaps#LEFTMOST_LONGEST} would keep the next hit, if it starts here.
   */
  public boolean keepsAsLongest(long start) {
    return endBefore(firstFrom(start)) <= start;
  }

  private long endBefore(int at) {
    return at > head ? chosen[at - FIELDS + END] : end;
  }

  /** Returns the first chosen hit from a start on. It is mostly one of the last three. */
  private int firstFrom(long start) {
    int high = tail;
    for (int near = 0; near < 3; near++, high -= FIELDS) {
      if (high == head || chosen[high - FIELDS + START] < start) {
        return high;
      }
    }
    int low = head;
    while (low < high) {
      int middle = (low + high) / (2 * FIELDS) * FIELDS;
      if (chosen[middle + START] < start) {
        low = middle + FIELDS;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void append(long start, long end, long id, long payload) {
    if (tail + FIELDS > chosen.length) {
      System.arraycopy(chosen, head, chosen, 0, tail - head);
      tail -= head;
      head = 0;
      chosen = ArrayUtil.grow(chosen, 2 * (tail + FIELDS));
    }
    chosen[tail + START] = start;
    chosen[tail + END] = end;
    chosen[tail + ID] = id;
    chosen[tail + PAYLOAD] = payload;
    tail += FIELDS;
  }

  /** Takes a hit out of order, to be offered by the next {@link #offerDeferred}. */
  public void defer(long start, long end, long id, long payload) {
    unordered.add(end, start, id, payload);
  }

  /** Offers the deferred hits in order. */
  public void offerDeferred() {
    for (; unordered.size() > 0; unordered.removeTop()) {
      offer(unordered.top(1), unordered.top(0), unordered.top(ID), unordered.top(PAYLOAD));
    }
  }

  /**
   * Moves to the next kept hit, if it starts before a bound.
   *
   * @param bound no hit offered from now on starts before this
   */
  public boolean poll(long bound) {
    if (overlaps == Overlaps.LONGEST_FIRST) {
      return pollLongest(bound);
    }
    if (head < tail && chosen[head + START] < bound) {
      start = chosen[head + START];
      end = chosen[head + END];
      id = chosen[head + ID];
      payload = chosen[head + PAYLOAD];
      head += FIELDS;
      return true;
    }
    if (all.size() > 0 && all.top(START) < bound) {
      start = all.top(START);
      end = -all.top(END);
      id = all.top(ID);
      payload = all.top(PAYLOAD);
      all.removeTop();
      return true;
    }
    return false;
  }

  private boolean pollLongest(long bound) {
    if (longestFirst.kept().isEmpty()) {
      for (; all.size() > 0 && all.top(START) < bound; all.removeTop()) {
        longestFirst.add(
            new LongestFirst.Hit(all.top(START), -all.top(END), all.top(ID), all.top(PAYLOAD)));
      }
      longestFirst.decide(bound);
    }
    LongestFirst.Hit hit = longestFirst.kept().poll();
    if (hit != null) {
      start = hit.start();
      end = hit.end();
      id = hit.id();
      payload = hit.payload();
    }
    return hit != null;
  }

  /** Returns where the first hit starts that polling has held back, or {@link Long#MAX_VALUE}. */
  public long heldFrom() {
    return longestFirst.heldFrom();
  }

  /** Moves to the next kept hit, if it has the span of the current one. */
  public boolean pollSameSpan() {
    if (overlaps == Overlaps.LONGEST_FIRST) {
      LongestFirst.Hit next = longestFirst.kept().peek();
      return next != null && next.start() == start && pollLongest(Long.MAX_VALUE);
    }
    boolean same =
        head < tail
            ? chosen[head + START] == start && chosen[head + END] == end
            : all.size() > 0 && all.top(START) == start && all.top(END) == -end;
    return same && poll(Long.MAX_VALUE);
  }

  /** Returns the start of the current hit. */
  public long start() {
    return start;
  }

  /** Returns the end of the current hit. */
  public long end() {
    return end;
  }

  /** Returns the id of the current hit. */
  public long id() {
    return id;
  }

  /** Returns the payload of the current hit. */
  public long payload() {
    return payload;
  }
}
