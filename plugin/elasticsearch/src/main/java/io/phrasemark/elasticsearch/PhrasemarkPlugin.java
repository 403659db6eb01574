package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.CharFilterDefinition;
import io.phrasemark.server.elastic.TokenFilterDefinition;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.indices.breaker.BreakerSettings;
import org.elasticsearch.ingest.Processor;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.elasticsearch.plugins.CircuitBreakerPlugin;
import org.elasticsearch.plugins.IngestPlugin;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.search.fetch.subphase.highlight.Highlighter;

/** Registers the filters, the highlighter, the query types and the ingest processor. */
public final class PhrasemarkPlugin extends Plugin
    implements AnalysisPlugin, SearchPlugin, IngestPlugin, CircuitBreakerPlugin {
  static final String TYPE = "phrasemark";

  private final Highlighters highlighters = new Highlighters();

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return Map.of(
        TYPE,
        AnalysisPlugin.requiresAnalysisSettings(
            (index, environment, name, settings) ->
                new TokenFilterAdapter(
                    new TokenFilterDefinition(name, values(settings), environment.configDir()))));
  }

  @Override
  public Map<String, AnalysisProvider<CharFilterFactory>> getCharFilters() {
    return Map.of(
        TYPE,
        AnalysisPlugin.requiresAnalysisSettings(
            (index, environment, name, settings) ->
                CharFilterAdapter.of(
                    new CharFilterDefinition(name, values(settings), environment.configDir()))));
  }

  @Override
  public Map<String, Highlighter> getHighlighters() {
    return highlighters.byType();
  }

  @Override
  public void onIndexModule(IndexModule module) {
    highlighters.onIndexModule(module);
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return Queries.specs();
  }

  @Override
  public List<Setting<?>> getSettings() {
    return highlighters.settings();
  }

  @Override
  public BreakerSettings getCircuitBreaker(Settings settings) {
    return highlighters.breakerSettings(settings);
  }

  @Override
  public void setCircuitBreaker(CircuitBreaker breaker) {
    highlighters.setBreaker(breaker);
  }

  @Override
  public Map<String, Processor.Factory> getProcessors(Processor.Parameters parameters) {
    return new Processors(parameters.env.configDir()).byType();
  }

  private static Map<String, List<String>> values(Settings settings) {
    Map<String, List<String>> values = new TreeMap<>();
    // With `false`, a single value is not split at its commas.
    settings.keySet().forEach(key -> values.put(key, settings.getAsList(key, List.of(), false)));
    return values;
  }
}
