package io.phrasemark.opensearch;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.opensearch.action.ActionType;
import org.opensearch.action.ingest.PutPipelineRequest;
import org.opensearch.action.support.ActionFilters;
import org.opensearch.action.support.HandledTransportAction;
import org.opensearch.action.support.clustermanager.ClusterManagerNodeRequest;
import org.opensearch.action.support.clustermanager.TransportClusterManagerNodeAction;
import org.opensearch.cluster.ClusterState;
import org.opensearch.cluster.ClusterStateUpdateTask;
import org.opensearch.cluster.block.ClusterBlockException;
import org.opensearch.cluster.block.ClusterBlockLevel;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.xcontent.XContentHelper;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.transport.TransportRequestOptions;
import org.opensearch.transport.TransportService;

/** How OpenSearch names actions, runs them on the master, and changes the cluster state. */
final class ServerActions {
  static final String SAME_THREAD = ThreadPool.Names.SAME;

  private ServerActions() {}

  static ActionType<MapResponse> type(String name) {
    return new ActionType<>(name, MapResponse::new);
  }

  static TransportRequestOptions timeout(Duration timeout) {
    return TransportRequestOptions.builder().withTimeout(timeout.toMillis()).build();
  }

  static Map<String, Object> source(PutPipelineRequest request) {
    return XContentHelper.convertToMap(request.getSource(), false, request.getMediaType()).v2();
  }

  /** Changes the cluster state. The future ends when the new one has been published. */
  static CompletableFuture<ClusterState> update(
      ClusterService cluster, String description, UnaryOperator<ClusterState> update) {
    CompletableFuture<ClusterState> published = new CompletableFuture<>();
    cluster.submitStateUpdateTask(
        description,
        new ClusterStateUpdateTask() {
          @Override
          public ClusterState execute(ClusterState state) {
            return update.apply(state);
          }

          @Override
          public void clusterStateProcessed(
              String source, ClusterState before, ClusterState after) {
            published.complete(after);
          }

          @Override
          public void onFailure(String source, Exception failure) {
            published.completeExceptionally(failure);
          }
        });
    return published;
  }

  /** A request that waits half a minute for a master. */
  abstract static class MasterRequest<R extends MasterRequest<R>>
      extends ClusterManagerNodeRequest<R> {
    MasterRequest() {}

    MasterRequest(StreamInput in) throws IOException {
      super(in);
    }
  }

  /** An action that runs on the node that gets it. */
  abstract static class OnNode extends HandledTransportAction<MapRequest, MapResponse> {
    final DictionaryService service;

    OnNode(
        ActionType<MapResponse> type,
        DictionaryService service,
        TransportService transport,
        ActionFilters filters) {
      super(type.name(), /* canTripCircuitBreaker= */ false, transport, filters, service::receive);
      this.service = service;
    }
  }

  /** An action that goes to the master, and to the next one if that fails. */
  abstract static class OnMaster
      extends TransportClusterManagerNodeAction<MapRequest, MapResponse> {
    private final ClusterBlockLevel level;
    private final BiConsumer<MapRequest, ActionListener<MapResponse>> operation;

    OnMaster(
        ActionType<MapResponse> type,
        ClusterBlockLevel level,
        DictionaryService service,
        BiConsumer<MapRequest, ActionListener<MapResponse>> operation,
        TransportService transport,
        ClusterService cluster,
        ActionFilters filters,
        IndexNameExpressionResolver resolver) {
      super(
          type.name(),
          /* canTripCircuitBreaker= */ false,
          transport,
          cluster,
          transport.getThreadPool(),
          filters,
          service::receive,
          resolver);
      this.level = level;
      this.operation = operation;
    }

    @Override
    protected void clusterManagerOperation(
        MapRequest request, ClusterState state, ActionListener<MapResponse> listener) {
      operation.accept(request, listener);
    }

    @Override
    protected ClusterBlockException checkBlock(MapRequest request, ClusterState state) {
      return state.blocks().globalBlockedException(level);
    }

    @Override
    protected String executor() {
      return SAME_THREAD;
    }

    @Override
    protected MapResponse read(StreamInput in) throws IOException {
      return new MapResponse(in);
    }
  }
}
