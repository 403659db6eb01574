package io.phrasemark.internal.entries;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Machinery that users see through a public class. It keeps that view, so that they always get the
 * same one, and knows nothing of it.
 */
public abstract class Facaded {
  private volatile @Nullable Object facade;

  /** Starts without a view. */
  protected Facaded() {}

  /** Returns the view, which the first call makes. */
  public final <F> F facade(Class<F> type, Supplier<F> maker) {
    Object view = facade;
    return type.cast(view == null ? keepFirst(Objects.requireNonNull(maker.get())) : view);
  }

  private synchronized Object keepFirst(Object made) {
    Object view = Objects.requireNonNullElse(facade, made);
    facade = view;
    return view;
  }
}
