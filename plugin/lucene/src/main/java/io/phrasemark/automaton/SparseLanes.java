package io.phrasemark.automaton;

import java.util.Arrays;

/**
 * Walks many stretches of a block through the double array at once, a probe each in turn. A probe
 * has no branch to mispredict, so the lanes' cache misses overlap. That pays where the text keeps a
 * large automaton far from its root.
 */
final class SparseLanes {
  /** Odd, so that the lanes of a full block do not share cache sets. */
  static final int LANES = 13;

  private final int[] states = new int[LANES];
  private final int[] places = new int[LANES];
  private final int[] ends = new int[LANES];

  /** Walks the ranks, each lane from the given state, and stores the marked states. */
  void walk(DoubleArray trie, int start, int laneLength, int[] ranks, int[] markedStates) {
    Arrays.fill(states, start);
    for (int lane = 0; lane < LANES; lane++) {
      places[lane] = lane * laneLength;
      ends[lane] = places[lane] + laneLength;
    }
    for (int lanes = LANES; lanes > 0; lanes = dropFinished(lanes)) {
      // A probe passes at most one symbol, so no lane ends within so many rounds.
      int rounds = laneLength;
      for (int lane = 0; lane < lanes; lane++) {
        rounds = Math.min(rounds, ends[lane] - places[lane]);
      }
      for (; rounds > 0; rounds--) {
        trie.probe(lanes, states, places, ranks, markedStates);
      }
    }
  }

  private int dropFinished(int lanes) {
    int left = lanes;
    for (int lane = lanes - 1; lane >= 0; lane--) {
      if (places[lane] == ends[lane]) {
        left--;
        states[lane] = states[left];
        places[lane] = places[left];
        ends[lane] = ends[left];
      }
    }
    return left;
  }
}
