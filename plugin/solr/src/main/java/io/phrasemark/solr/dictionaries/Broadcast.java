package io.phrasemark.solr.dictionaries;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.solr.common.cloud.ClusterState;
import org.apache.solr.common.cloud.DocCollection;
import org.apache.solr.common.cloud.Replica;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.CoreContainer;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.component.ShardHandler;
import org.apache.solr.handler.component.ShardRequest;
import org.apache.solr.handler.component.ShardResponse;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.request.SolrRequestHandler;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.rest.BaseSolrResource;
import org.jspecify.annotations.Nullable;

/** Sends a request to the {@link ReplicaHandler} of every core that shares a store. */
final class Broadcast {
  private static final int DEFAULT_TIMEOUT_SECONDS = 30;

  /**
   * One core's answer.
   *
   * @param node null outside SolrCloud
   * @param failure null if the core has done it
   */
  record Answer(@Nullable String node, String core, NamedList<?> values, @Nullable String failure) {
    Answer {
      if (values.get(ReplicaHandler.FAILURE) instanceof String own) {
        failure = own;
      }
    }

    Map<String, Object> report() {
      Map<String, Object> report = new LinkedHashMap<>();
      if (node != null) {
        report.put("node", node);
      }
      report.put("core", core);
      if (failure != null) {
        report.put("reason", failure);
      }
      return report;
    }
  }

  private Broadcast() {}

  static List<Answer> send(SolrQueryRequest origin, Store store, ModifiableSolrParams params)
      throws IOException {
    CoreContainer node = origin.getCore().getCoreContainer();
    if (store instanceof ZooKeeperStore cloud) {
      int seconds =
          origin.getParams().getInt(BaseSolrResource.UPDATE_TIMEOUT_SECS, DEFAULT_TIMEOUT_SECONDS);
      return toReplicas(node, cloud, params, seconds);
    }
    List<Answer> answers = new ArrayList<>();
    for (String name : node.getLoadedCoreNames()) {
      try (SolrCore core = node.getCore(name)) {
        if (core != null
            && new FolderStore(core.getResourceLoader().getConfigPath())
                .location()
                .equals(store.location())) {
          toCore(core, params, answers);
        }
      }
    }
    return answers;
  }

  private static void toCore(SolrCore core, ModifiableSolrParams params, List<Answer> answers) {
    SolrRequestHandler handler = core.getRequestHandler(ReplicaHandler.PATH);
    if (handler != null) {
      SolrQueryResponse response = new SolrQueryResponse();
      try (SolrQueryRequest request = new SolrQueryRequestBase(core, params) {}) {
        handler.handleRequest(request, response);
      }
      answers.add(
          new Answer(null, core.getName(), response.getValues(), reason(response.getException())));
    }
  }

  private static List<Answer> toReplicas(
      CoreContainer node, ZooKeeperStore store, ModifiableSolrParams params, int seconds)
      throws IOException {
    ClusterState cluster = node.getZkController().getClusterState();
    List<Replica> replicas = new ArrayList<>();
    for (String name : store.collections()) {
      DocCollection collection = cluster.getCollectionOrNull(name);
      if (collection != null && store.location().equals("/configs/" + collection.getConfigName())) {
        collection.getSlices().forEach(shard -> replicas.addAll(shard.getReplicas()));
      }
    }
    ShardHandler shards = node.getShardHandlerFactory().getShardHandler();
    for (Replica replica : replicas) {
      if (cluster.liveNodesContain(replica.getNodeName())) {
        ShardRequest request = new ShardRequest();
        request.shards = new String[] {replica.getCoreUrl()};
        request.actualShards = request.shards;
        // A shard handler takes the path from this parameter.
        request.params = new ModifiableSolrParams(params).set("qt", ReplicaHandler.PATH);
        shards.submit(request, replica.getCoreUrl(), request.params);
      }
    }
    Map<String, ShardResponse> responses = collect(node, shards, seconds);
    List<Answer> answers = new ArrayList<>();
    for (Replica replica : replicas) {
      ShardResponse response = responses.get(replica.getCoreUrl());
      String failure;
      if (response != null) {
        failure = reason(response.getException());
      } else if (cluster.liveNodesContain(replica.getNodeName())) {
        failure = "no answer within " + seconds + " seconds (updateTimeoutSecs)";
      } else {
        failure = "the node is down, and will catch up before it serves";
      }
      NamedList<?> values =
          response != null && failure == null
              ? response.getSolrResponse().getResponse()
              : new NamedList<>();
      answers.add(new Answer(replica.getNodeName(), replica.getCoreName(), values, failure));
    }
    return answers;
  }

  /** Solr's shard handler would wait ten minutes for a node that hangs, so another thread does. */
  private static Map<String, ShardResponse> collect(
      CoreContainer node, ShardHandler shards, int seconds) throws IOException {
    Map<String, ShardResponse> responses = new ConcurrentHashMap<>();
    Future<?> collecting =
        node.getUpdateShardHandler()
            .getUpdateExecutor()
            .submit(
                () -> {
                  ShardResponse response;
                  while ((response = shards.takeCompletedIncludingErrors()) != null) {
                    responses.put(response.getShard(), response);
                  }
                });
    try {
      collecting.get(seconds, TimeUnit.SECONDS);
    } catch (TimeoutException | ExecutionException e) {
      // Those that have not answered are reported as such.
      collecting.cancel(true);
      shards.cancelAll();
    } catch (InterruptedException e) {
      collecting.cancel(true);
      Thread.currentThread().interrupt();
      throw new IOException("phrasemark: interrupted while waiting for the replicas", e);
    }
    return new HashMap<>(responses);
  }

  /** A connection that breaks gives exceptions with no message, or with the word null for one. */
  static @Nullable String reason(@Nullable Throwable failure) {
    if (failure == null) {
      return null;
    }
    String message = failure.getMessage();
    if (message != null && !message.isBlank() && !message.equals("null")) {
      return message;
    }
    return failure.getCause() == null
        ? "the request failed with " + failure.getClass().getSimpleName()
        : reason(failure.getCause());
  }
}
