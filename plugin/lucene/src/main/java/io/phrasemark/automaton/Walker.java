package io.phrasemark.automaton;

import io.phrasemark.InternalApi;

/**
 * Runs an automaton over blocks of symbols, for one thread.
 *
 * <p>A plain walk is slow, because each step waits for the load before it. So a first pass takes
 * many steps that do not depend on one another, and gets most states right. Where one may be wrong,
 * a second pass follows the real automaton until it meets the first pass's state; from there on the
 * two agree.
 *
 * <p>With a complete {@link TransitionTable}, the first pass walks four lanes of the block side by
 * side, and may be wrong at the start of each. Otherwise it starts a path at every symbol that
 * begins a sequence, and moves all paths down the trie together, a level at a time. The deepest
 * path to reach a place gives the state there. That pass may be wrong where it gave a path up.
 */
@InternalApi
public final class Walker {
  /** The most symbols in one block. */
  public static final int BLOCK = 2048;

  private static final int MARK = ~DoubleArray.STATE;
  private static final int LANES = 4;

  /** Shorter lanes gain less than correcting their starts costs. */
  private static final int MIN_LANE = 24;

  /** Fewer paths gain less than another level's loop costs. */
  private static final int MIN_PATHS = 4;

  /**
   * Paths that overlap repeat each other's work. Beyond so many steps for each symbol they are
   * given up, and the failure links keep the time linear.
   */
  private static final int MAX_STEPS_PER_SYMBOL = 6;

  /** Ends in the unknown rank, which stops every path. */
  private final int[] ranks = new int[BLOCK + 1];

  private final int[] markedStates = new int[BLOCK + 1];

  // For each path, in the order of the text: its state, and the place of its next symbol.
  private final int[] pathStates = new int[BLOCK];
  private final int[] pathPlaces = new int[BLOCK];

  // The finds: places where a sequence ends, with the longest output there and its length.
  private final int[] ends = new int[BLOCK];
  private final int[] outputs = new int[BLOCK];
  private final int[] lengths = new int[BLOCK];

  private int size;

  /** Not negative only if no state of the block is marked. */
  private int marks;

  /** Makes a walker, which can serve any automaton. */
  public Walker() {}

  /** Walks the first so many symbols from a state, and returns the state after the last. */
  public int walk(TransitionTable table, int start, int[] symbols, int count) {
    assert count <= BLOCK;
    size = count;
    if (table.isComplete()) {
      walkLanes(table, start, symbols);
    } else {
      walkLevels(table, start, symbols);
    }
    return stateBefore(count, start);
  }

  private void walkLanes(TransitionTable table, int start, int[] symbols) {
    int lane = size < LANES * MIN_LANE ? 0 : size / LANES;
    marks = guessLanes(table, start, symbols, lane);
    for (int from = lane; from < LANES * lane; from += lane) {
      correct(table.automaton, state(from - 1), symbols, from, from + lane);
    }
    int marked = stateBefore(LANES * lane, start);
    for (int at = LANES * lane; at < size; at++) {
      marked = table.cells[marked * table.width + table.automaton.alphabet.rank(symbols[at])];
      markedStates[at] = marked;
      marks |= marked;
    }
  }

  /** Returns the OR of all the states. */
  private int guessLanes(TransitionTable table, int start, int[] symbols, int lane) {
    Alphabet alphabet = table.automaton.alphabet;
    int[] cells = table.cells;
    int width = table.width;
    int a = start;
    int b = Automaton.ROOT;
    int c = Automaton.ROOT;
    int d = Automaton.ROOT;
    int all = 0;
    for (int i = 0; i < lane; i++) {
      a = cells[a * width + alphabet.rank(symbols[i])];
      b = cells[b * width + alphabet.rank(symbols[i + lane])];
      c = cells[c * width + alphabet.rank(symbols[i + 2 * lane])];
      d = cells[d * width + alphabet.rank(symbols[i + 3 * lane])];
      markedStates[i] = a;
      markedStates[i + lane] = b;
      markedStates[i + 2 * lane] = c;
      markedStates[i + 3 * lane] = d;
      all |= a | b | c | d;
    }
    return all;
  }

  private void walkLevels(TransitionTable table, int start, int[] symbols) {
    Automaton automaton = table.automaton;
    int paths = startPaths(table, symbols);
    for (int steps = MAX_STEPS_PER_SYMBOL * size; paths >= MIN_PATHS && steps > 0; steps -= paths) {
      paths = automaton.trie.descend(paths, pathStates, pathPlaces, ranks, markedStates);
    }
    marks = MARK;
    // The paths that began before the block are missing, like the rest of those given up.
    int done = start == Automaton.ROOT ? 0 : correct(automaton, start, symbols, 0, size);
    for (int path = 0; path < paths; path++) {
      int place = pathPlaces[path];
      if (place >= done) {
        done = correct(automaton, state(place - 1), symbols, place, size);
      }
    }
  }

  /** Takes the first step from the root at every place, and returns how many paths that starts. */
  private int startPaths(TransitionTable table, int[] symbols) {
    Alphabet alphabet = table.automaton.alphabet;
    int[] firstStates = table.cells;
    int paths = 0;
    for (int at = 0; at < size; at++) {
      int rank = alphabet.rank(symbols[at]);
      ranks[at] = rank;
      markedStates[at] = firstStates[rank];
      // Always written, but counted only if the state is not the root, whose negation has no sign.
      pathPlaces[paths] = at + 1;
      paths += -(firstStates[rank] & DoubleArray.STATE) >>> 31;
    }
    ranks[size] = Alphabet.UNKNOWN;
    for (int path = 0; path < paths; path++) {
      pathStates[path] = state(pathPlaces[path] - 1);
    }
    return paths;
  }

  /** Stores true states until one is there already, and returns the next place. */
  private int correct(Automaton automaton, int start, int[] symbols, int from, int to) {
    int state = start;
    int at = from;
    for (boolean met = false; at < to && !met; at++) {
      int marked = automaton.trie.markedNext(state, automaton.alphabet.rank(symbols[at]));
      met = marked == markedStates[at];
      markedStates[at] = marked;
      marks |= marked;
      state = marked & DoubleArray.STATE;
    }
    return at;
  }

  private int stateBefore(int index, int start) {
    return index == 0 ? start : state(index - 1);
  }

  /** Returns the state after a symbol of the last block. */
  public int state(int index) {
    return markedStates[index] & DoubleArray.STATE;
  }

  /**
   * Lists the places in the last block where a sequence ends, for {@link #end}, {@link #output} and
   * {@link #length}, and returns how many there are.
   *
   * @param symbols the block and one more, since nothing ends before a {@link Automaton#JOINED} one
   */
  public int findOutputs(Automaton automaton, int[] symbols) {
    int found = 0;
    for (int at = 0, count = marks < 0 ? size : 0; at < count; at++) {
      // Always written, but counted only if the state is marked and the next symbol is not joined.
      ends[found] = at + 1;
      found += markedStates[at] >>> 31 & ~symbols[at + 1];
    }
    // In loops of their own, the cache misses of these look-ups overlap.
    for (int find = 0; find < found; find++) {
      outputs[find] = automaton.stateOutputs.get(state(ends[find] - 1));
    }
    automaton.forest().lengths(found, outputs, lengths);
    return found;
  }

  /** Returns how many symbols of the block come before the end of a find. */
  public int end(int find) {
    return ends[find];
  }

  /** Returns the longest output that ends at a find. */
  public int output(int find) {
    return outputs[find];
  }

  /** Returns the number of symbols in a find's output. */
  public int length(int find) {
    return lengths[find];
  }
}
