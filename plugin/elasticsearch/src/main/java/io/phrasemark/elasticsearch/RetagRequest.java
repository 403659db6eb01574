package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.EntityProcessor;
import io.phrasemark.server.elastic.ProcessorConfigs;
import io.phrasemark.server.elastic.cluster.MappedField;
import io.phrasemark.server.elastic.cluster.Retagging;
import io.phrasemark.server.load.LoadRequest.Timing;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.MappingMetadata;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.IndexAnalyzers;
import org.elasticsearch.ingest.PipelineConfiguration;

/** Gathers the mappings, analyzers and processors on which the query for retagging depends. */
record RetagRequest(DictionaryService service, MapRequest request) {
  static final List<String> PARAMETERS = List.of("index", "field", "pipeline", "since");

  /** The types of the token filters that hold others. */
  private static final Set<String> WRAPPERS = Set.of("condition", "multiplexer");

  Map<String, Object> answer(StoredDictionary dictionary) throws IOException {
    ClusterState state = service.view().state();
    String since = request.text("since");
    Retagging retagging =
        new Retagging(
            dictionary,
            since.isEmpty() ? dictionary.version() - 1 : ChangeRequest.parseVersion(since),
            processors(state, dictionary.name()));
    List<IndexMetadata> indices = IndexAnalysis.matching(state, items("index"));
    if (indices.isEmpty()) {
      throw new IllegalArgumentException(
          "give index, the name of an index that exists; [" + request.text("index") + "] is none");
    }
    // Passing over a misspelt name would give a query that finds too few.
    for (String name : items("index")) {
      if (!name.contains("*") && IndexAnalysis.matching(state, List.of(name)).isEmpty()) {
        throw new IllegalArgumentException("there is no index [" + name + "]");
      }
    }
    for (IndexMetadata index : indices) {
      MappingMetadata mapping = index.mapping();
      Settings analysis = IndexAnalysis.of(index.getSettings());
      boolean namesDictionary =
          IndexAnalysis.storedNames(index.getSettings()).anyMatch(dictionary.name()::equals);
      Predicate<String> mayHoldOurs =
          filter ->
              namesDictionary && WRAPPERS.contains(analysis.get("filter." + filter + ".type", ""));
      try (IndexAnalyzers analyzers =
          IndexAnalysis.build(
              service.analysis(), NodeDictionaries.DESCRIBED_INDEX, index.getSettings())) {
        retagging.add(
            new Retagging.Index(
                MappedField.allOf(mapping == null ? Map.of() : mapping.sourceAsMap()),
                name -> Chains.of(name, analyzers.get(name), analysis),
                mayHoldOurs),
            items("field"));
      }
    }
    return retagging.response();
  }

  private List<String> items(String parameter) {
    return Arrays.stream(request.text(parameter).split(",", -1))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** Nothing says which pipelines made an index's documents, so all count unless some are named. */
  private List<EntityProcessor> processors(ClusterState state, String dictionary) {
    List<String> named = items("pipeline");
    List<EntityProcessor> processors = new ArrayList<>();
    Set<String> unknown = new TreeSet<>(named);
    unknown.remove("_none");
    for (PipelineConfiguration pipeline : PipelineUsers.definitions(state)) {
      unknown.remove(pipeline.getId());
      if (named.isEmpty() || named.contains(pipeline.getId())) {
        for (Map<String, Object> config :
            ProcessorConfigs.naming(dictionary, ServerMetadata.config(pipeline))) {
          processors.add(new EntityProcessor(config, service.node().forRequest(Timing.LATER)));
        }
      }
    }
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException("there is no pipeline " + unknown);
    }
    return processors;
  }
}
