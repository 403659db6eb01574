package io.phrasemark.internal.load;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What loading gave for each key. Compiled dictionaries are held weakly, so each goes with its last
 * user. How the latest loads ended is kept for longer, so that a thread which must not be held up
 * can accept or refuse a dictionary without compiling it.
 */
final class LoadCache {
  /**
   * How a load ended.
   *
   * @param neededBytes the most that it took, or would have taken
   * @param refusedBytes what it had asked for when the budget stopped it, or else 0
   * @param failure what is wrong with the entries, or null
   */
  record Outcome(
      long neededBytes, long refusedBytes, List<String> warnings, @Nullable String failure) {
    boolean complete() {
      return refusedBytes == 0;
    }
  }

  private static final int MAX_OUTCOMES = 256;

  private final Map<LoadKey, WeakReference<Loaded<?>>> loaded = new HashMap<>();
  private final Map<LoadKey, Outcome> outcomes = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<LoadKey, CompletableFuture<Boolean>> underWay = new ConcurrentHashMap<>();

  @SuppressWarnings("unchecked") // A key holds its compiler's, which decides the type.
  synchronized <T> @Nullable Loaded<T> get(LoadKey key) {
    WeakReference<Loaded<?>> reference = loaded.get(key);
    return reference == null ? null : (Loaded<T>) reference.get();
  }

  synchronized void put(Loaded<?> dictionary) {
    loaded.values().removeIf(reference -> reference.refersTo(null));
    loaded.put(dictionary.key(), new WeakReference<>(dictionary));
  }

  synchronized @Nullable Outcome outcome(LoadKey key) {
    return outcomes.get(key);
  }

  synchronized void remember(LoadKey key, Outcome outcome) {
    outcomes.put(key, outcome);
    if (outcomes.size() > MAX_OUTCOMES) {
      outcomes.remove(outcomes.keySet().iterator().next());
    }
  }

  /** Runs a load when no other thread is loading the same key. */
  <R> R exclusively(LoadKey key, Supplier<R> load) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    for (CompletableFuture<Boolean> other = underWay.putIfAbsent(key, done);
        other != null;
        other = underWay.putIfAbsent(key, done)) {
      other.join();
    }
    try {
      return load.get();
    } finally {
      underWay.remove(key);
      done.complete(true);
    }
  }
}
