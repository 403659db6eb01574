package io.phrasemark.elasticsearch;

import java.util.List;
import java.util.Map;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.breaker.NoopCircuitBreaker;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.indices.breaker.BreakerSettings;
import org.elasticsearch.search.fetch.subphase.highlight.Highlighter;

/** A node's highlighters, with their settings and their circuit breaker. */
final class Highlighters {
  private volatile CircuitBreaker breaker = new NoopCircuitBreaker(PhrasemarkPlugin.TYPE);

  /** Describes the breaker that {@code breaker.phrasemark.limit} sets. */
  BreakerSettings breakerSettings(Settings settings) {
    long limit = Runtime.getRuntime().maxMemory() / 5;
    return BreakerSettings.updateFromSettings(
        new BreakerSettings(
            PhrasemarkPlugin.TYPE,
            limit,
            1,
            CircuitBreaker.Type.MEMORY,
            CircuitBreaker.Durability.TRANSIENT),
        settings);
  }

  /** Takes the breaker, which the node makes before it serves. */
  void setBreaker(CircuitBreaker breaker) {
    this.breaker = breaker;
  }

  CircuitBreaker breaker() {
    return breaker;
  }

  void onIndexModule(IndexModule module) {}

  List<Setting<?>> settings() {
    return List.of();
  }

  Map<String, Highlighter> byType() {
    return Map.of(PhrasemarkPlugin.TYPE, new HighlighterAdapter());
  }
}
