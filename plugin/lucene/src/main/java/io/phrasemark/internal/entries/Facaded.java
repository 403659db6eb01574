package io.phrasemark.internal.entries;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Machinery that users see through a public class. It keeps that view, so that they always get the
 * same one, and knows nothing of it.
 */
public abstract class Facaded {
  private final AtomicReference<@Nullable Object> facade = new AtomicReference<>();

  /** Starts without a view. */
  protected Facaded() {}

  /** Returns the view, which the first call makes. */
  public final <F> F facade(Class<F> type, Supplier<F> maker) {
    if (facade.get() == null) {
      facade.compareAndSet(null, maker.get());
    }
    return type.cast(Objects.requireNonNull(facade.get()));
  }
}
