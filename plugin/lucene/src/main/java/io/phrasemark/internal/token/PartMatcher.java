package io.phrasemark.internal.token;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.OutputForest;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.match.Overlaps;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Runs one part's automaton over a token stream, a position at a time. While each position has one
 * known word of length one, a single state stands for all matches under way. At any other position
 * they pass to a {@link GraphMatcher}, and the state starts afresh after it.
 */
final class PartMatcher {
  /** A token at the current position is its word, position length and offsets. */
  private static final int FIELDS = 3;

  private final CompiledDictionary<TokenPart> compiled;

  private final TokenPart part;
  private final Automaton automaton;
  private final WordTable words;
  private final WordFilter filter;
  private final OutputForest forest;
  private final boolean holesCount;
  private final boolean onlyPart;
  private final GraphMatcher graph;
  private final HitSelector hits;

  /** Null unless every hit is a tag. */
  private final @Nullable TagQueue allTags;

  private final BufferLimit limit;

  private long[] tokens = new long[FIELDS];
  private int tokensEnd;

  /** The root, or a state from which some match can go on. */
  private int state;

  // The last symbol, and the state of that alone.
  private int lastSymbol;
  private int lastSymbolState;

  /** Whether a token at the current position may lengthen a match. */
  private boolean mayGoOn;

  private boolean idle = true;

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
  PartMatcher(
      CompiledDictionary<TokenPart> compiled,
      int index,
      Gaps gaps,
      HitSelector hits,
      Overlaps overlaps,
      @Nullable TagQueue tags,
      BufferLimit limit) {
    this.compiled = compiled;
    this.part = compiled.parts().get(index);
    this.automaton = part.automaton();
    this.words = part.words;
    this.filter = part.filter;
    this.holesCount = gaps == Gaps.MATCH;
    this.onlyPart = compiled.parts().size() == 1;
    this.forest = compiled.forest(index, overlaps);
    this.graph = new GraphMatcher(compiled, part, gaps);
    this.hits = hits;
    this.allTags = overlaps == Overlaps.ALL && compiled.isAllOn() ? tags : null;
    this.limit = limit;
    int ringSize = 2 * Integer.highestOneBit(automaton.maxLength() + 1);
    this.startPositions = new long[ringSize];
    this.startOffsets = new int[ringSize];
  }

  void reset() {
    graph.reset();
    tokensEnd = 0;
    mayGoOn = false;
    state = ROOT;
    idle = true;
  }

  /**
   * Returns the word of a token at the current position, and notes whether it may lengthen a match.
   * One that has no bearing on any match may come back as unknown.
   */
  long lookUp(WordKey key) {
    if (!idle && (!graph.isEmpty() || filter.mayFollow(lastSymbol, key))) {
      mayGoOn = true;
      return words.find(key);
    }
    return filter.mayBegin(key) ? words.find(key) : WordTable.UNKNOWN;
  }

  /** Returns whether a token with this word at the current position has a bearing on any match. */
  boolean cares(long word) {
    return !idle || WordTable.firstState(word) != ROOT;
  }

  /** Adds a token at the current position. */
  void add(long word, int length, long offsets) {
    if (word == WordTable.UNKNOWN || repeatsLast(word, length, offsets)) {
      return;
    }
    if (tokensEnd + FIELDS > tokens.length) {
      limit.check(tokensEnd / FIELDS);
      tokens = ArrayUtil.grow(tokens, tokensEnd + FIELDS);
    }
    tokens[tokensEnd] = word;
    tokens[tokensEnd + 1] = length;
    tokens[tokensEnd + 2] = offsets;
    tokensEnd += FIELDS;
  }

  /** A stemmer often leaves a repeated keyword as it is; that is no reason to branch. */
  private boolean repeatsLast(long word, int length, long offsets) {
    int last = tokensEnd - FIELDS;
    return last >= 0
        && tokens[last] == word
        && tokens[last + 1] == length
        && tokens[last + 2] == offsets;
  }

  /**
   * Matches the tokens at a position, and gives the selector every hit that ends by the next.
   *
   * @return the earliest start of a match still under way
   */
  long close(long position, long nextPosition) {
    boolean linear = tokensEnd == FIELDS && tokens[1] == 1;
    boolean branching = !linear && tokensEnd > 0;
    long earliest = Long.MAX_VALUE;
    boolean ordered = onlyPart;
    if (branching || !graph.isEmpty()) {
      earliest = closeInGraph(position, nextPosition, branching);
      ordered = false;
    }
    if (linear) {
      step(position, nextPosition, ordered);
    } else {
      state = ROOT;
    }
    tokensEnd = 0;
    mayGoOn = false;
    if (state != ROOT) {
      earliest = Math.min(earliest, startPositions[slot(part.depth(state))]);
    }
    idle = earliest == Long.MAX_VALUE;
    return earliest;
  }

  private long closeInGraph(long position, long nextPosition, boolean branching) {
    for (int suffix = state; branching && suffix != ROOT; suffix = automaton.failure(suffix)) {
      int depth = part.depth(suffix);
      if (part.hasChildren(suffix)) {
        graph.addWaiting(startPositions[slot(depth)], suffix, startOffsets[slot(depth)]);
      }
    }
    for (int at = 0; at < tokensEnd; at += FIELDS) {
      long end = position + tokens[at + 1];
      graph.extend(tokens[at], end, tokens[at + 2]);
      if (branching) {
        graph.begin(tokens[at], position, end, tokens[at + 2]);
      }
      limit.check(graph.size());
    }
    return graph.moveTo(nextPosition, hits);
  }

  private void step(long position, long nextPosition, boolean ordered) {
    long word = tokens[0];
    int next = mayGoOn ? next(word) : WordTable.firstState(word);
    lastSymbol = WordTable.id(word);
    lastSymbolState = WordTable.firstState(word);
    remember(position, Offsets.start(tokens[2]));
    if (allTags != null && ordered) {
      tagAll(allTags, next, position + 1, Offsets.end(tokens[2]));
    } else {
      for (int output = automaton.output(next); output != NONE; ) {
        output = offer(output, position + 1, Offsets.end(tokens[2]), ordered);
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
