package io.phrasemark.analysis;

import io.phrasemark.match.Chars;
import io.phrasemark.match.Composer;
import java.security.SecureRandom;
import org.apache.lucene.util.ArrayUtil;

/**
 * A term in the form that is compared, NFC and perhaps folded, with a 64-bit key. A short word is
 * its own key, so looking it up touches no characters. A long one's key is a hash.
 */
final class WordKey {
  /** Secret, so that nobody can choose words that collide. */
  static final long MULTIPLIER = new SecureRandom().nextLong() | 1;

  private static final int ASCII_BITS = 7;
  private static final int MAX_ASCII_LENGTH = 8;
  private static final int MAX_WIDE_LENGTH = 3;
  private static final long WIDE = 1L << 62;
  private static final long HASHED = 1L << 63;

  private final Composer composer = new Composer();
  private boolean ignoreCase;

  /** Never 0. Negative if it is a hash. */
  long key;

  // The word, unless its key says it all.
  char[] chars = new char[32];
  int length;

  void setIgnoreCase(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  void set(char[] term, int termLength) {
    if (termLength <= MAX_ASCII_LENGTH) {
      long packed = 1;
      int allBits = 0;
      for (int i = 0; i < termLength; i++) {
        char c = term[i];
        allBits |= c;
        packed = packed << ASCII_BITS | (ignoreCase ? Chars.fold(c) : c);
      }
      if (allBits >>> ASCII_BITS == 0) {
        key = packed;
        return;
      }
    }
    normalize(term, termLength);
    key = keyOfChars();
  }

  /** Sets {@link #chars} and {@link #length} alone. */
  void normalize(char[] term, int termLength) {
    if (chars.length < termLength) {
      chars = ArrayUtil.grow(chars, termLength);
    }
    for (int i = 0; i < termLength; i++) {
      char c = term[i];
      if (!Chars.isPlain(c)) {
        normalizeClusters(term, termLength);
        return;
      }
      chars[i] = ignoreCase ? Chars.fold(c) : c;
    }
    length = termLength;
  }

  private void normalizeClusters(char[] term, int termLength) {
    length = 0;
    for (int from = 0; from < termLength; ) {
      int to = Composer.clusterEnd(term, from, termLength);
      String cluster = composer.compose(term, from, to);
      chars = ArrayUtil.grow(chars, length + cluster.length());
      for (int i = 0; i < cluster.length(); ) {
        int c = cluster.codePointAt(i);
        i += Character.charCount(c);
        length += Character.toChars(ignoreCase ? Chars.foldCodePoint(c) : c, chars, length);
      }
      from = to;
    }
  }

  private long keyOfChars() {
    if (length <= MAX_ASCII_LENGTH) {
      long ascii = 1;
      long wide = 1;
      int allBits = 0;
      for (int i = 0; i < length; i++) {
        allBits |= chars[i];
        ascii = ascii << ASCII_BITS | chars[i];
        wide = wide << Character.SIZE | chars[i];
      }
      if (allBits >>> ASCII_BITS == 0) {
        return ascii;
      }
      if (length <= MAX_WIDE_LENGTH) {
        return wide | WIDE;
      }
    }
    long hash = length;
    for (int i = 0; i < length; i++) {
      hash = Long.rotateLeft((hash + chars[i]) * MULTIPLIER, 29);
    }
    return hash | HASHED;
  }
}
