package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.ProcessorConfigs;
import io.phrasemark.server.elastic.cluster.Cluster;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.RefusedChangeException.Reason;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.elasticsearch.ExceptionsHelper;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionListenerResponseHandler;
import org.elasticsearch.action.support.ContextPreservingActionListener;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.node.DiscoveryNode;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.transport.ActionNotFoundTransportException;
import org.elasticsearch.transport.TransportService;
import org.jspecify.annotations.Nullable;

/** The cluster state and the other nodes, as the requests about dictionaries use them. */
final class ClusterView implements Cluster {
  private final ClusterService cluster;
  private final TransportService transport;

  ClusterView(ClusterService cluster, TransportService transport) {
    this.cluster = cluster;
    this.transport = transport;
  }

  ClusterState state() {
    return cluster.state();
  }

  @Override
  public Map<String, byte[]> stored() {
    return DictionariesMetadata.forms(state());
  }

  @Override
  public List<String> users(String name) {
    return users(state(), name);
  }

  private static List<String> users(ClusterState state, String name) {
    var metadata = ServerMetadata.of(state);
    List<String> analyzers = new ArrayList<>();
    BiPredicate<Settings, Stream<String>> uses =
        (settings, mappings) ->
            IndexAnalysis.storedNames(settings).anyMatch(name::equals)
                || Mappings.fields(mappings.filter(mapping -> mapping.contains(name)))
                    .values()
                    .stream()
                    .anyMatch(field -> name.equals(field.storedName()));
    metadata
        .indices()
        .forEach(
            (index, its) -> {
              if (uses.test(its.getSettings(), Mappings.of(its))) {
                analyzers.add("index [" + index + "]");
              }
            });
    metadata
        .templates()
        .forEach(
            (id, its) -> {
              if (uses.test(its.settings(), Mappings.of(its))) {
                analyzers.add("template [" + id + "]");
              }
            });
    metadata
        .templatesV2()
        .forEach(
            (id, its) -> {
              if (uses.test(IndexAnalysis.settings(its.template()), Mappings.of(its.template()))) {
                analyzers.add("index template [" + id + "]");
              }
            });
    metadata
        .componentTemplates()
        .forEach(
            (id, its) -> {
              if (uses.test(IndexAnalysis.settings(its.template()), Mappings.of(its.template()))) {
                analyzers.add("component template [" + id + "]");
              }
            });
    Stream<String> pipelines =
        PipelineUsers.definitions(state).stream()
            .filter(
                pipeline ->
                    !ProcessorConfigs.naming(name, ServerMetadata.config(pipeline)).isEmpty())
            .map(pipeline -> "pipeline [" + pipeline.getId() + "]");
    return Stream.concat(analyzers.stream(), pipelines).sorted().toList();
  }

  @Override
  public void commit(String name, byte @Nullable [] before, byte @Nullable [] after) {
    UnaryOperator<ClusterState> update =
        state -> {
          Map<String, byte[]> forms = new HashMap<>(DictionariesMetadata.forms(state));
          if (!Arrays.equals(before, after == null ? forms.remove(name) : forms.put(name, after))) {
            throw new RefusedChangeException(
                Reason.CONFLICT,
                "the stored dictionary [" + name + "] was replaced meanwhile; try again");
          }
          List<String> users = after == null ? users(state, name) : List.of();
          if (!users.isEmpty()) {
            throw new RefusedChangeException(
                Reason.IN_USE,
                "the stored dictionary ["
                    + name
                    + "] is in use by "
                    + String.join(", ", users.stream().limit(20).toList()));
          }
          return DictionariesMetadata.with(state, forms);
        };
    try {
      ServerActions.update(cluster, "phrasemark dictionary [" + name + "]", update).join();
    } catch (CompletionException e) {
      // The server tells by the exception's class whether to try again with the next master.
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public CompletableFuture<List<Answer>> ask(
      Map<String, Object> message, Predicate<String> nodeIds, Duration timeout) {
    List<CompletableFuture<Answer>> answers = new ArrayList<>();
    // The caller's right to the whole action has been checked. What follows is between nodes.
    ThreadContext.StoredContext caller =
        transport.getThreadPool().getThreadContext().stashContext();
    try (caller) {
      for (DiscoveryNode node : state().nodes()) {
        if (nodeIds.test(node.getId())) {
          answers.add(ask(node, message, timeout));
        }
      }
    }
    return CompletableFuture.allOf(answers.toArray(CompletableFuture<?>[]::new))
        .thenApply(all -> answers.stream().map(CompletableFuture::join).toList());
  }

  private CompletableFuture<Answer> ask(
      DiscoveryNode node, Map<String, Object> message, Duration timeout) {
    CompletableFuture<Answer> answer = new CompletableFuture<>();
    ActionListener<MapResponse> listener =
        ActionListener.wrap(
            response ->
                answer.complete(
                    new Answer(node.getId(), node.getName(), response.content(), null, false)),
            failure -> {
              Throwable cause = ExceptionsHelper.unwrapCause(failure);
              answer.complete(
                  new Answer(
                      node.getId(),
                      node.getName(),
                      Map.of(),
                      "it did not answer: " + cause.getMessage(),
                      cause instanceof ActionNotFoundTransportException));
            });
    transport.sendRequest(
        node,
        Actions.NODE.name(),
        new MapRequest(message),
        ServerActions.timeout(timeout),
        new ActionListenerResponseHandler<>(listener, MapResponse::new, ServerActions.SAME_THREAD));
    return answer;
  }

  /** Has another node answer a request that the caller has been granted here. */
  void forward(
      DiscoveryNode node, Map<String, Object> message, ActionListener<MapResponse> listener) {
    ThreadContext context = transport.getThreadPool().getThreadContext();
    ActionListener<MapResponse> outside =
        ContextPreservingActionListener.wrapPreservingContext(listener, context);
    ThreadContext.StoredContext caller = context.stashContext();
    try (caller) {
      transport.sendRequest(
          node,
          Actions.NODE.name(),
          new MapRequest(message),
          new ActionListenerResponseHandler<>(
              outside, MapResponse::new, ServerActions.SAME_THREAD));
    }
  }
}
