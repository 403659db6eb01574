package io.phrasemark.server;

import io.phrasemark.InternalApi;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * The memory that the highlighting and the processors on a node share. Implementations are
 * thread-safe.
 */
@InternalApi
public interface NodeMemory {
  /** Returns the limit unless the operator sets one: a fifth of the heap. */
  static long defaultLimit() {
    return Runtime.getRuntime().maxMemory() / 5;
  }

  /** Returns the limit in bytes. */
  long limit();

  /** Returns the name of the setting that changes the limit. */
  String setting();

  /** Counts memory, or throws the server's own error for a node that is too busy. */
  void acquire(long bytes);

  /** Returns what one request's highlighting, or one document, may take: three quarters. */
  default long limitOfOne() {
    return limit() / 4 * 3;
  }

  /**
   * Counts more memory for a request. Large requests must leave an eighth free, so that they cannot
   * shut out ordinary ones.
   *
   * @param held what has been counted for the request already
   */
  default void acquireMore(long bytes, long held) {
    long free = held + bytes > limit() / 64 ? limit() / 8 : 0;
    acquire(bytes + free);
    release(free);
  }

  /** Returns the error for work that needs more than {@link #limitOfOne}. */
  default IllegalArgumentException tooLarge(String work, String remedy) {
    return new IllegalArgumentException(
        "phrasemark: %s needs more than %s, which is three quarters of [%s]; %s, or raise that setting"
            .formatted(
                work, RamUsageEstimator.humanReadableUnits(limitOfOne()), setting(), remedy));
  }

  /** Takes memory off the count. */
  void release(long bytes);
}
