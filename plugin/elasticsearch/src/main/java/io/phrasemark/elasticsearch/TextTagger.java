package io.phrasemark.elasticsearch;

import io.phrasemark.server.NodeMemory;
import io.phrasemark.server.RequestBudget;
import io.phrasemark.server.elastic.TagBody;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.elasticsearch.ElasticsearchStatusException;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.routing.ShardRouting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexNotFoundException;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.threadpool.ThreadPool;

/**
 * Answers the tag route, on the threads of searches and within the memory of highlighting. A
 * field's dictionary is compiled only where its index has a shard, so such a request may go there.
 */
record TextTagger(DictionaryService service, NodeMemory memory) {
  /** The member of a message that has the request's body. */
  static final String BODY = "tag";

  /** Takes a request from a client. */
  void route(MapRequest request, ActionListener<MapResponse> listener) {
    String name = request.text("index");
    if (name.isEmpty()) {
      answer(request, listener);
      return;
    }
    ClusterState state = service.node().applied();
    // Of a data stream or a rolling alias, the newest index has the mapping that counts now.
    IndexMetadata index =
        IndexAnalysis.matching(state, List.of(name)).stream()
            .max(Comparator.comparingLong(IndexMetadata::getCreationDate))
            .orElseThrow(() -> new IndexNotFoundException(name));
    if (index.getState() != IndexMetadata.State.OPEN) {
      throw new IllegalArgumentException("the index [" + name + "] is closed");
    }
    Map<String, Object> message = new HashMap<>(request.content());
    message.put("index", index.getIndex().getName());
    List<String> holders =
        ServerMetadata.routing(state).allShards(index.getIndex().getName()).stream()
            .filter(ShardRouting::active)
            .map(ShardRouting::currentNodeId)
            .toList();
    if (holders.isEmpty()) {
      throw new ElasticsearchStatusException(
          "the index [{}] has no active shard", RestStatus.SERVICE_UNAVAILABLE, name);
    }
    if (holders.contains(state.nodes().getLocalNodeId())) {
      answer(new MapRequest(message), listener);
    } else {
      String holder = holders.get(ThreadLocalRandom.current().nextInt(holders.size()));
      service.view().forward(state.nodes().get(holder), message, listener);
    }
  }

  /** Answers on this node. */
  void answer(MapRequest request, ActionListener<MapResponse> listener) {
    long start = System.nanoTime();
    long timeout = request.nodeTimeout().toNanos();
    service
        .threads()
        .executor(ThreadPool.Names.SEARCH)
        .execute(
            () -> {
              // The listener writes the answer out, so its memory stays counted until that returns.
              try (RequestBudget budget =
                  new RequestBudget(
                      memory,
                      () -> timeout > 0 && System.nanoTime() - start > timeout,
                      new AtomicLong(),
                      1)) {
                MapResponse response;
                try {
                  response = new MapResponse(hits(request, budget));
                } catch (IOException | RuntimeException e) {
                  listener.onFailure(e);
                  return;
                }
                listener.onResponse(response);
              }
            });
  }

  private Map<String, Object> hits(MapRequest request, RequestBudget budget) throws IOException {
    String index = request.text("index");
    IndexMetadata known = ServerMetadata.of(service.node().applied()).index(index);
    return new TagBody((Map<?, ?>) request.content().getOrDefault(BODY, Map.of()))
        .answer(
            known == null ? null : field -> service.node().runningField(known.getIndex(), field),
            service.node().searched(),
            IndexSettings.MAX_ANALYZED_OFFSET_SETTING.get(
                known == null ? Settings.EMPTY : known.getSettings()),
            budget);
  }
}
