package io.phrasemark.automaton;

import io.phrasemark.InternalApi;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * An automaton's transitions with the failure links resolved, so that a step is one load and no
 * branch. A small automaton gets a row for every state. A large one gets the root's alone, since
 * more rows would only miss the cache.
 */
@InternalApi
public final class TransitionTable {
  private static final int MAX_CELLS = 1 << 20;

  final Automaton automaton;

  /** Even, so that multiplying a marked state by it shifts the mark out. */
  final int width;

  /** The marked next state, at {@code state * width + rank}. */
  final int[] cells;

  private final int height;

  /** Chooses the rows by the automaton's size. */
  public static TransitionTable of(Automaton automaton) {
    return new TransitionTable(
        automaton, (long) automaton.alphabet.size() * automaton.stateLimit() <= MAX_CELLS);
  }

  TransitionTable(Automaton automaton, boolean complete) {
    this.automaton = automaton;
    this.width = (automaton.alphabet.size() + 1) / 2 * 2;
    this.height = complete ? automaton.stateLimit() : 1;
    this.cells = new int[height * width];
    fillRows();
  }

  /** Fills the rows breadth first, since each borrows from that of its shallower failure state. */
  private void fillRows() {
    DoubleArray trie = automaton.trie;
    int[] queue = new int[height];
    for (int head = 0, tail = 1; head < tail; head++) {
      int state = queue[head];
      System.arraycopy(cells, trie.failure(state) * width, cells, state * width, width);
      for (int rank = 1; rank < automaton.alphabet.size(); rank++) {
        int child = trie.markedChild(state, rank);
        if (child != Automaton.NONE) {
          cells[state * width + rank] = child;
          if (isComplete()) {
            queue[tail++] = child & DoubleArray.STATE;
          }
        }
      }
    }
  }

  /** Returns whether every state has a row. */
  public boolean isComplete() {
    return height == automaton.stateLimit();
  }

  /** Returns the bytes that the table keeps, without the automaton's. */
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(cells);
  }
}
