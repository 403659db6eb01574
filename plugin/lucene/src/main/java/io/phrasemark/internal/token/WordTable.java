package io.phrasemark.internal.token;

import io.phrasemark.automaton.Automaton;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * Numbers a dictionary's words from 1; these ids are the automaton's symbols. One look-up gives a
 * word's id and the state it leads to from the root. Not changed after {@link #finish}.
 */
final class WordTable {
  /** The symbol of a position with no token. */
  static final int HOLE = 0;

  /** What {@link #find} returns for a word in no entry. */
  static final long UNKNOWN = 0;

  /** Open addressing over pairs of a key and its word; a key of 0 marks an empty slot. */
  private long[] slots = new long[2 * 4];

  private int shift = Long.SIZE - 2;
  private int size;

  // The characters of word i lie from ends[i - 1] to ends[i], if its key is only a hash.
  private char[] longWords = new char[0];
  private int[] ends = new int[1];

  /** Returns the id of a word, which is a long with the first state above the id. */
  static int id(long word) {
    return (int) word;
  }

  /** Returns the state after the word alone: the root if no entry begins with it. */
  static int firstState(long word) {
    return (int) (word >>> Integer.SIZE);
  }

  long find(WordKey word) {
    return slots[slotOf(word) + 1];
  }

  private int slotOf(WordKey word) {
    long key = word.key();
    for (int slot = home(key); ; slot = (slot + 2) & (slots.length - 1)) {
      long found = slots[slot];
      if (found == 0
          || (found == key && (!WordKey.isHash(key) || hasChars(id(slots[slot + 1]), word)))) {
        return slot;
      }
    }
  }

  /**
   * The secret multiplier keeps chosen words from colliding; the second one spreads the top bits.
   */
  private int home(long key) {
    long mixed = key * WordKey.MULTIPLIER;
    return 2 * (int) (((mixed ^ mixed >>> Integer.SIZE) * 0x9E3779B97F4A7C15L) >>> shift);
  }

  private boolean hasChars(int id, WordKey word) {
    return Arrays.equals(longWords, ends[id - 1], ends[id], word.chars, 0, word.length);
  }

  /** Returns a word's id, giving it the next one if it is new. */
  int add(WordKey word) {
    int slot = slotOf(word);
    if (slots[slot] != 0) {
      return id(slots[slot + 1]);
    }
    slots[slot] = word.key();
    slots[slot + 1] = ++size;
    int kept = WordKey.isHash(word.key()) ? word.length : 0;
    ends = ArrayUtil.grow(ends, size + 1);
    ends[size] = ends[size - 1] + kept;
    longWords = ArrayUtil.grow(longWords, ends[size]);
    System.arraycopy(word.chars, 0, longWords, ends[size - 1], kept);
    if (size > slots.length / 2 * 5L / 8) {
      grow();
    }
    return size;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[Math.multiplyExact(old.length, 2)];
    shift--;
    for (int from = 0; from < old.length; from += 2) {
      if (old[from] != 0) {
        int slot = home(old[from]);
        while (slots[slot] != 0) {
          slot = (slot + 2) & (slots.length - 1);
        }
        slots[slot] = old[from];
        slots[slot + 1] = old[from + 1];
      }
    }
  }

  /** Returns the {@linkplain WordKey#sketch sketch} of each word, by id. */
  long[] sketches() {
    long[] sketches = new long[size + 1];
    for (int slot = 0; slot < slots.length; slot += 2) {
      // An empty slot gives the hole the sketch 0.
      sketches[id(slots[slot + 1])] = slots[slot];
    }
    for (int id = 1; id <= size; id++) {
      if (WordKey.isHash(sketches[id])) {
        sketches[id] = WordKey.sketch(longWords, ends[id - 1], ends[id]);
      }
    }
    return sketches;
  }

  /** Stores each word's first state. */
  void finish(Automaton automaton) {
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot] != 0) {
        long state = automaton.next(Automaton.ROOT, id(slots[slot + 1]));
        slots[slot + 1] |= state << Integer.SIZE;
      }
    }
    ends = Arrays.copyOf(ends, size + 1);
    longWords = Arrays.copyOf(longWords, ends[size]);
  }

  /** Lists numbers that are the same, within one JVM, just if the same words were added. */
  void describe(LongConsumer numbers) {
    numbers.accept(size);
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot] != 0) {
        numbers.accept(slots[slot]);
        numbers.accept(slots[slot + 1]);
      }
    }
    for (int i = 0; i < ends[size]; i++) {
      numbers.accept(longWords[i]);
    }
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(slots)
        + RamUsageEstimator.sizeOf(longWords)
        + RamUsageEstimator.sizeOf(ends);
  }
}
