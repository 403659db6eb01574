package io.phrasemark.elasticsearch;

import io.phrasemark.elasticsearch.NodeDictionaries.Verdict;
import io.phrasemark.server.elastic.EntityProcessor;
import io.phrasemark.server.elastic.ProcessorConfigs;
import io.phrasemark.server.elastic.cluster.Cluster;
import io.phrasemark.server.elastic.cluster.NodeAgent;
import io.phrasemark.server.load.LoadRequest.Timing;
import io.phrasemark.server.load.OverBudgetException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.elasticsearch.ExceptionsHelper;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.ActionResponse;
import org.elasticsearch.action.admin.indices.create.CreateIndexRequest;
import org.elasticsearch.action.admin.indices.mapping.put.PutMappingRequest;
import org.elasticsearch.action.admin.indices.open.OpenIndexRequest;
import org.elasticsearch.action.admin.indices.rollover.RolloverRequest;
import org.elasticsearch.action.admin.indices.settings.put.UpdateSettingsRequest;
import org.elasticsearch.action.admin.indices.shrink.ResizeRequest;
import org.elasticsearch.action.admin.indices.template.put.PutComponentTemplateAction;
import org.elasticsearch.action.admin.indices.template.put.PutIndexTemplateRequest;
import org.elasticsearch.action.admin.indices.template.put.TransportPutComposableIndexTemplateAction;
import org.elasticsearch.action.ingest.PutPipelineRequest;
import org.elasticsearch.action.support.ActionFilterChain;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.IndexAbstraction;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.MetadataIndexTemplateService;
import org.elasticsearch.cluster.node.DiscoveryNodes;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.analysis.IndexAnalyzers;
import org.elasticsearch.tasks.Task;
import org.jspecify.annotations.Nullable;

/**
 * Loads the dictionaries that a request names before the master's thread gets to it. That thread
 * then finds a {@link Verdict} on them, and is not held up.
 *
 * <p>The server still decides the request. Only two refusals come from here, which the master's
 * thread could not know: another node has no room for a dictionary, or that of a field is bad.
 */
final class Preloader implements ServerFilter {
  private static final String SETTINGS = "preload_settings";
  private static final String PROCESSORS = "preload_processors";
  private static final String FIELDS = "preload_fields";
  private static final Duration NODE_TIMEOUT = Duration.ofSeconds(30);

  private final DictionaryService service;

  Preloader(DictionaryService service) {
    this.service = service;
  }

  @Override
  public <Q extends ActionRequest, A extends ActionResponse> void filter(
      Task task,
      String action,
      Q request,
      ActionListener<A> listener,
      ActionFilterChain<Q, A> chain) {
    Map<String, Object> message;
    try {
      message = message(request);
    } catch (RuntimeException e) {
      // The request is malformed, and the server has better words for that.
      message = Map.of();
    }
    if (message.isEmpty()) {
      chain.proceed(task, action, request, listener);
      return;
    }
    Map<String, Object> wanted = message;
    service
        .threads()
        .generic()
        .execute(
            () -> {
              List<Object> loaded = new ArrayList<>();
              try {
                preload(wanted, bringsDictionaries(request, wanted), loaded);
              } catch (RuntimeException e) {
                release(service, loaded);
                listener.onFailure(e);
                return;
              }
              ActionListener<A> answer =
                  request instanceof OpenIndexRequest
                      ? ActionListener.wrap(
                          listener::onResponse, e -> listener.onFailure(ourRefusalIn(e)))
                      : listener;
              // Compiled dictionaries are held weakly until the new index or pipeline takes them.
              chain.proceed(
                  task,
                  action,
                  request,
                  ActionListener.runBefore(answer, () -> release(service, loaded)));
            });
  }

  private static void release(DictionaryService service, List<Object> loaded) {
    service.node().verdicts().removeIf(loaded::contains);
    loaded.clear();
  }

  /** Other requests build on an index that the cluster has accepted, so no node may refuse them. */
  private static boolean bringsDictionaries(ActionRequest request, Map<String, Object> message) {
    return !(request instanceof RolloverRequest
        || request instanceof ResizeRequest
        || (request instanceof PutMappingRequest && !message.containsKey(FIELDS)));
  }

  /** The server reports an index that it cannot open as its own fault, with status 500. */
  private static Exception ourRefusalIn(Exception failure) {
    return ExceptionsHelper.<Exception>unwrapCausesAndSuppressed(failure, Preloader::isOurRefusal)
        .<Exception>map(
            refusal ->
                new IllegalArgumentException(
                    failure.getMessage() + ": " + refusal.getMessage(), refusal))
        .orElse(failure);
  }

  private static boolean isOurRefusal(Throwable cause) {
    return cause instanceof IllegalArgumentException
        && String.valueOf(cause.getMessage()).startsWith(PhrasemarkPlugin.TYPE);
  }

  /** Returns what to load, which is nothing for most requests and on any node but the master. */
  private Map<String, Object> message(ActionRequest request) {
    Function<ClusterState, Stream<Settings>> analyses = analyses(request);
    if (analyses == null && !(request instanceof PutPipelineRequest)) {
      return Map.of();
    }
    ClusterState state = service.node().applied();
    if (!state.nodes().isLocalNodeElectedMaster()) {
      return Map.of();
    }
    List<?> wanted =
        analyses == null
            ? ProcessorConfigs.in(ServerActions.source((PutPipelineRequest) request))
            : analyses
                .apply(state)
                .filter(settings -> IndexAnalysis.ourFilters(settings).findAny().isPresent())
                .map(IndexAnalysis::forMessage)
                .distinct()
                .toList();
    Map<String, Object> message = new HashMap<>();
    message.put(analyses == null ? PROCESSORS : SETTINGS, wanted);
    message.put(
        FIELDS,
        Stream.ofNullable(NewFields.of(request))
            .flatMap(finder -> finder.apply(state))
            .filter(brought -> !brought.fields().isEmpty())
            .map(NewFields::forMessage)
            .distinct()
            .toList());
    message.values().removeIf(List.of()::equals);
    return message;
  }

  /**
   * Returns the settings of the indices that the server will build for a request, if it builds any.
   */
  private static @Nullable Function<ClusterState, Stream<Settings>> analyses(
      ActionRequest request) {
    if (request instanceof CreateIndexRequest create) {
      return state ->
          Stream.of(IndexAnalysis.merged(fromTemplates(state, create.index()), create.settings()));
    }
    if (request instanceof RolloverRequest rollover && !rollover.isDryRun()) {
      return state ->
          Stream.of(
              IndexAnalysis.merged(
                  fromTemplates(state, nameForTemplates(state, rollover)),
                  rollover.getCreateIndexRequest().settings()));
    }
    if (request instanceof ResizeRequest resize) {
      return state ->
          IndexAnalysis.matching(state, List.of(resize.getSourceIndex())).stream()
              .map(IndexMetadata::getSettings);
    }
    if (request instanceof PutMappingRequest mapping) {

      return state ->
          IndexAnalysis.matching(state, indices(mapping)).stream()
              .map(IndexMetadata::getSettings)
              .filter(IndexAnalysis::rewritesSynonyms);
    }
    if (request instanceof OpenIndexRequest open) {
      return state ->
          IndexAnalysis.matching(state, List.of(open.indices())).stream()
              .filter(index -> index.getState() == IndexMetadata.State.CLOSE)
              .map(IndexMetadata::getSettings);
    }
    if (request instanceof UpdateSettingsRequest update
        && !IndexAnalysis.of(update.settings()).isEmpty()) {
      return state ->
          IndexAnalysis.matching(state, List.of(update.indices())).stream()
              .map(index -> IndexAnalysis.merged(index.getSettings(), update.settings()));
    }
    if (request instanceof PutIndexTemplateRequest template) {
      return state -> Stream.of(template.settings());
    }
    if (request instanceof PutComponentTemplateAction.Request component) {
      return state -> Stream.of(IndexAnalysis.settings(component.componentTemplate().template()));
    }
    if (request instanceof TransportPutComposableIndexTemplateAction.Request composable) {
      return state -> Stream.of(IndexAnalysis.settings(composable.indexTemplate().template()));
    }
    return null;
  }

  static List<String> indices(PutMappingRequest mapping) {
    return mapping.getConcreteIndex() == null
        ? List.of(mapping.indices())
        : List.of(mapping.getConcreteIndex().getName());
  }

  /** The next index behind an alias differs from the last only in its number. */
  static String nameForTemplates(ClusterState state, RolloverRequest rollover) {
    IndexAbstraction target =
        ServerMetadata.of(state).getIndicesLookup().get(rollover.getRolloverTarget());
    if (target == null || target.getType() != IndexAbstraction.Type.ALIAS) {
      return rollover.getRolloverTarget();
    }
    return Objects.requireNonNullElseGet(
        rollover.getNewIndexName(),
        () ->
            ServerAnalysis.indices(state, target)
                .map(index -> index.getIndex().getName())
                .max(String::compareTo)
                .orElseThrow());
  }

  static Settings fromTemplates(ClusterState state, String index) {
    var metadata = ServerMetadata.of(state);
    String template = MetadataIndexTemplateService.findV2Template(metadata, index, false);
    return template != null
        ? MetadataIndexTemplateService.resolveSettings(metadata, template)
        : MetadataIndexTemplateService.resolveSettings(
            MetadataIndexTemplateService.findV1Templates(metadata, index, null));
  }

  private void preload(Map<String, Object> message, boolean asksOthers, List<Object> loaded) {
    DiscoveryNodes nodes = service.view().state().nodes();
    Set<String> others =
        new HashSet<>(
            (message.containsKey(PROCESSORS) ? nodes.getIngestNodes() : nodes.getDataNodes())
                .keySet());
    others.remove(nodes.getLocalNodeId());
    CompletableFuture<List<Cluster.Answer>> answers =
        service.view().ask(message, node -> asksOthers && others.contains(node), NODE_TIMEOUT);
    if (load(service, message, loaded) != null) {
      // The master's thread will refuse it in the same words.
      return;
    }
    loadFields(service, message, loaded);
    for (Cluster.Answer answer : answers.join()) {
      if (answer.body().get(NodeAgent.REFUSAL) instanceof String refusal) {
        throw new IllegalArgumentException(
            "phrasemark: on node [" + answer.nodeName() + "], " + refusal);
      }
    }
  }

  static boolean isMessage(Map<String, Object> message) {
    return Stream.of(SETTINGS, FIELDS, PROCESSORS).anyMatch(message::containsKey);
  }

  /** Loads on a node that is not the master. */
  static Map<String, Object> answer(DictionaryService service, Map<String, Object> message) {
    List<Object> loaded = new ArrayList<>();
    OverBudgetException refusal = load(service, message, loaded);
    try {
      loadFields(service, message, loaded);
    } catch (IllegalArgumentException e) {
      refusal = (OverBudgetException) ExceptionsHelper.unwrap(e, OverBudgetException.class);
    }
    service.node().verdicts().removeIf(loaded::contains);
    // The applier's thread will need these compiled, as soon as it builds the index.
    loaded.removeIf(
        held ->
            !(held instanceof Verdict verdict && IndexAnalysis.rewritesSynonyms(verdict.index())));
    ServerThreads.schedule(service.threads(), NODE_TIMEOUT, loaded::clear);
    return refusal == null
        ? Map.of()
        : Map.of(NodeAgent.REFUSAL, String.valueOf(refusal.getMessage()));
  }

  private static void loadFields(
      DictionaryService service, Map<String, Object> message, List<Object> loaded) {
    for (Object fields : (List<?>) message.getOrDefault(FIELDS, List.of())) {
      NewFields.fromMessage((Map<?, ?>) fields).load(service, loaded);
    }
  }

  private static void check(DictionaryService service, Settings index, List<Object> loaded)
      throws IOException {
    Map<String, byte[]> forms = DictionariesMetadata.forms(service.node().applied());
    Consumer<Verdict> keep = loaded::add;
    keep = keep.andThen(service.node().verdicts()::add);
    try (IndexAnalyzers analyzers =
        IndexAnalysis.build(service.analysis(), NodeDictionaries.CHECKED_INDEX, index)) {
      keep.accept(new Verdict(index, forms, analyzers, null));
    } catch (RuntimeException e) {
      ExceptionsHelper.<IllegalArgumentException>unwrapCausesAndSuppressed(
              e, Preloader::isOurRefusal)
          .map(refusal -> new Verdict(index, forms, null, refusal))
          .ifPresent(keep);
      throw e;
    }
  }

  /** Returns the budget's refusal, if any. Other failures are for the server to find and report. */
  private static @Nullable OverBudgetException load(
      DictionaryService service, Map<String, Object> message, List<Object> loaded) {
    try {
      for (Object settings : (List<?>) message.getOrDefault(SETTINGS, List.of())) {
        check(service, IndexAnalysis.fromMessage((Map<?, ?>) settings), loaded);
      }
      for (Object config : (List<?>) message.getOrDefault(PROCESSORS, List.of())) {
        loaded.add(
            new EntityProcessor(
                ProcessorConfigs.own((Map<?, ?>) config), service.node().forRequest(Timing.NOW)));
      }
      return null;
    } catch (IOException | RuntimeException e) {
      return (OverBudgetException) ExceptionsHelper.unwrap(e, OverBudgetException.class);
    }
  }
}
