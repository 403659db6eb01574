package io.phrasemark.internal.scan;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * A few idle buffers, which are too large to make anew for a short text. A thread-local would keep
 * them, and the dictionary behind them, for as long as the thread. One that is never given back is
 * simply collected.
 *
 * @param <T> what is kept
 */
public final class Pool<T> {
  private static final int SLOTS = 32;

  /** Keeps slots on cache lines of their own. */
  private static final int STRIDE = 16;

  private final AtomicReferenceArray<T> idle = new AtomicReferenceArray<>(SLOTS * STRIDE);
  private final Supplier<T> maker;

  /** Makes an empty pool. */
  public Pool(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Returns an idle one, or else a new one. */
  public T take() {
    T taken = idle.getAndSet(slot(), null);
    return taken == null ? maker.get() : taken;
  }

  /** Takes one that the caller will not touch again. */
  public void giveBack(T item) {
    idle.setRelease(slot(), item);
  }

  private static int slot() {
    return (int) (Thread.currentThread().getId() % SLOTS) * STRIDE;
  }
}
