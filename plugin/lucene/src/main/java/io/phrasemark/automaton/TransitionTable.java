package io.phrasemark.automaton;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * An automaton's transitions near the root, with the failure links resolved, so that a step is one
 * load and no branch. A small automaton gets a row for every state. A large one gets rows for as
 * many whole levels of the trie as fit, since more would only miss the cache.
 *
 * <p>A cell holds the longest suffix that has a row. If a deeper state is lost that way, the cell
 * also has the flag {@link #LEAVES}. That happens only in the rows of the last level, and the lost
 * state is then the row's own child.
 */
final class TransitionTable implements FirstPass {
  /** No state is this large, so the bit below the mark is free. */
  private static final int LEAVES = 1 << 30;

  private static final int MAX_COMPLETE_CELLS = 1 << 20;
  private static final int MAX_PARTIAL_CELLS = 1 << 18;

  private static final int LANES = 6;

  /** Shorter lanes gain less than correcting their starts costs. */
  private static final int MIN_LANE = 24;

  private final Alphabet alphabet;

  /** A multiple of four, so that multiplying a cell by it shifts out the mark and the flag. */
  private final int width;

  /** The marked next state, at {@code state * width + rank}. */
  private final int[] cells;

  /** Returns whether an automaton is small enough for a row for every state. */
  static boolean fitsWhole(Automaton automaton) {
    return (long) automaton.alphabet.size() * automaton.stateLimit() <= MAX_COMPLETE_CELLS;
  }

  /** Returns whether there is room for a row for each symbol. */
  static boolean fitsFirstLevel(Automaton automaton) {
    return (long) automaton.alphabet.size() * automaton.alphabet.size() <= MAX_PARTIAL_CELLS;
  }

  TransitionTable(Automaton automaton) {
    this(automaton, fitsWhole(automaton) ? Integer.MAX_VALUE : MAX_PARTIAL_CELLS);
  }

  /** The root gets its row whatever the limit. */
  TransitionTable(Automaton automaton, int maxCells) {
    DoubleArray trie = automaton.trie;
    alphabet = automaton.alphabet;
    int ranks = alphabet.size();
    width = (ranks + 3) / 4 * 4;
    int[] states = shallowStates(trie, ranks, maxCells / width);
    BitSet hasRow = new BitSet();
    Arrays.stream(states).forEach(hasRow::set);
    cells = new int[hasRow.length() * width];
    for (int state : states) {
      // The failure state is shallower, so its row is filled, and has no flags.
      System.arraycopy(cells, trie.failure(state) * width, cells, state * width, width);
      for (int rank = 1; rank < ranks; rank++) {
        int child = trie.markedChild(state, rank);
        if (child != Automaton.NONE) {
          int at = state * width + rank;
          cells[at] = hasRow.get(child & DoubleArray.STATE) ? child : cells[at] | LEAVES;
        }
      }
    }
  }

  /** Lists whole levels breadth first, for as long as their states lie below a limit. */
  private static int[] shallowStates(DoubleArray trie, int ranks, int limit) {
    int[] states = {Automaton.ROOT};
    int size = 1;
    for (int levelStart = 0; levelStart < size; ) {
      int levelEnd = size;
      for (; levelStart < levelEnd; levelStart++) {
        for (int rank = 1; rank < ranks; rank++) {
          int child = trie.markedChild(states[levelStart], rank);
          if (child == Automaton.NONE) {
            continue;
          }
          if ((child & DoubleArray.STATE) >= limit) {
            return Arrays.copyOf(states, levelEnd);
          }
          states = ArrayUtil.grow(states, size + 1);
          states[size++] = child & DoubleArray.STATE;
        }
      }
    }
    return Arrays.copyOf(states, size);
  }

  /**
   * Each step waits for the load before it, so six lanes of the block are walked side by side. A
   * lane starts at the root, and is then corrected from the end of the one before until the two
   * agree.
   */
  @Override
  public void run(int[] symbols, Block block) {
    int[] states = block.markedStates;
    int lane = block.size < LANES * MIN_LANE ? 0 : block.size / LANES;
    int all = walkLanes(symbols, lane, states);
    for (int from = lane; from < LANES * lane; from += lane) {
      boolean agree = false;
      for (int at = from; at < from + lane && !agree; at++) {
        int cell = cells[states[at - 1] * width + alphabet.rank(symbols[at])];
        agree = cell == states[at];
        states[at] = cell;
        all |= cell;
      }
    }
    int cell = lane == 0 ? Automaton.ROOT : states[LANES * lane - 1];
    for (int at = LANES * lane; at < block.size; at++) {
      cell = cells[cell * width + alphabet.rank(symbols[at])];
      states[at] = cell;
      all |= cell;
    }
    block.marks = all;
    block.paths = (all & LEAVES) == 0 ? 0 : startPaths(block);
  }

  /** Returns the OR of all the cells. */
  private int walkLanes(int[] symbols, int lane, int[] states) {
    Alphabet alphabet = this.alphabet;
    int[] cells = this.cells;
    int width = this.width;
    int a = Automaton.ROOT;
    int b = Automaton.ROOT;
    int c = Automaton.ROOT;
    int d = Automaton.ROOT;
    int e = Automaton.ROOT;
    int f = Automaton.ROOT;
    int all = 0;
    for (int i = 0; i < lane; i++) {
      a = cells[a * width + alphabet.rank(symbols[i])];
      b = cells[b * width + alphabet.rank(symbols[i + lane])];
      c = cells[c * width + alphabet.rank(symbols[i + 2 * lane])];
      d = cells[d * width + alphabet.rank(symbols[i + 3 * lane])];
      e = cells[e * width + alphabet.rank(symbols[i + 4 * lane])];
      f = cells[f * width + alphabet.rank(symbols[i + 5 * lane])];
      states[i] = a;
      states[i + lane] = b;
      states[i + 2 * lane] = c;
      states[i + 3 * lane] = d;
      states[i + 4 * lane] = e;
      states[i + 5 * lane] = f;
      all |= a | b | c | d | e | f;
    }
    return all;
  }

  /** Starts a path wherever one leaves the rows. Its first step will overwrite the flagged cell. */
  private static int startPaths(Block block) {
    int[] states = block.markedStates;
    int[] places = block.pathPlaces;
    int paths = 0;
    for (int at = 0; at < block.size; at++) {
      // Always written, but counted only if the flag is set.
      places[paths] = at;
      paths += (states[at] & LEAVES) >>> 30;
    }
    for (int path = 0; path < paths; path++) {
      block.pathStates[path] =
          places[path] == 0 ? Automaton.ROOT : states[places[path] - 1] & ~LEAVES;
    }
    return paths;
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(cells);
  }
}
