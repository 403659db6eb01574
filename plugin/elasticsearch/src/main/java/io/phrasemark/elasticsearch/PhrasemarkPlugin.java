package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.AnalysisSettings;
import io.phrasemark.server.elastic.CharFilterDefinition;
import io.phrasemark.server.elastic.TokenFilterDefinition;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.elasticsearch.action.support.ActionFilter;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.io.stream.NamedWriteableRegistry;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.analysis.CharFilterFactory;
import org.elasticsearch.index.analysis.TokenFilterFactory;
import org.elasticsearch.index.mapper.Mapper;
import org.elasticsearch.indices.analysis.AnalysisModule.AnalysisProvider;
import org.elasticsearch.indices.breaker.BreakerSettings;
import org.elasticsearch.ingest.Processor;
import org.elasticsearch.plugins.AnalysisPlugin;
import org.elasticsearch.plugins.CircuitBreakerPlugin;
import org.elasticsearch.plugins.IngestPlugin;
import org.elasticsearch.plugins.MapperPlugin;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.rest.RestHandler;
import org.elasticsearch.search.fetch.subphase.highlight.Highlighter;
import org.elasticsearch.threadpool.ThreadPool;
import org.elasticsearch.xcontent.NamedXContentRegistry;
import org.jspecify.annotations.Nullable;

/**
 * Registers the field type, the filters, the highlighter, the query types, the processor and the
 * routes.
 */
public final class PhrasemarkPlugin extends ServerPlugin
    implements AnalysisPlugin, MapperPlugin, SearchPlugin, IngestPlugin, CircuitBreakerPlugin {
  static final String TYPE = "phrasemark";

  private final Highlighters highlighters = new Highlighters();
  private final NodeDictionaries dictionaries;
  private volatile @Nullable DictionaryService service;

  /** Makes the plugin for one node. */
  public PhrasemarkPlugin(Settings settings, Path configFolder) {
    dictionaries = new NodeDictionaries(settings, configFolder);
  }

  @Override
  List<Object> start(ClusterService cluster, ThreadPool threads) {
    dictionaries.start(cluster, threads);
    service = new DictionaryService(dictionaries, cluster, threads, highlighters.memory());
    return List.of(service);
  }

  private DictionaryService service() {
    return Objects.requireNonNull(service, "the node has not started");
  }

  @Override
  public List<RestHandler> routes() {
    return List.of(
        new Routes(service(), false), new Routes(service(), true), new TagRoute(service()));
  }

  @Override
  public List<ActionFilter> getActionFilters() {
    return List.of(
        new Preloader(service()),
        new MultiSearchMarker(service().threads()),
        new IndexingRequests(service().threads().getThreadContext(), highlighters.memory()));
  }

  @Override
  public List<NamedWriteableRegistry.Entry> getNamedWriteables() {
    return DictionariesMetadata.readers();
  }

  @Override
  public List<NamedXContentRegistry.Entry> getNamedXContent() {
    return List.of(DictionariesMetadata.parser());
  }

  @Override
  public Map<String, AnalysisProvider<TokenFilterFactory>> getTokenFilters() {
    return Map.of(
        TYPE,
        AnalysisPlugin.requiresAnalysisSettings(
            (index, environment, name, settings) ->
                new TokenFilterAdapter(
                    new TokenFilterDefinition(name, IndexAnalysis.values(settings)),
                    index,
                    dictionaries)));
  }

  @Override
  public Map<String, AnalysisProvider<CharFilterFactory>> getCharFilters() {
    return Map.of(
        TYPE,
        AnalysisPlugin.requiresAnalysisSettings(
            (index, environment, name, settings) ->
                CharFilterAdapter.of(
                    new CharFilterDefinition(
                        name,
                        IndexAnalysis.values(settings),
                        dictionaries.forIndex(
                            index, name.startsWith(AnalysisSettings.ANONYMOUS))))),
        TextCharFilterAdapter.TYPE,
        (index, environment, name, settings) -> TextCharFilterAdapter.of(name, settings));
  }

  @Override
  public Map<String, Mapper.TypeParser> getMappers() {
    return Map.of(TYPE, ServerMapper.parser(dictionaries));
  }

  @Override
  public Map<String, Highlighter> getHighlighters() {
    return highlighters.byType(dictionaries.searched());
  }

  @Override
  public void onIndexModule(IndexModule module) {
    dictionaries.onIndexModule(module, highlighters.memory());
    highlighters.onIndexModule(module);
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return Queries.specs();
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(
        NodeDictionaries.MAX_MEMORY, DictionaryService.MAX_SIZE, DictionaryService.MAX_TOTAL_SIZE);
  }

  @Override
  public Settings additionalSettings() {
    return Highlighters.BREAKER_DEFAULTS;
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
    return new Processors(
            dictionaries, new IndexingRequests(parameters.threadContext, highlighters.memory()))
        .byType();
  }
}
