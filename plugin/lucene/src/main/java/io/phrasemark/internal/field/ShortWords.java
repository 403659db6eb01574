package io.phrasemark.internal.field;

/**
 * A map from short ASCII words, which are most of most texts, to numbers. Such a word fits in a
 * long, so a look-up reads one slot and follows no reference.
 */
final class ShortWords {
  /** The key of a word that does not fit, and of an empty slot. */
  static final long NO_KEY = 0;

  private static final int ASCII_BITS = 7;
  private static final int MAX_LENGTH = (Long.SIZE - 1) / ASCII_BITS;

  /** Pairs of a key and its number, at most half of them in use. */
  private long[] slots = new long[32];

  private int size;

  static long key(char[] chars, int length) {
    if (length > MAX_LENGTH) {
      return NO_KEY;
    }
    // The leading 1 tells the length.
    long key = 1;
    int allBits = 0;
    for (int i = 0; i < length; i++) {
      allBits |= chars[i];
      key = (key << ASCII_BITS) | chars[i];
    }
    return allBits >>> ASCII_BITS == 0 ? key : NO_KEY;
  }

  int get(long key, int otherwise) {
    int slot = slotOf(key);
    return slots[slot] == NO_KEY ? otherwise : (int) slots[slot + 1];
  }

  /** Adds a key that is not there yet. */
  void add(long key, int number) {
    if (++size > slots.length / 4) {
      long[] old = slots;
      slots = new long[2 * old.length];
      for (int slot = 0; slot < old.length; slot += 2) {
        if (old[slot] != NO_KEY) {
          put(old[slot], old[slot + 1]);
        }
      }
    }
    put(key, number);
  }

  private void put(long key, long number) {
    int slot = slotOf(key);
    slots[slot] = key;
    slots[slot + 1] = number;
  }

  private int slotOf(long key) {
    // The mask's low bit is clear, since keys stand at even indexes. Multiplying by 2^64 divided by
    // the golden ratio mixes the key into the top bits, and the shift keeps just enough of those.
    int mask = slots.length - 2;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask)) & mask;
    while (slots[slot] != key && slots[slot] != NO_KEY) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }
}
