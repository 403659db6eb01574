package io.phrasemark.automaton;

import java.util.Arrays;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * The root's row alone, for an alphabet as wide as Chinese, where the next level's rows would not
 * fit. Each symbol's first step is then one look-up that waits for no other.
 */
final class FirstSymbols implements FirstPass {
  private final Alphabet alphabet;

  /** By rank, the marked state after that symbol alone. */
  private final int[] firstStates;

  FirstSymbols(Automaton automaton) {
    alphabet = automaton.alphabet;
    firstStates = new int[alphabet.size()];
    Arrays.setAll(firstStates, rank -> automaton.trie.markedNext(Automaton.ROOT, rank));
  }

  @Override
  public void run(int[] symbols, Block block) {
    int[] states = block.markedStates;
    int marks = 0;
    for (int at = 0; at < block.size; at++) {
      states[at] = firstStates[alphabet.rank(symbols[at])];
      marks |= states[at];
    }
    int paths = 0;
    for (int at = 0; at < block.size; at++) {
      // Always written, but counted only if the state is not the root, whose negation has no sign.
      block.pathStates[paths] = states[at];
      block.pathPlaces[paths] = at + 1;
      paths += -(states[at] & DoubleArray.STATE) >>> 31;
    }
    block.marks = marks;
    block.paths = paths;
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(firstStates);
  }
}
