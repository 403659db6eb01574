package io.phrasemark.internal.token;

import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.match.Overlaps;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the tokens on each position for one part, and gives them to one of two matchers. A single
 * known word of length one goes to the fast {@link LinearMatcher}. At any other position the
 * matches under way pass to the {@link GraphMatcher}, and the linear one starts afresh after it.
 */
final class PartMatcher {
  // The fields of a token at the current position.
  private static final int WORD = 0;
  private static final int LENGTH = 1;
  private static final int OFFSETS = 2;
  private static final int FIELDS = 3;

  private final WordTable words;
  private final WordFilter filter;
  private final boolean onlyPart;
  private final LinearMatcher linear;
  private final GraphMatcher graph;
  private final HitSelector hits;
  private final BufferLimit limit;

  private long[] tokens = new long[FIELDS];
  private int tokensEnd;

  /** Whether a token at the current position may lengthen a match. */
  private boolean mayGoOn;

  /** Whether no match is under way. */
  private boolean idle = true;

  /**
   * Takes the arguments of a {@link LinearMatcher}, and the limit for tokens and partial matches.
   */
  PartMatcher(
      CompiledDictionary<TokenPart> compiled,
      int index,
      Gaps gaps,
      HitSelector hits,
      Overlaps overlaps,
      @Nullable TagQueue tags,
      BufferLimit limit) {
    TokenPart part = compiled.parts().get(index);
    this.words = part.words;
    this.filter = part.filter;
    this.onlyPart = compiled.parts().size() == 1;
    this.linear = new LinearMatcher(compiled, index, gaps, hits, overlaps, tags);
    this.graph = new GraphMatcher(compiled, part, gaps);
    this.hits = hits;
    this.limit = limit;
  }

  void reset() {
    linear.reset();
    graph.reset();
    tokensEnd = 0;
    mayGoOn = false;
    idle = true;
  }

  /**
   * Returns the word of a token at the current position, and notes whether it may lengthen a match.
   * One that has no bearing on any match may come back as unknown.
   */
  long lookUp(WordKey key) {
    if (!idle && (!graph.isEmpty() || linear.mayGoOnWith(key))) {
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
    tokens[tokensEnd + WORD] = word;
    tokens[tokensEnd + LENGTH] = length;
    tokens[tokensEnd + OFFSETS] = offsets;
    tokensEnd += FIELDS;
  }

  /** A stemmer often leaves a repeated keyword as it is; that is no reason to branch. */
  private boolean repeatsLast(long word, int length, long offsets) {
    int last = tokensEnd - FIELDS;
    return last >= 0
        && tokens[last + WORD] == word
        && tokens[last + LENGTH] == length
        && tokens[last + OFFSETS] == offsets;
  }

  /**
   * Matches the tokens at a position, and gives the selector every hit that ends by the next.
   *
   * @return the earliest start of a match still under way
   */
  long close(long position, long nextPosition) {
    boolean single = tokensEnd == FIELDS && tokens[LENGTH] == 1;
    boolean branching = !single && tokensEnd > 0;
    boolean inGraph = branching || !graph.isEmpty();
    long earliest = inGraph ? closeInGraph(position, nextPosition, branching) : Long.MAX_VALUE;
    if (single) {
      linear.step(
          tokens[WORD], tokens[OFFSETS], position, nextPosition, mayGoOn, onlyPart && !inGraph);
    } else {
      linear.reset();
    }
    tokensEnd = 0;
    mayGoOn = false;
    earliest = Math.min(earliest, linear.earliestStart());
    idle = earliest == Long.MAX_VALUE;
    return earliest;
  }

  /**
   * A single word only continues the graph's matches: those that it begins are the linear one's.
   */
  private long closeInGraph(long position, long nextPosition, boolean branching) {
    if (branching) {
      linear.handOver(graph);
    }
    for (int at = 0; at < tokensEnd; at += FIELDS) {
      long end = position + tokens[at + LENGTH];
      graph.extend(tokens[at + WORD], end, tokens[at + OFFSETS]);
      if (branching) {
        graph.begin(tokens[at + WORD], position, end, tokens[at + OFFSETS]);
      }
      limit.check(graph.size());
    }
    return graph.moveTo(nextPosition, hits);
  }
}
