package io.phrasemark.internal.token;

import io.phrasemark.automaton.BitFilter;
import io.phrasemark.automaton.SymbolSequences;

/**
 * Rules out most words that neither begin a sequence nor follow a given symbol in one. It knows a
 * word by its {@linkplain WordKey#sketch sketch} and is small enough to stay in the cache, so it
 * spares both the look-up of the word and that of a trie edge.
 */
final class WordFilter {
  private final BitFilter firstWords;
  private final BitFilter pairs;

  /**
   * Learns some sequences.
   *
   * @param sketches by word id
   * @param states about how many states their trie has
   */
  WordFilter(SymbolSequences sequences, long[] sketches, int states) {
    firstWords = new BitFilter(sketches.length);
    // Many states end in the same pair, and staying in the cache counts for more than precision.
    pairs = new BitFilter(states / 2);
    for (int sequence = 0; sequence < sequences.size(); sequence++) {
      firstWords.add(BitFilter.hash(sketches[sequences.symbol(sequence, 0)]));
      for (int i = 1; i < sequences.length(sequence); i++) {
        long sketch = sketches[sequences.symbol(sequence, i)];
        pairs.add(pairHash(sequences.symbol(sequence, i - 1), sketch));
      }
    }
  }

  boolean mayBegin(WordKey word) {
    return firstWords.test(BitFilter.hash(word.sketch)) != 0;
  }

  boolean mayFollow(int symbol, WordKey word) {
    return pairs.test(pairHash(symbol, word.sketch)) != 0;
  }

  private static long pairHash(int symbol, long sketch) {
    return BitFilter.hash(BitFilter.hash(symbol) + sketch);
  }

  long ramBytesUsed() {
    return firstWords.ramBytesUsed() + pairs.ramBytesUsed();
  }
}
