package io.phrasemark.opensearch;

import io.phrasemark.server.elastic.CharFilterDefinition;
import io.phrasemark.server.elastic.TokenFilterDefinition;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.analysis.CharFilterFactory;
import org.opensearch.index.analysis.TokenFilterFactory;
import org.opensearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.opensearch.ingest.Processor;
import org.opensearch.plugins.AnalysisPlugin;
import org.opensearch.plugins.IngestPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.search.fetch.subphase.highlight.Highlighter;

/** Registers the token filter, char filter, highlighter and ingest processor with OpenSearch. */
public final class PhrasemarkPlugin extends Plugin
    implements AnalysisPlugin, SearchPlugin, IngestPlugin {
  static final String TYPE = "phrasemark";

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return Map.of(
        TYPE,
        AnalysisPlugin.requiresAnalysisSettings(
            (index, environment, name, settings) ->
                new TokenFilterAdapter(
                    new TokenFilterDefinition(
                        name, values(settings), Compatibility.configFolder(environment)))));
  }

  @Override
  public Map<String, AnalysisProvider<CharFilterFactory>> getCharFilters() {
    return Map.of(
        TYPE,
        AnalysisPlugin.requiresAnalysisSettings(
            (index, environment, name, settings) ->
                CharFilterAdapter.of(
                    new CharFilterDefinition(
                        name, values(settings), Compatibility.configFolder(environment)))));
  }

  @Override
  public Map<String, Highlighter> getHighlighters() {
    return Map.of(TYPE, new HighlighterAdapter());
  }

  @Override
  public Map<String, Processor.Factory> getProcessors(Processor.Parameters parameters) {
    return Map.of(
        TYPE,
        (factories, tag, description, config) ->
            new ProcessorAdapter(
                tag, description, config, Compatibility.configFolder(parameters.env)));
  }

  private static Map<String, List<String>> values(Settings settings) {
    Map<String, List<String>> values = new TreeMap<>();
    // With `false`, a single value is not split at its commas.
    settings.keySet().forEach(key -> values.put(key, settings.getAsList(key, List.of(), false)));
    return values;
  }
}
