package io.phrasemark.automaton;

/** Finds room in the double array, testing 64 candidate places at a time. */
final class FreeSlots {
  static final int NO_ROOM = -1;

  /** Bounds the search for one node, so that placing a trie stays linear in its size. */
  private static final int MAX_WORDS_SEARCHED = 1 << 12;

  /** How far a search goes back over places where another node of its width did not fit. */
  private static final int WORDS_RETRIED = 8;

  private final int capacity;
  private final long[] taken;

  /** For each power of two of children, the word where the last such node fitted. */
  private final int[] lastFit = new int[Integer.SIZE + 1];

  private int firstOpenWord;
  private int end;

  FreeSlots(int capacity) {
    this.capacity = capacity;
    this.taken = new long[capacity / Long.SIZE + 3];
  }

  /** Returns the slot after the highest one taken. */
  int end() {
    return end;
  }

  void take(int slot) {
    taken[slot / Long.SIZE] |= 1L << slot;
    end = Math.max(end, slot + 1);
  }

  /** Returns the lowest free slot. */
  int first() {
    while (taken[firstOpenWord] == -1L) {
      firstOpenWord++;
    }
    return firstOpenWord * Long.SIZE + Long.numberOfTrailingZeros(~taken[firstOpenWord]);
  }

  /**
   * Returns a slot such that it plus each distance is free, or {@link #NO_ROOM}.
   *
   * @param span the largest distance; the smallest is 0
   */
  int find(int[] distances, int count, int span) {
    if (count == 1) {
      return first();
    }
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    int word = Math.max(firstOpenWord, lastFit[width] - WORDS_RETRIED);
    int lastWord = Math.min(word + MAX_WORDS_SEARCHED, (capacity - span) / Long.SIZE - 1);
    for (; word <= lastWord; word++) {
      long blocked = 0;
      for (int i = 0; i < count && blocked != -1L; i++) {
        blocked |= takenFrom(word * Long.SIZE + distances[i]);
      }
      if (blocked != -1L) {
        lastFit[width] = word;
        return word * Long.SIZE + Long.numberOfTrailingZeros(~blocked);
      }
    }
    lastFit[width] = word;
    return NO_ROOM;
  }

  /**
   * Returns the 64 bits from a slot on. The second word must move up by 64 less the slot's place in
   * the first; Java reads a shift by 64 as one by 0, so it moves by 1 and then by 63 less the
   * place.
   */
  private long takenFrom(int slot) {
    int word = slot / Long.SIZE;
    return taken[word] >>> slot | taken[word + 1] << 1 << ~slot;
  }
}
