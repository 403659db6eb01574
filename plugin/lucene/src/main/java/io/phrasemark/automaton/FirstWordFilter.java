package io.phrasemark.automaton;

import static io.phrasemark.automaton.Automaton.JOINED;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * A few bits for each sequence, which rule out most words that begin none. A word is a symbol with
 * the {@linkplain Automaton#JOINED joined} ones after it. Nearly every word of a text starts like
 * some entry of a large dictionary, so the trie would take several steps to tell what one look-up
 * does here.
 *
 * <p>A match that starts with such a word is never followed. No hit is lost by that: it would die
 * within the word or at its end, and nothing may end or start before then.
 */
final class FirstWordFilter implements FirstPass {
  private static final int MIN_BITS_PER_SEQUENCE = 8;

  /** A hash moves up by twice this for each symbol, so that it depends on only the last eleven. */
  private static final int HALF_SHIFT = 3;

  private static final int HASHED_SYMBOLS = 11;

  private final long[] bits;
  private final int shift;

  /** The joined symbols that begin a sequence, such as a stray accent. Nearly always none. */
  private final BitSet startsWithinWords = new BitSet(0);

  /** Returns whether the sequences are mostly long words. */
  static boolean suits(SymbolSequences sequences) {
    long joinedLessOthers = 0;
    for (int sequence = 0; sequence < sequences.size(); sequence++) {
      for (int i = 0; i < sequences.length(sequence); i++) {
        joinedLessOthers += (sequences.symbol(sequence, i) & JOINED) != 0 ? 1 : -1;
      }
    }
    return joinedLessOthers > 0;
  }

  FirstWordFilter(SymbolSequences sequences) {
    long wanted = Math.max(1 << 12, (long) MIN_BITS_PER_SEQUENCE * sequences.size());
    shift = Math.max(Integer.SIZE + 1, Long.numberOfLeadingZeros(wanted - 1));
    bits = new long[(int) ((1L << (Long.SIZE - shift)) / Long.SIZE)];
    for (int sequence = 0; sequence < sequences.size(); sequence++) {
      long hash = 0;
      for (int i = 0;
          i < sequences.length(sequence)
              && (i == 0 || (sequences.symbol(sequence, i) & JOINED) != 0);
          i++) {
        hash = roll(hash, sequences.symbol(sequence, i));
      }
      bits[bit(hash) >>> 6] |= 1L << bit(hash);
      if (sequences.length(sequence) > 0 && (sequences.symbol(sequence, 0) & JOINED) != 0) {
        startsWithinWords.set(sequences.symbol(sequence, 0));
      }
    }
  }

  private static long roll(long hash, int symbol) {
    return (hash << (2 * HALF_SHIFT)) + symbol;
  }

  /**
   * The golden ratio's bits mix all of a hash into the top of the product, which the shift keeps.
   */
  private int bit(long hash) {
    return (int) ((hash * 0x9E3779B97F4A7C15L) >>> shift);
  }

  @Override
  public void run(int[] symbols, Block block) {
    block.paths =
        mayStartWithinWord(symbols, block.size) ? everyPlace(block) : firstWords(symbols, block);
    Arrays.fill(block.pathStates, 0, block.paths, Automaton.ROOT);
    Arrays.fill(block.markedStates, 0, block.size, Automaton.ROOT);
    block.marks = 0;
  }

  private boolean mayStartWithinWord(int[] symbols, int size) {
    int lowest = startsWithinWords.nextSetBit(0);
    for (int at = 0; lowest >= 0 && at < size; at++) {
      if (symbols[at] >= lowest && startsWithinWords.get(symbols[at])) {
        return true;
      }
    }
    return false;
  }

  private static int everyPlace(Block block) {
    for (int at = 0; at < block.size; at++) {
      block.pathPlaces[at] = at;
    }
    return block.size;
  }

  /** Lists the places of the words that may begin a sequence, and returns their number. */
  private int firstWords(int[] symbols, Block block) {
    int[] places = block.pathPlaces;
    long[] hashes = block.hashes;
    // One hash rolls over the whole block, since starting it afresh at each word would take a
    // branch.
    // Each place is written, but counted only if its symbol is not joined.
    int words = 0;
    long hash = 0;
    for (int at = 0; at < block.size; at++) {
      places[words] = at;
      hashes[words] = hash;
      words += ~symbols[at] & JOINED;
      hash = roll(hash, symbols[at]);
    }
    int paths = 0;
    for (int word = 0; word < words - 1; word++) {
      // Takes out what came before the word. Two shifts, as Java reads one of 64 or more as a small
      // one.
      int half = HALF_SHIFT * Math.min(places[word + 1] - places[word], HASHED_SYMBOLS);
      int bit = bit(hashes[word + 1] - (hashes[word] << half << half));
      places[paths] = places[word];
      paths += (int) (bits[bit >>> 6] >>> bit) & 1;
    }
    if (words > 0) {
      // The last word may go on in the next block.
      places[paths++] = places[words - 1];
    }
    return paths;
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(bits) + startsWithinWords.size() / Byte.SIZE;
  }
}
