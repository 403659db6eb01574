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
  // has
  // its characters under a leading 1 that marks their number: 8 of 7 bits, or 3 of 16.
  private static final int KIND_BITS = 2;
  private static final int ASCII = 1;
  private static final int WIDE = 2;
  private static final int HASHED = 3;
  private static final int ASCII_BITS = 7;
  private static final int MAX_ASCII_LENGTH = 8;
  private static final int MAX_WIDE_LENGTH = 3;

  private final boolean ignoreCase;
  private final ClusterCache clusters;

  long key;
  char[] chars = new char[32];
  int length;

  WordKey(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
    this.clusters = new ClusterCache(new Folding(ignoreCase, Set.of()));
  }

  boolean isHash() {
    return (key & HASHED) == HASHED;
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
      key = length <= MAX_ASCII_LENGTH ? packed << KIND_BITS | ASCII : hash();
      return;
    }
    for (int i = 0; i < termLength; i++) {
      if (!Chars.isPlain(term[i])) {
        foldClusters(term, termLength);
        break;
      }
    }
    key = keyOfChars();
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

  /** Folding can leave only ASCII, as it does of the Kelvin sign. */
  private long keyOfChars() {
    boolean ascii = true;
    for (int i = 0; i < length && ascii; i++) {
      ascii = chars[i] >>> ASCII_BITS == 0;
    }
    if (length > (ascii ? MAX_ASCII_LENGTH : MAX_WIDE_LENGTH)) {
      return hash();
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
