package io.phrasemark.internal.entries;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * An immutable list of strings with no object for each. They share one string, which the JVM stores
 * at a byte a character while they are all Latin-1.
 */
final class PackedStrings {
  private static final char LAST_LATIN_1 = 0xFF;

  /** Differs between runs, so that no file can be made of strings with one hash. */
  private static final long SEED = new SplittableRandom().nextLong();

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final String chars;

  /** String i runs from bounds[i] to bounds[i+1]. */
  private final int[] bounds;

  private final int bytesPerChar;

  private PackedStrings(Builder builder) {
    bytesPerChar = builder.bytesPerChar;
    chars = builder.chars.toString();
    bounds = Arrays.copyOf(builder.bounds, builder.size + 1);
  }

  String get(int index) {
    return chars.substring(bounds[index], bounds[index + 1]);
  }

  int length(int index) {
    return bounds[index + 1] - bounds[index];
  }

  /** Returns a string's first character, or 0 if it is empty. */
  char first(int index) {
    return length(index) == 0 ? 0 : chars.charAt(bounds[index]);
  }

  void copy(int index, char[] target, int offset) {
    chars.getChars(bounds[index], bounds[index + 1], target, offset);
  }

  boolean same(int index, PackedStrings other, int otherIndex) {
    int length = length(index);
    return length == other.length(otherIndex)
        && chars.regionMatches(bounds[index], other.chars, other.bounds[otherIndex], length);
  }

  boolean is(int index, String string) {
    return length(index) == string.length() && chars.startsWith(string, bounds[index]);
  }

  int hash(int index) {
    return hash(chars, bounds[index], bounds[index + 1]);
  }

  static int hash(String string) {
    return hash(string, 0, string.length());
  }

  private static int hash(String text, int from, int to) {
    long hash = SEED;
    for (int i = from; i < to; i++) {
      hash = (hash ^ text.charAt(i)) * GOLDEN_RATIO;
      hash ^= hash >>> Integer.SIZE;
    }
    return (int) hash;
  }

  long ramBytesUsed() {
    return (long) bytesPerChar * chars.length() + RamUsageEstimator.sizeOf(bounds);
  }

  Builder toBuilder() {
    Builder builder = new Builder();
    builder.bytesPerChar = bytesPerChar;
    builder.chars.append(chars);
    builder.bounds = Arrays.copyOf(bounds, bounds.length + 1);
    builder.size = bounds.length - 1;
    return builder;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PackedStrings strings
        && chars.equals(strings.chars)
        && Arrays.equals(bounds, strings.bounds);
  }

  @Override
  public int hashCode() {
    return chars.hashCode();
  }

  static final class Builder {
    private final StringBuilder chars = new StringBuilder();
    private int[] bounds = new int[2];
    private int size;
    private int bytesPerChar = 1;

    void add(String string) {
      for (int i = 0; i < string.length() && bytesPerChar == 1; i++) {
        bytesPerChar = string.charAt(i) > LAST_LATIN_1 ? 2 : 1;
      }
      bounds = ArrayUtil.grow(bounds, ++size + 1);
      bounds[size] = chars.append(string).length();
    }

    int size() {
      return size;
    }

    long textBytes() {
      return (long) bytesPerChar * chars.length();
    }

    PackedStrings build() {
      return new PackedStrings(this);
    }
  }
}
