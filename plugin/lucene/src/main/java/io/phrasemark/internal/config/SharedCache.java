package io.phrasemark.internal.config;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One copy of each compiled dictionary for all who load the same. Values are held weakly, so each
 * goes with its last user and no thread has to tidy up.
 *
 * @param <V> what is shared
 */
public final class SharedCache<V> {
  /** The key is small and does not refer to the value, or it would keep it alive. */
  private record Slot<V>(Object key, WeakReference<V> value) {}

  private final List<Slot<V>> slots = new ArrayList<>();

  /**
   * Returns the value that has this key and passes the test, making it if there is none. Two
   * threads may both make it, but they get the same one.
   */
  V get(Object key, Predicate<V> hasSameContent, Supplier<V> maker) {
    V found = find(key, hasSameContent);
    if (found != null) {
      return found;
    }
    V made = maker.get();
    synchronized (this) {
      found = find(key, hasSameContent);
      if (found != null) {
        return found;
      }
      slots.add(new Slot<>(key, new WeakReference<>(made)));
      return made;
    }
  }

  private synchronized @Nullable V find(Object key, Predicate<V> hasSameContent) {
    slots.removeIf(slot -> slot.value().refersTo(null));
    for (Slot<V> slot : slots) {
      V value = slot.value().get();
      if (value != null && slot.key().equals(key) && hasSameContent.test(value)) {
        return value;
      }
    }
    return null;
  }
}
