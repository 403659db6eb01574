package io.phrasemark.internal.token;

import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Composer;
import java.security.SecureRandom;
import org.apache.lucene.util.ArrayUtil;

/**
 * A term in the form that is compared, NFC and perhaps folded, with a 64-bit key. A short word is
 * its own key, so looking it up touches no characters. A long one's key is a hash.
 */
public final class WordKey {
  /** Secret, so that nobody can choose words that collide. */
  static final long MULTIPLIER = new SecureRandom().nextLong() | 1;

  private static final int MAX_ASCII_LENGTH = 8;
  private static final int MAX_WIDE_LENGTH = 3;

  // The lowest byte of a key tells its kind. That of an ASCII word has its top bit set.
  private static final int WIDE = 1;
  private static final int HASHED = 2;

  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long TOP_BITS = EACH_BYTE << 7;
  private static final long NOT_ASCII = 0xFF80FF80FF80FF80L;

  private final Composer composer = new Composer();
  private boolean ignoreCase;

  /** Never 0. */
  long key;

  // The word, unless its key says it all.
  char[] chars = new char[32];
  int length;

  void setIgnoreCase(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  boolean isHash() {
    return (byte) key == HASHED;
  }

  void set(char[] term, int termLength) {
    key = term.length >= MAX_ASCII_LENGTH ? asciiKey(term, termLength) : 0;
    if (key == 0) {
      normalize(term, termLength);
      key = keyOfChars();
    }
  }

  /**
   * Returns the key of up to eight ASCII characters, or 0. A loop over a word's length would be
   * mispredicted for most words, so this reads eight and masks off what is not the word.
   */
  private long asciiKey(char[] word, int wordLength) {
    if (wordLength > MAX_ASCII_LENGTH || wordLength == 0) {
      return 0;
    }
    long even = word[0] | (long) word[2] << 16 | (long) word[4] << 32 | (long) word[6] << 48;
    long odd = word[1] | (long) word[3] << 16 | (long) word[5] << 32 | (long) word[7] << 48;
    long present = -1L >>> (Long.SIZE - Byte.SIZE * wordLength);
    long evenBytes = present & 0x00FF00FF00FF00FFL;
    long oddBytes = present >>> Byte.SIZE & 0x00FF00FF00FF00FFL;
    even &= evenBytes | evenBytes << Byte.SIZE;
    odd &= oddBytes | oddBytes << Byte.SIZE;
    if (((even | odd) & NOT_ASCII) != 0) {
      return 0;
    }
    long bytes = even | odd << Byte.SIZE;
    if (ignoreCase) {
      long fromA = bytes + (0x80 - 'A') * EACH_BYTE;
      long afterZ = bytes + (0x80 - 'Z' - 1) * EACH_BYTE;
      bytes |= (fromA & ~afterZ & TOP_BITS) >>> 2;
    }
    return bytes | (present & TOP_BITS);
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
    long ascii = asciiKey(chars, length);
    if (ascii != 0) {
      return ascii;
    }
    long packed = length + 1L;
    if (length <= MAX_WIDE_LENGTH) {
      for (int i = 0; i < length; i++) {
        packed = packed << Character.SIZE | chars[i];
      }
      return packed << Byte.SIZE | WIDE;
    }
    for (int i = 0; i < length; i++) {
      packed = Long.rotateLeft((packed + chars[i]) * MULTIPLIER, 29);
    }
    return packed << Byte.SIZE | HASHED;
  }
}
