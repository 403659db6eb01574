package io.phrasemark.internal.token;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.OutputForest;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.match.Overlaps;
import org.jspecify.annotations.Nullable;

/**
 * Aho-Corasick over words that follow one another, one on each position. A single state stands for
 * all matches under way, and its depth tells where each began.
 */
final class LinearMatcher {
  private final CompiledDictionary<TokenPart> compiled;
  private final TokenPart part;
  private final Automaton automaton;
  private final OutputForest forest;
  private final boolean holesCount;
  private final HitSelector hits;

  /** Null unless every hit is a tag. */
  private final @Nullable TagQueue allTags;

  /** The root, or a state from which some match can go on. */
  private int state;

  // The last symbol, and the state of that alone.
  private int lastSymbol;
  private int lastSymbolState;

  // Rings of where the latest symbols start, long enough for the longest sequence.
  private final long[] startPositions;
  private final int[] startOffsets;
  private int symbols;

  /**
   * Makes a matcher for one part.
   *
   * @param hits a selector with this policy
   * @param tags where hits may go directly if the policy keeps all; null if they must not
   */
  LinearMatcher(
      CompiledDictionary<TokenPart> compiled,
      int index,
      Gaps gaps,
      HitSelector hits,
      Overlaps overlaps,
      @Nullable TagQueue tags) {
    this.compiled = compiled;
    this.part = compiled.parts().get(index);
    this.automaton = part.automaton();
    this.forest = compiled.forest(index, overlaps);
    this.holesCount = gaps == Gaps.MATCH;
    this.hits = hits;
    this.allTags = overlaps == Overlaps.ALL && compiled.isAllOn() ? tags : null;
    int ringSize = 2 * Integer.highestOneBit(automaton.maxLength() + 1);
    this.startPositions = new long[ringSize];
    this.startOffsets = new int[ringSize];
  }

  /** Ends all matches under way. */
  void reset() {
    state = ROOT;
  }

  /** Returns false if a word surely lengthens no match under way. */
  boolean mayGoOnWith(WordKey key) {
    return part.filter.mayFollow(lastSymbol, key);
  }

  /** Returns where the earliest match under way began, or {@link Long#MAX_VALUE}. */
  long earliestStart() {
    return state == ROOT ? Long.MAX_VALUE : startPositions[slot(part.depth(state))];
  }

  /** Gives each match under way to a matcher that follows them one by one. */
  void handOver(GraphMatcher graph) {
    for (int suffix = state; suffix != ROOT; suffix = automaton.failure(suffix)) {
      int first = slot(part.depth(suffix));
      if (part.hasChildren(suffix)) {
        graph.addWaiting(startPositions[first], suffix, startOffsets[first]);
      }
    }
  }

  /**
   * Takes the word on a position and any holes before the next, and gives out the hits that end
   * with the word.
   *
   * @param mayGoOn false if the word surely lengthens no match
   * @param ordered whether the selector gets no other hits, so that these come to it in order
   */
  void step(
      long word, long offsets, long position, long nextPosition, boolean mayGoOn, boolean ordered) {
    int next = mayGoOn ? next(word) : WordTable.firstState(word);
    lastSymbol = WordTable.id(word);
    lastSymbolState = WordTable.firstState(word);
    remember(position, Offsets.start(offsets));
    if (allTags != null && ordered) {
      tagAll(allTags, next, position + 1, Offsets.end(offsets));
    } else {
      for (int output = automaton.output(next); output != NONE; ) {
        output = offer(output, position + 1, Offsets.end(offsets), ordered);
      }
    }
    for (long hole = position + 1; hole < nextPosition && holesCount && next != ROOT; hole++) {
      remember(hole, 0);
      next = automaton.next(next, WordTable.HOLE);
      lastSymbol = WordTable.HOLE;
      lastSymbolState = automaton.next(ROOT, WordTable.HOLE);
    }
    while (next != ROOT && !part.hasChildren(next)) {
      next = failure(next);
    }
    state = next;
  }

  /** Takes a step like {@link Automaton#next}, but the word already knows the one from the root. */
  private int next(long word) {
    for (int from = state; from != ROOT; from = failure(from)) {
      int child = automaton.child(from, WordTable.id(word));
      if (child != NONE) {
        return child;
      }
    }
    return WordTable.firstState(word);
  }

  /**
   * Follows the failure link of a match that ends in the last symbol. Most have one or two words,
   * and then need no cache miss.
   */
  private int failure(int suffix) {
    int depth = part.depth(suffix);
    if (depth > 2) {
      return automaton.failure(suffix);
    }
    int failure = depth == 2 ? lastSymbolState : ROOT;
    assert failure == automaton.failure(suffix);
    return failure;
  }

  /** With nothing to choose, hits go straight to the queue, which sorts them anyway. */
  private void tagAll(TagQueue tags, int reached, long end, int endOffset) {
    for (int suffix = reached; suffix != ROOT; suffix = part.lastLink(suffix)) {
      long id = part.hitId(suffix);
      if (id >= 0) {
        int first = slot(part.depth(suffix));
        tags.add(startPositions[first], end, id, Offsets.of(startOffsets[first], endOffset));
      }
    }
  }

  /** Offers one output, and returns the next that is worth offering. */
  private int offer(int output, long end, int endOffset, boolean ordered) {
    int first = slot(forest.length(output));
    long start = startPositions[first];
    long offsets = Offsets.of(startOffsets[first], endOffset);
    long id = compiled.hitId(part, output);
    if (id >= 0 && ordered) {
      long nextStart = hits.offer(start, end, id, offsets);
      return forest.next(output) == NONE
          ? NONE
          : forest.nextWithin(output, symbolsFrom(nextStart, forest.length(output)));
    }
    if (id >= 0) {
      hits.defer(start, end, id, offsets);
    }
    return automaton.nextOutput(output);
  }

  /** Returns how many of the latest symbols, fewer than {@code limit}, start from a position on. */
  private int symbolsFrom(long position, int limit) {
    int low = 0;
    for (int high = limit - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (startPositions[slot(middle)] >= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private void remember(long position, int startOffset) {
    symbols++;
    startPositions[slot(1)] = position;
    startOffsets[slot(1)] = startOffset;
  }

  /** Returns the ring slot of the first of the latest so many symbols. */
  private int slot(int latest) {
    return (symbols - latest) & (startPositions.length - 1);
  }
}
