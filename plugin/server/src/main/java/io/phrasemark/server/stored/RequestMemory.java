package io.phrasemark.server.stored;

import io.phrasemark.server.NodeMemory;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import java.util.Locale;
import java.util.function.LongConsumer;

/** Counts what one request about dictionaries is about to allocate, until it is closed. */
public final class RequestMemory implements LongConsumer, AutoCloseable {
  /** Less is not worth a count, so a small request is served however short memory is. */
  private static final long STEP_BYTES = 1 << 16;

  /**
   * A server adds each amount to the heap in use, garbage included, and so would refuse a large
   * estimate that came in one piece even on an idle node.
   */
  private static final long MAX_STEP_BYTES = 1 << 25;

  private final NodeMemory node;
  private long counted;
  private long uncounted;

  /** Starts at nothing. */
  public RequestMemory(NodeMemory node) {
    this.node = node;
  }

  /** Counts more bytes, or fails: with 400 if they can never fit, and else as a busy node does. */
  @Override
  public synchronized void accept(long bytes) {
    uncounted += bytes;
    if (uncounted < STEP_BYTES) {
      return;
    }
    if (counted + uncounted > node.limit()) {
      throw new RefusedChangeException(
          Reason.TOO_LARGE,
          String.format(
              Locale.ROOT,
              "this request needs more than the %,d bytes of heap that [%s] allows; keep a large dictionary in a file",
              node.limit(),
              node.setting()));
    }
    while (uncounted > 0) {
      long step = Math.min(uncounted, MAX_STEP_BYTES);
      node.acquire(step);
      counted += step;
      uncounted -= step;
    }
  }

  @Override
  public synchronized void close() {
    node.release(counted);
    counted = 0;
  }
}
