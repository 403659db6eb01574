package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.FieldDefinition;
import io.phrasemark.server.elastic.TaggedField;
import io.phrasemark.server.load.LoadRequest.Timing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.admin.indices.create.CreateIndexRequest;
import org.elasticsearch.action.admin.indices.mapping.put.PutMappingRequest;
import org.elasticsearch.action.admin.indices.open.OpenIndexRequest;
import org.elasticsearch.action.admin.indices.rollover.RolloverRequest;
import org.elasticsearch.action.admin.indices.template.put.PutComponentTemplateAction;
import org.elasticsearch.action.admin.indices.template.put.PutIndexTemplateRequest;
import org.elasticsearch.action.admin.indices.template.put.TransportPutComposableIndexTemplateAction;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.IndexAnalyzers;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.jspecify.annotations.Nullable;

/**
 * The fields of our type that a request brings into one index or template.
 *
 * @param index the settings that define their analyzers
 */
record NewFields(Settings index, Map<String, FieldDefinition> fields) {
  private NewFields(Settings index, Stream<String> mappings) {
    this(index, Mappings.fields(mappings));
  }

  /** Returns what finds a request's fields, or null if it is of a kind that brings none. */
  static @Nullable Function<ClusterState, Stream<NewFields>> of(ActionRequest request) {
    if (request instanceof CreateIndexRequest create) {
      return state -> Stream.of(ofNewIndex(state, create.index(), create));
    }
    if (request instanceof RolloverRequest rollover && !rollover.isDryRun()) {
      return state ->
          Stream.of(
              ofNewIndex(
                  state,
                  Preloader.nameForTemplates(state, rollover),
                  rollover.getCreateIndexRequest()));
    }
    if (request instanceof PutMappingRequest mapping) {
      return state -> {
        Map<String, FieldDefinition> fields = Mappings.fields(Stream.ofNullable(mapping.source()));
        return IndexAnalysis.matching(
                state, fields.isEmpty() ? List.of() : Preloader.indices(mapping))
            .stream()
            .map(index -> new NewFields(index.getSettings(), lacking(index, fields)));
      };
    }
    if (request instanceof OpenIndexRequest open) {
      return state ->
          IndexAnalysis.matching(state, List.of(open.indices())).stream()
              .filter(index -> index.getState() == IndexMetadata.State.CLOSE)
              .map(index -> new NewFields(index.getSettings(), Mappings.of(index)));
    }
    if (request instanceof PutIndexTemplateRequest template) {
      return state ->
          Stream.of(new NewFields(template.settings(), Stream.ofNullable(template.mappings())));
    }
    if (request instanceof PutComponentTemplateAction.Request component) {
      var template = component.componentTemplate().template();
      return state ->
          Stream.of(new NewFields(IndexAnalysis.settings(template), Mappings.of(template)));
    }
    if (request instanceof TransportPutComposableIndexTemplateAction.Request composable) {
      var template = composable.indexTemplate();
      return state ->
          Stream.of(
              new NewFields(
                  IndexAnalysis.settings(template.template()), Mappings.of(state, template)));
    }
    return null;
  }

  private static NewFields ofNewIndex(ClusterState state, String name, CreateIndexRequest create) {
    return new NewFields(
        IndexAnalysis.merged(Preloader.fromTemplates(state, name), create.settings()),
        Mappings.ofNew(state, name, create.mappings()));
  }

  /** A field that the index has was accepted before, or else the server refuses to change it. */
  private static Map<String, FieldDefinition> lacking(
      IndexMetadata index, Map<String, FieldDefinition> fields) {
    Map<String, FieldDefinition> lacking = new TreeMap<>(fields);
    Mappings.fields(Mappings.of(index)).forEach(lacking::remove);
    return lacking;
  }

  Map<String, Object> forMessage() {
    Map<String, Object> definitions = new TreeMap<>();
    fields.forEach((name, field) -> definitions.put(name, field.parameters()));
    return Map.of("index", IndexAnalysis.forMessage(index), "fields", definitions);
  }

  static NewFields fromMessage(Map<?, ?> message) {
    Map<String, FieldDefinition> fields = new TreeMap<>();
    ((Map<?, ?>) Objects.requireNonNull(message.get("fields")))
        .forEach(
            (name, field) -> fields.put(name.toString(), FieldDefinition.of((Map<?, ?>) field)));
    return new NewFields(
        IndexAnalysis.fromMessage((Map<?, ?>) Objects.requireNonNull(message.get("index"))),
        fields);
  }

  /**
   * Loads the dictionaries.
   *
   * @param loaded takes what holds them
   * @throws IllegalArgumentException if one is bad, missing or over the budget
   */
  void load(DictionaryService service, List<Object> loaded) {
    IndexAnalyzers analyzers;
    try {
      analyzers = IndexAnalysis.build(service.analysis(), NodeDictionaries.DESCRIBED_INDEX, index);
    } catch (IOException | RuntimeException e) {
      // The server has better words for bad analysis settings.
      return;
    }
    try (analyzers) {
      fields.forEach(
          (name, definition) -> {
            NamedAnalyzer analyzer = analyzers.get(definition.text("analyzer", "default"));
            // A template may count on another for its analyzer, and is checked with each new index.
            if (analyzer != null && !definition.hasPlaceholders()) {
              TaggedField field =
                  new TaggedField(
                      name,
                      definition,
                      Chains.words(analyzer, index),
                      service.node().forRequest(Timing.CHECK));
              loaded.add(field);
              field.open();
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
