package io.phrasemark.internal.token;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.internal.select.TupleHeap;
import org.apache.lucene.util.ArrayUtil;

/**
 * Follows partial matches through stacked tokens and graphs. There a state no longer tells where
 * its match began, so each partial match is kept apart, with its start, and moves along trie edges
 * alone.
 */
final class GraphMatcher {
  // A partial match in flight, in the order that brings equal ones together.
  private static final int NODE = 0;
  private static final int START = 1;
  private static final int STATE = 2;
  private static final int OFFSETS = 3;

  /** A waiting match is its start, state and start offset. */
  private static final int FIELDS = 3;

  private final CompiledDictionary<TokenPart> compiled;

  private final TokenPart part;
  private final Automaton automaton;
  private final Gaps gaps;

  /** Matches on their way along a token, by the position at which they arrive. */
  private final TupleHeap inFlight = new TupleHeap();

  /** Matches that the tokens at the current position may continue. */
  private long[] waiting = new long[4 * FIELDS];

  private int waitingEnd;

  GraphMatcher(CompiledDictionary<TokenPart> compiled, TokenPart part, Gaps gaps) {
    this.compiled = compiled;
    this.part = part;
    this.automaton = part.automaton();
    this.gaps = gaps;
  }

  void reset() {
    inFlight.clear();
    waitingEnd = 0;
  }

  int size() {
    return inFlight.size() + waitingEnd / FIELDS;
  }

  boolean isEmpty() {
    return (inFlight.size() | waitingEnd) == 0;
  }

  void addWaiting(long start, int state, int startOffset) {
    int last = waitingEnd - FIELDS;
    if (last >= 0
        && waiting[last] == start
        && waiting[last + 1] == state
        && waiting[last + 2] == startOffset) {
      return;
    }
    waiting = ArrayUtil.grow(waiting, waitingEnd + FIELDS);
    waiting[waitingEnd++] = start;
    waiting[waitingEnd++] = state;
    waiting[waitingEnd++] = startOffset;
  }

  /** Starts a match with a token, if an entry begins with its word. */
  void begin(long word, long start, long end, long offsets) {
    if (WordTable.firstState(word) != ROOT) {
      inFlight.add(end, start, WordTable.firstState(word), offsets);
    }
  }

  /** Continues the waiting matches with a token. */
  void extend(long word, long end, long offsets) {
    for (int at = 0; at < waitingEnd; at += FIELDS) {
      int child = automaton.child((int) waiting[at + 1], WordTable.id(word));
      if (child != NONE) {
        long joined = Offsets.of((int) waiting[at + 2], Offsets.end(offsets));
        inFlight.add(end, waiting[at], child, joined);
      }
    }
  }

  /**
   * Moves to the next position that has a token, and defers the hits that end by then.
   *
   * @return the earliest start of a match still under way
   */
  long moveTo(long position, HitSelector hits) {
    waitingEnd = 0;
    long earliest = Long.MAX_VALUE;
    while (inFlight.size() > 0 && inFlight.top(NODE) <= position) {
      long node = inFlight.top(NODE);
      long start = inFlight.top(START);
      int state = (int) inFlight.top(STATE);
      long offsets = inFlight.top(OFFSETS);
      do {
        inFlight.removeTop();
      } while (inFlight.size() > 0
          && inFlight.top(NODE) == node
          && inFlight.top(START) == start
          && inFlight.top(STATE) == state
          && inFlight.top(OFFSETS) == offsets);

      if (part.hitId(state) >= 0) {
        long id = compiled.hitId(part, automaton.output(state));
        if (id >= 0) {
          hits.defer(start, node, id, offsets);
        }
      }
      for (long hole = node; hole < position && gaps == Gaps.MATCH && state != NONE; hole++) {
        state = automaton.child(state, WordTable.HOLE);
      }
      if (state != NONE && part.hasChildren(state)) {
        addWaiting(start, state, Offsets.start(offsets));
        earliest = Math.min(earliest, start);
      }
    }
    return Math.min(earliest, inFlight.min(START));
  }
}
