package io.phrasemark.internal.config;

import io.phrasemark.internal.entries.Entries;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one cache of dictionaries: a copy of each list of entries and of each automaton for all who
 * load the same. Values are held weakly, so each goes with its last user and no thread has to tidy
 * up.
 */
final class SharedCache {
  /** The key is small and does not refer to the value, or it would keep it alive. */
  private record Slot(Object key, WeakReference<Object> value) {}

  private static final List<Slot> SLOTS = new ArrayList<>();

  private SharedCache() {}

  /** Returns the one copy of some entries. Messages name files and lines, so those count too. */
  static Entries share(Entries entries) {
    return get(Entries.class, entries.size(), other -> isSame(entries, other), () -> entries);
  }

  private static boolean isSame(Entries one, Entries other) {
    return one.equals(other)
        && one.skipped().equals(other.skipped())
        && IntStream.range(0, one.size())
            .allMatch(
                entry ->
                    one.line(entry) == other.line(entry)
                        && one.source(entry).equals(other.source(entry)));
  }

  /**
   * Returns the value of a key, making it if there is none. Two threads may both make it, but get
   * the same.
   */
  static <V> V get(Class<V> type, Object key, Supplier<V> maker) {
    return get(type, key, value -> true, maker);
  }

  private static <V> V get(Class<V> type, Object key, Predicate<V> test, Supplier<V> maker) {
    V found = find(type, key, test);
    if (found != null) {
      return found;
    }
    V made = maker.get();
    synchronized (SharedCache.class) {
      found = find(type, key, test);
      if (found != null) {
        return found;
      }
      SLOTS.add(new Slot(key, new WeakReference<>(made)));
      return made;
    }
  }

  private static synchronized <V> @Nullable V find(Class<V> type, Object key, Predicate<V> test) {
    SLOTS.removeIf(slot -> slot.value().refersTo(null));
    for (Slot slot : SLOTS) {
      Object value = slot.value().get();
      if (type.isInstance(value) && slot.key().equals(key) && test.test(type.cast(value))) {
        return type.cast(value);
      }
    }
    return null;
  }
}
