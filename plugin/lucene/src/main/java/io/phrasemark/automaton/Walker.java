package io.phrasemark.automaton;

import io.phrasemark.InternalApi;

/**
 * Runs an automaton over blocks of symbols, for one thread.
 *
 * <p>Each step waits for the load before it, so a block is cut into four lanes that advance in one
 * loop. Every lane but the first starts from the root, which is a guess. Afterwards the true state
 * is carried over each seam until it meets the guessed one; from there on the two agree.
 */
@InternalApi
public final class Walker {
  /** The most symbols in one block. */
  public static final int BLOCK = 2048;

  private static final int LANES = 4;
  private static final int MIN_LANE = 16;

  private final int[] ranks = new int[BLOCK];
  private final int[] markedStates = new int[BLOCK];
  private final int[] ends = new int[BLOCK];
  private final int[] outputs = new int[BLOCK];

  /** Makes a walker, which can serve any automaton. */
  public Walker() {}

  /** Walks characters from a state, and returns the state after the last. */
  public int walk(DenseRows rows, int state, char[] symbols, int from, int count) {
    Alphabet alphabet = rows.automaton.alphabet;
    for (int i = 0; i < count; i++) {
      ranks[i] = alphabet.rank(symbols[from + i]);
    }
    return walkRanks(rows, state, count);
  }

  /** Walks symbols from a state, and returns the state after the last. */
  public int walk(DenseRows rows, int state, int[] symbols, int from, int count) {
    Alphabet alphabet = rows.automaton.alphabet;
    for (int i = 0; i < count; i++) {
      ranks[i] = alphabet.rank(symbols[from + i]);
    }
    return walkRanks(rows, state, count);
  }

  private int walkRanks(DenseRows rows, int start, int count) {
    int lane = count / LANES;
    int state = start;
    int done = 0;
    if (lane >= MIN_LANE) {
      if (rows.isComplete()) {
        walkCompleteLanes(rows, state, lane);
      } else {
        walkLanes(rows, state, lane);
      }
      done = lane * LANES;
      for (int seam = lane; seam < done; seam += lane) {
        mendSeam(rows, seam, seam + lane);
      }
      state = markedStates[done - 1];
    }
    for (int i = done; i < count; i++) {
      state = rows.markedNext(state, ranks[i]);
      markedStates[i] = state;
    }
    return state & DoubleArray.STATE;
  }

  private void walkCompleteLanes(DenseRows rows, int start, int lane) {
    int[] cells = rows.cells;
    int width = rows.width;
    int a = start;
    int b = Automaton.ROOT;
    int c = Automaton.ROOT;
    int d = Automaton.ROOT;
    for (int i = 0; i < lane; i++) {
      a = cells[a * width + ranks[i]];
      b = cells[b * width + ranks[i + lane]];
      c = cells[c * width + ranks[i + 2 * lane]];
      d = cells[d * width + ranks[i + 3 * lane]];
      markedStates[i] = a;
      markedStates[i + lane] = b;
      markedStates[i + 2 * lane] = c;
      markedStates[i + 3 * lane] = d;
    }
  }

  private void walkLanes(DenseRows rows, int start, int lane) {
    int a = start;
    int b = Automaton.ROOT;
    int c = Automaton.ROOT;
    int d = Automaton.ROOT;
    for (int i = 0; i < lane; i++) {
      a = rows.markedNext(a, ranks[i]);
      b = rows.markedNext(b, ranks[i + lane]);
      c = rows.markedNext(c, ranks[i + 2 * lane]);
      d = rows.markedNext(d, ranks[i + 3 * lane]);
      markedStates[i] = a;
      markedStates[i + lane] = b;
      markedStates[i + 2 * lane] = c;
      markedStates[i + 3 * lane] = d;
    }
  }

  private void mendSeam(DenseRows rows, int seam, int laneEnd) {
    for (int i = seam; i < laneEnd; i++) {
      int state = rows.markedNext(markedStates[i - 1], ranks[i]);
      if (state == markedStates[i]) {
        return;
      }
      markedStates[i] = state;
    }
  }

  /** Returns the state after a symbol of the last block. */
  public int state(int index) {
    return markedStates[index] & DoubleArray.STATE;
  }

  /**
   * Lists the places in the last block where a sequence ends, for {@link #end} and {@link #output},
   * and returns how many there are.
   */
  public int findOutputs(Automaton automaton, int count) {
    int found = 0;
    for (int i = 0; i < count; i++) {
      ends[found] = i + 1;
      found += markedStates[i] >>> 31;
    }
    for (int i = 0; i < found; i++) {
      outputs[i] = automaton.stateOutputs.get(state(ends[i] - 1));
    }
    return found;
  }

  /** Returns how many symbols of the block come before the end of a find. */
  public int end(int find) {
    return ends[find];
  }

  /** Returns the longest output of a find. */
  public int output(int find) {
    return outputs[find];
  }
}
