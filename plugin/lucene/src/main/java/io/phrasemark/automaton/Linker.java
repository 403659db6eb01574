package io.phrasemark.automaton;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Turns a trie into an automaton: adds the failure links, then the outputs and last links. */
final class Linker {
  /** Flags the state that a sequence reaches with its last symbol. */
  private static final int LAST = Integer.MIN_VALUE;

  private final SymbolSequences sequences;
  private final Alphabet alphabet;
  private final DoubleArray trie;

  // The outputs, shortest first, and the state in which each ends.
  private int[] outputs;
  private final int[] endStates;
  private int outputCount;

  private final Duplicates duplicates;

  /** For each sequence, the longest output that it begins with and that may end within it. */
  private final int[] prefixes;

  private final int joinBits;

  Linker(SymbolSequences sequences, Alphabet alphabet, DoubleArray trie, int joinBits) {
    this.sequences = sequences;
    this.alphabet = alphabet;
    this.trie = trie;
    this.joinBits = joinBits;
    this.duplicates = new Duplicates(sequences.size());
    this.outputs = new int[sequences.size()];
    this.endStates = new int[sequences.size()];
    this.prefixes = new int[sequences.size()];
    Arrays.fill(prefixes, NONE);
  }

  Automaton link(SortedSequences sorted, boolean withPrefixLinks) {
    int maxLength = linkFailures(sorted);
    StateOutputs stateOutputs = assignOutputs();
    OutputForest forest = new OutputForest(sequences.size(), withPrefixLinks);
    for (int i = 0; i < outputCount; i++) {
      int failure = trie.failure(endStates[i]);
      int next = trie.hasOutput(failure) ? stateOutputs.get(failure) : NONE;
      forest.set(outputs[i], sequences.length(outputs[i]), next);
      if (withPrefixLinks) {
        forest.setPrefix(outputs[i], prefixes[outputs[i]]);
      }
    }
    forest.indexIfDeep(outputs);
    OutputForest leftmostFirst =
        forest.isDeep() ? forest.bypassing(beginsWithLowerOutput(), outputs) : forest;
    return new Automaton(
        alphabet, trie, stateOutputs, forest, leftmostFirst, duplicates, maxLength);
  }

  /**
   * Moves all sequences down the trie together, one symbol at a time, since a failure link needs
   * those of all shallower states. Returns the greatest depth.
   */
  private int linkFailures(SortedSequences sorted) {
    int count = sorted.size();
    int[] unfinished = new int[count];
    int[] states = new int[count];
    int[] ranks = new int[count];
    int[] children = new int[count];
    Arrays.setAll(unfinished, sorted::sequence);
    int depth = 0;
    for (; count > 0; depth++) {
      // In loops of their own, the cache misses of these two look-ups overlap.
      for (int i = 0; i < count; i++) {
        ranks[i] = alphabet.rank(sequences.symbol(unfinished[i], depth));
      }
      for (int i = 0; i < count; i++) {
        int last = sequences.length(unfinished[i]) == depth + 1 ? LAST : 0;
        children[i] = (trie.markedChild(states[i], ranks[i]) & DoubleArray.STATE) | last;
      }
      int kept = 0;
      int previousState = NONE;
      int previousSequence = NONE;
      for (int i = 0; i < count; i++) {
        int sequence = unfinished[i];
        int parent = states[i];
        int state = children[i] & ~LAST;
        // In sorted order the sequences through one state are neighbours, those ending in it first.
        boolean firstVisit = state != previousState;
        if (firstVisit && parent != ROOT) {
          int failure = trie.markedNext(trie.failure(parent), ranks[i]);
          trie.setFailure(state, failure & DoubleArray.STATE);
          if (failure < 0) {
            trie.markOutput(state);
          }
        }
        if ((children[i] & LAST) == 0) {
          if (outputCount > 0
              && endStates[outputCount - 1] == state
              && (sequences.symbol(sequence, depth + 1) & joinBits) == 0) {
            prefixes[sequence] = outputs[outputCount - 1];
          }
          unfinished[kept] = sequence;
          states[kept++] = state;
        } else if (firstVisit) {
          trie.markOutput(state);
          outputs[outputCount] = sequence;
          endStates[outputCount++] = state;
        } else {
          duplicates.link(previousSequence, sequence);
        }
        previousState = state;
        previousSequence = sequence;
      }
      count = kept;
    }
    outputs = Arrays.copyOf(outputs, outputCount);
    return depth;
  }

  /** A state in which no sequence ends has the output of its failure state. */
  private StateOutputs assignOutputs() {
    StateOutputs stateOutputs = new StateOutputs(trie);
    for (int i = 0; i < outputCount; i++) {
      stateOutputs.set(endStates[i], outputs[i]);
    }
    for (int slot = 0; slot < trie.size(); slot++) {
      if (trie.hasOutput(slot)) {
        int known = slot;
        while (stateOutputs.get(known) == NONE) {
          known = trie.failure(known);
        }
        for (int state = slot; state != known; state = trie.failure(state)) {
          stateOutputs.set(state, stateOutputs.get(known));
        }
      }
    }
    return stateOutputs;
  }

  /** Returns the test whether a sequence with a lower number matches wherever an output starts. */
  private IntPredicate beginsWithLowerOutput() {
    int[] lowest = new int[sequences.size()];
    for (int output : outputs) {
      int prefix = prefixes[output];
      lowest[output] = prefix == NONE ? output : Math.min(output, lowest[prefix]);
    }
    return output -> lowest[output] < output;
  }
}
