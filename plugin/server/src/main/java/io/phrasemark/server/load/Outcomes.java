package io.phrasemark.server.load;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How the latest loads ended. They outlast their dictionaries, so that a thread which must not be
 * held up can accept or refuse one without compiling it.
 */
final class Outcomes {
  /**
   * How a load ended.
   *
   * @param neededBytes the most that it took, or would have taken
   * @param refusedBytes what it had asked for when the budget stopped it, or else 0
   * @param failure what is wrong with the entries, or null
   */
  record Outcome(
      long neededBytes, long refusedBytes, List<String> warnings, @Nullable String failure) {
    boolean succeeded() {
      return refusedBytes == 0 && failure == null;
    }
  }

  private static final int MAX_OUTCOMES = 256;

  private final Map<LoadKey, Outcome> outcomes = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<LoadKey.Automata, CompletableFuture<Boolean>> underWay =
      new ConcurrentHashMap<>();

  synchronized @Nullable Outcome get(LoadKey key) {
    return outcomes.get(key);
  }

  synchronized void remember(LoadKey key, Outcome outcome) {
    outcomes.put(key, outcome);
    if (outcomes.size() > MAX_OUTCOMES) {
      outcomes.remove(outcomes.keySet().iterator().next());
    }
  }

  /** Runs a load when no other thread is loading the same automata. */
  Loaded exclusively(LoadKey key, Supplier<Loaded> load) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    for (CompletableFuture<Boolean> other = underWay.putIfAbsent(key.automata(), done);
        other != null;
        other = underWay.putIfAbsent(key.automata(), done)) {
      other.join();
    }
    try {
      return load.get();
    } finally {
      underWay.remove(key.automata());
      done.complete(true);
    }
  }
}
