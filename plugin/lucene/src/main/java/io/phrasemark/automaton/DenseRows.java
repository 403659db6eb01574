package io.phrasemark.automaton;

import io.phrasemark.InternalApi;
import java.util.BitSet;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * An automaton's transitions with the failure links resolved, so that a step is one load. A small
 * automaton gets rows for all states and symbols. A large one gets them for its lowest states,
 * those near the root, and its commonest symbols; the rest would only miss the cache.
 */
@InternalApi
public final class DenseRows {
  private static final int MAX_COMPLETE_CELLS = 1 << 20;
  private static final int PARTIAL_CELLS = 1 << 18;
  private static final int MAX_PARTIAL_WIDTH = 128;

  final Automaton automaton;

  /** Even, so that multiplying a marked state by it drops the mark. */
  final int width;

  final int height;

  /** The marked next state, at {@code state * width + rank}. */
  final int[] cells;

  /** Chooses the rows by the automaton's size. */
  public static DenseRows of(Automaton automaton) {
    int ranks = automaton.alphabet.size();
    if ((long) ranks * automaton.stateLimit() <= MAX_COMPLETE_CELLS) {
      return new DenseRows(automaton, automaton.stateLimit(), ranks);
    }
    int width = Math.min(ranks, MAX_PARTIAL_WIDTH);
    return new DenseRows(automaton, PARTIAL_CELLS / width, width);
  }

  DenseRows(Automaton automaton, int height, int width) {
    this.automaton = automaton;
    this.width = width + width % 2;
    this.height = Math.min(height, automaton.stateLimit());
    this.cells = new int[this.height * this.width];
    fillRows();
  }

  /** Fills each row after the rows along its failure links, from which it borrows. */
  private void fillRows() {
    DoubleArray trie = automaton.trie;
    BitSet filled = new BitSet(height);
    int[] waiting = new int[1];
    fillRow(Automaton.ROOT);
    filled.set(Automaton.ROOT);
    for (int slot = 1; slot < height; slot++) {
      int count = 0;
      for (int state = slot; trie.isState(state) && !filled.get(state); ) {
        if (state < height) {
          waiting = ArrayUtil.grow(waiting, count + 1);
          waiting[count++] = state;
          filled.set(state);
        }
        state = trie.failure(state);
      }
      while (count > 0) {
        fillRow(waiting[--count]);
      }
    }
  }

  private void fillRow(int state) {
    for (int rank = 1; rank < width; rank++) {
      int child = automaton.trie.markedChild(state, rank);
      if (child != Automaton.NONE) {
        cells[state * width + rank] = child;
      } else if (state != Automaton.ROOT) {
        cells[state * width + rank] = markedNext(automaton.failure(state), rank);
      }
    }
  }

  boolean isComplete() {
    return height == automaton.stateLimit() && width >= automaton.alphabet.size();
  }

  /** Takes one step from a state that may be marked, and returns the marked state. */
  int markedNext(int marked, int rank) {
    DoubleArray trie = automaton.trie;
    int state = marked & DoubleArray.STATE;
    if (rank >= width) {
      return trie.markedNext(state, rank);
    }
    while (state >= height) {
      int child = trie.markedChild(state, rank);
      if (child != Automaton.NONE) {
        return child;
      }
      state = trie.failure(state);
    }
    return cells[state * width + rank];
  }

  /** Returns the bytes that the rows keep, without the automaton's. */
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(cells);
  }
}
