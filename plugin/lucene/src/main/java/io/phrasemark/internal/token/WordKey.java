package io.phrasemark.internal.token;

import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.ClusterCache;
import io.phrasemark.internal.text.Clusters;
import io.phrasemark.internal.text.Folding;
import java.security.SecureRandom;
import java.util.Set;
import org.apache.lucene.util.ArrayUtil;

/**
 * A term in the form that is compared, NFC and perhaps folded, with a 64-bit key. A short word is
 * its own key, so looking it up touches no characters. A long one's key is a hash.
 */
final class WordKey {
  /** Secret, so that nobody can choose words that collide. */
  static final long MULTIPLIER = new SecureRandom().nextLong() | 1;

  // The lowest two bits of a key tell its kind, and keep it from being 0. Above them, a short word
  // has its characters under a leading 1 that marks their number: 8 of 7 bits, or 3 of 16.
  private static final int KIND_BITS = 2;
  private static final int ASCII = 1;
  private static final int WIDE = 2;
  private static final int HASHED = 3;
  private static final int ASCII_BITS = 7;
  private static final int MAX_ASCII_LENGTH = 8;
  private static final int MAX_WIDE_LENGTH = 3;

  private final boolean ignoreCase;
  private final ClusterCache clusters;

  /** The key, or 0 until somebody asks for the hash of a long word. Few need one. */
  private long key;

  /** For a filter: equal words have equal sketches, as do long words that end alike. */
  long sketch;

  char[] chars = new char[32];
  int length;

  WordKey(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    this.clusters = new ClusterCache(new Folding(ignoreCase, Set.of()));
  }

  static boolean isHash(long key) {
    return (key & HASHED) == HASHED;
  }

  long key() {
    if (key == 0) {
      key = hash();
    }
    return key;
  }

  void set(char[] term, int termLength) {
    if (chars.length < termLength) {
      chars = ArrayUtil.grow(chars, termLength);
    }
    long packed = 1;
    int allBits = 0;
    for (int i = 0; i < termLength; i++) {
      char c = ignoreCase ? Chars.fold(term[i]) : term[i];
      chars[i] = c;
      packed = packed << ASCII_BITS | c;
      allBits |= term[i];
    }
    length = termLength;
    if (allBits >>> ASCII_BITS == 0) {
      sketch = packed << KIND_BITS | ASCII;
      // The shift spreads the sign of a short word's difference into a mask.
      key = sketch & (length - MAX_ASCII_LENGTH - 1) >> 31;
      return;
    }
    for (int i = 0; i < termLength; i++) {
      if (!Chars.isPlain(term[i])) {
        foldClusters(term, termLength);
        break;
      }
    }
    key = shortKey();
    sketch = key != 0 ? key : sketch(chars, 0, length);
  }

  private void foldClusters(char[] term, int termLength) {
    length = 0;
    for (int from = 0; from < termLength; ) {
      int to = Clusters.end(term, from, termLength);
      String cluster = clusters.fold(term, from, to);
      chars = ArrayUtil.grow(chars, length + cluster.length());
      cluster.getChars(0, cluster.length(), chars, length);
      length += cluster.length();
      from = to;
    }
  }

  /**
   * Returns the sketch of a long word, which is in effect its end. That of a short one is its key.
   */
  static long sketch(char[] word, int from, int to) {
    long packed = 1;
    for (int i = from; i < to; i++) {
      packed = packed << ASCII_BITS | word[i];
    }
    return packed << KIND_BITS | ASCII;
  }

  /** Returns 0 for a long word. Folding can leave only ASCII, as it does of the Kelvin sign. */
  private long shortKey() {
    boolean ascii = true;
    for (int i = 0; i < length && ascii; i++) {
      ascii = chars[i] >>> ASCII_BITS == 0;
    }
    if (length > (ascii ? MAX_ASCII_LENGTH : MAX_WIDE_LENGTH)) {
      return 0;
    }
    long packed = 1;
    for (int i = 0; i < length; i++) {
      packed = packed << (ascii ? ASCII_BITS : Character.SIZE) | chars[i];
    }
    return packed << KIND_BITS | (ascii ? ASCII : WIDE);
  }

  /** Multiplying mixes bits upwards only, so the rotation brings the top ones down again. */
  private long hash() {
    long hash = length;
    for (int i = 0; i < length; i++) {
      hash = Long.rotateLeft((hash + chars[i]) * MULTIPLIER, 29);
    }
    return hash << KIND_BITS | HASHED;
  }
}
