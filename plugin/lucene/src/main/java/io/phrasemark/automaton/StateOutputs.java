package io.phrasemark.automaton;

import java.util.Arrays;
import org.apache.lucene.util.RamUsageEstimator;

/** The longest output of each state that has one, at two bits for each state that has none. */
final class StateOutputs {
  /** For 32 slots: which have an output (lower half), and how many before them do (upper half). */
  private final long[] groups;

  private final int[] outputs;

  /** Makes room for the states that the trie marks; each output starts as none. */
  StateOutputs(DoubleArray trie) {
    groups = new long[trie.size() / Integer.SIZE + 1];
    int count = 0;
    for (int slot = 0; slot < trie.size(); slot++) {
      if (slot % Integer.SIZE == 0) {
        groups[slot / Integer.SIZE] = (long) count << Integer.SIZE;
      }
      if (trie.hasOutput(slot)) {
        groups[slot / Integer.SIZE] |= 1L << (slot % Integer.SIZE);
        count++;
      }
    }
    outputs = new int[count];
    Arrays.fill(outputs, Automaton.NONE);
  }

  /** Returns the output of a state that has one. */
  int get(int state) {
    return outputs[index(state)];
  }

  void set(int state, int output) {
    outputs[index(state)] = output;
  }

  /**
   * Counts the states with an output before this one: those of earlier groups, plus the set bits
   * below the state's own. Java shifts by the low five bits alone, which are its place in the
   * group.
   */
  private int index(int state) {
    long group = groups[state >>> 5];
    assert (group >>> (state % Integer.SIZE) & 1) != 0 : "state " + state + " has no output";
    return (int) (group >>> Integer.SIZE) + Integer.bitCount((int) group & ((1 << state) - 1));
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(groups) + RamUsageEstimator.sizeOf(outputs);
  }
}
