package io.phrasemark.server.elastic.cluster;

import io.phrasemark.server.stored.RefusedChangeException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;

/** Runs requests one at a time and in order, on a pool's threads. */
public final class RequestQueue {
  private static final int MAX_WAITING = 200;

  private final Executor pool;
  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private boolean running;

  /** Starts empty. */
  public RequestQueue(Executor pool) {
    this.pool = pool;
  }

  /**
   * Adds a request.
   *
   * @throws RefusedChangeException if too many are waiting
   */
  public synchronized void add(Runnable request) {
    if (waiting.size() == MAX_WAITING) {
      throw new RefusedChangeException(
          RefusedChangeException.Reason.BUSY,
          MAX_WAITING + " requests about dictionaries are waiting already; try again later");
    }
    waiting.add(request);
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
