package io.phrasemark.server;

import io.phrasemark.InternalApi;

/** The memory that all the highlighting on a node shares. Implementations are thread-safe. */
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

  /** Takes memory off the count. */
  void release(long bytes);
}
