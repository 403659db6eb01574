package io.phrasemark.automaton;

import io.phrasemark.InternalApi;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * A Bloom filter whose two bits for a key lie in one long, so that a test is one load. It knows
 * every key that was added, and takes a few in a hundred of the others for known. Only the builder
 * adds.
 */
@InternalApi
public final class BitFilter {
  private static final int MIN_BITS_PER_KEY = 8;
  private static final int MIN_LONGS = 64;

  /** Multiplying by the golden ratio's bits mixes all of a key into the top of the product. */
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;

  // The top bits of a hash choose the long. Six bits from each of these places choose a bit in
  // it, since Java shifts by the low six bits of a number alone.
  private static final int FIRST_BIT = 32;
  private static final int SECOND_BIT = 38;

  private final long[] bits;
  private final int shift;

  /** Makes an empty filter with room for so many keys. */
  public BitFilter(int keys) {
    long wanted = Math.max(MIN_LONGS, (long) keys * MIN_BITS_PER_KEY / Long.SIZE);
    shift = Long.numberOfLeadingZeros(wanted - 1);
    bits = new long[1 << (Long.SIZE - shift)];
  }

  /** Returns the hash of a key. A further key may be added to it, and the sum hashed again. */
  public static long hash(long key) {
    return key * GOLDEN;
  }

  /** Adds a key by its {@link #hash}. */
  public void add(long hash) {
    bits[(int) (hash >>> shift)] |= 1L << (hash >>> FIRST_BIT) | 1L << (hash >>> SECOND_BIT);
  }

  /** Returns 1 if the hash may have been added and else 0, for callers that must not branch. */
  public int test(long hash) {
    long found = bits[(int) (hash >>> shift)];
    return (int) ((found >>> (hash >>> FIRST_BIT)) & (found >>> (hash >>> SECOND_BIT))) & 1;
  }

  /** Returns the bytes that the filter keeps. */
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(bits);
  }
}
