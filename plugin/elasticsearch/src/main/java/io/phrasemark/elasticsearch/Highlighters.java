package io.phrasemark.elasticsearch;

import io.phrasemark.server.NodeMemory;
import io.phrasemark.server.stored.StoredMatchers;
import java.util.Map;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.breaker.NoopCircuitBreaker;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.indices.breaker.BreakerSettings;
import org.elasticsearch.search.fetch.subphase.highlight.Highlighter;

/** A node's highlighters, with their circuit breaker. */
final class Highlighters {
  /**
   * Node settings that the config file overrides. Without them, a change on a running cluster falls
   * back on the server's defaults for any breaker: the whole heap, and every byte counted twice.
   */
  static final Settings BREAKER_DEFAULTS =
      Settings.builder()
          .put("breaker.phrasemark.limit", NodeMemory.defaultLimit() + "b")
          .put("breaker.phrasemark.overhead", 1.0)
          .build();

  private volatile CircuitBreaker breaker = new NoopCircuitBreaker(PhrasemarkPlugin.TYPE);
  private final NodeMemory memory =
      new BreakerMemory(
          () -> breaker,
          "breaker.phrasemark.limit",
          "highlighting and processors",
          NodeMemory.defaultLimit());
  private final RunningSearches searches = new RunningSearches(memory);

  /** Describes the breaker that {@code breaker.phrasemark.limit} sets. */
  BreakerSettings breakerSettings(Settings settings) {
    return BreakerSettings.updateFromSettings(
        new BreakerSettings(
            PhrasemarkPlugin.TYPE,
            NodeMemory.defaultLimit(),
            1,
            CircuitBreaker.Type.MEMORY,
            CircuitBreaker.Durability.TRANSIENT),
        settings);
  }

  /** Takes the breaker, which the node makes before it serves. */
  void setBreaker(CircuitBreaker breaker) {
    this.breaker = breaker;
  }

  NodeMemory memory() {
    return memory;
  }

  void onIndexModule(IndexModule module) {
    module.addSearchOperationListener(searches);
  }

  Map<String, Highlighter> byType(StoredMatchers stored) {
    return Map.of(PhrasemarkPlugin.TYPE, new HighlighterAdapter(searches, stored));
  }
}
