package io.phrasemark.server.elastic.cluster;

import io.phrasemark.server.stored.RefusedChangeException;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;

/** Runs requests one at a time and in order, on a pool's threads. */
public final class RequestQueue {
  private static final int MAX_WAITING = 200;

  /** Less than this never stands in the way, so there is always room to delete a dictionary. */
  private static final long SMALL_BYTES = 1 << 16;

  private final Executor pool;
  private final long maxBytes;
  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private final AtomicLong heldBytes = new AtomicLong();
  private boolean running;

  /** Starts empty. The requests may hold so many bytes together, though one alone may hold more. */
  public RequestQueue(Executor pool, long maxBytes) {
    this.pool = pool;
    this.maxBytes = maxBytes;
  }

  /**
   * Adds a request that holds some bytes until it has run.
   *
   * @throws RefusedChangeException if too much is waiting
   */
  public synchronized void add(long bytes, Runnable request) {
    long large = bytes < SMALL_BYTES ? 0 : bytes;
    long held = heldBytes.get();
    if (waiting.size() == MAX_WAITING || (large > 0 && held > 0 && held + large > maxBytes)) {
      throw new RefusedChangeException(
          RefusedChangeException.Reason.BUSY,
          String.format(
              Locale.ROOT,
              "too many requests about dictionaries are waiting already; the limit is %d, of %,d bytes together; try again later",
              MAX_WAITING,
              maxBytes));
    }
    heldBytes.addAndGet(large);
    waiting.add(
        () -> {
          try {
            request.run();
          } finally {
            heldBytes.addAndGet(-large);
          }
        });
    if (!running) {
      runNext();
    }
  }

  private synchronized void runNext() {
    Runnable request = waiting.poll();
    running = request != null;
    if (request != null) {
      pool.execute(
          () -> {
            try {
              request.run();
            } finally {
              runNext();
            }
          });
    }
  }
}
