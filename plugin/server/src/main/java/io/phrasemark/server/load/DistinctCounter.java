package io.phrasemark.server.load;

import org.apache.lucene.util.LongBitSet;

/** Estimates how many distinct hashes it is given, by linear counting: from the bits left clear. */
final class DistinctCounter {
  /** Four megabytes, which count up to some hundred million. */
  private static final int MAX_LOG_BITS = 25;

  /** 2<sup>64</sup> over the golden ratio, which spreads a product over its upper bits. */
  private static final long SPREADER = 0x9E3779B97F4A7C15L;

  private final int logBits;
  private final LongBitSet seen;
  private long added;

  DistinctCounter(long expected) {
    logBits = Math.min(MAX_LOG_BITS, Long.SIZE - Long.numberOfLeadingZeros(expected + Long.SIZE));
    seen = new LongBitSet(1L << logBits);
  }

  /** Returns the hash of a text that is one character longer. */
  static long extend(long hash, char next) {
    // The rotation brings the well-mixed upper bits down, where the next product spreads them.
    return (Long.rotateLeft(hash, Integer.SIZE) + next + 1) * SPREADER;
  }

  void add(long hash) {
    seen.set(hash >>> (Long.SIZE - logBits));
    added++;
  }

  long estimate() {
    double clear = 1 - (double) seen.cardinality() / seen.length();
    return (long) Math.min((double) added, -seen.length() * Math.log(clear));
  }
}
