package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionType;
import org.elasticsearch.action.ingest.PutPipelineRequest;
import org.elasticsearch.action.support.ActionFilters;
import org.elasticsearch.action.support.HandledTransportAction;
import org.elasticsearch.action.support.master.MasterNodeRequest;
import org.elasticsearch.action.support.master.TransportMasterNodeAction;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.ClusterStateUpdateTask;
import org.elasticsearch.cluster.block.ClusterBlockException;
import org.elasticsearch.cluster.block.ClusterBlockLevel;
import org.elasticsearch.cluster.metadata.IndexNameExpressionResolver;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.util.concurrent.EsExecutors;
import org.elasticsearch.common.xcontent.XContentHelper;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.tasks.Task;
import org.elasticsearch.transport.TransportRequestOptions;
import org.elasticsearch.transport.TransportService;

/** How Elasticsearch names actions, runs them on the master, and changes the cluster state. */
final class ServerActions {
  static final Executor SAME_THREAD = EsExecutors.DIRECT_EXECUTOR_SERVICE;

  private ServerActions() {}

  static ActionType<MapResponse> type(String name) {
    return new ActionType<>(name);
  }

  static TransportRequestOptions timeout(Duration timeout) {
    return TransportRequestOptions.timeout(TimeValue.timeValueMillis(timeout.toMillis()));
  }

  static Map<String, Object> source(PutPipelineRequest request) {
    return XContentHelper.convertToMap(request.getSource(), false, request.getXContentType()).v2();
  }

  /** Changes the cluster state. The future ends when the new one has been published. */
  @SuppressWarnings("deprecation") // Changes come one at a time, so there is nothing to batch.
  static CompletableFuture<ClusterState> update(
      ClusterService cluster, String description, UnaryOperator<ClusterState> update) {
    CompletableFuture<ClusterState> published = new CompletableFuture<>();
    cluster.submitUnbatchedStateUpdateTask(
        description,
        new ClusterStateUpdateTask() {
          @Override
          public ClusterState execute(ClusterState state) {
            return update.apply(state);
          }

          @Override
          public void clusterStateProcessed(ClusterState before, ClusterState after) {
            published.complete(after);
          }

          @Override
          public void onFailure(Exception failure) {
            published.completeExceptionally(failure);
          }
        });
    return published;
  }

  /** A request that waits half a minute for a master. */
  abstract static class MasterRequest<R extends MasterRequest<R>> extends MasterNodeRequest<R> {
    MasterRequest() {
      super(TimeValue.timeValueSeconds(30));
    }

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
      super(
          type.name(),
          /* canTripCircuitBreaker= */ false,
          transport,
          filters,
          service::receive,
          SAME_THREAD);
      this.service = service;
    }
  }

  /** An action that goes to the master, and to the next one if that fails. */
  abstract static class OnMaster extends TransportMasterNodeAction<MapRequest, MapResponse> {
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
        IndexNameExpressionResolver unusedResolver) {
      super(
          type.name(),
          /* canTripCircuitBreaker= */ false,
          transport,
          cluster,
          transport.getThreadPool(),
          filters,
          service::receive,
          MapResponse::new,
          SAME_THREAD);
      this.level = level;
      this.operation = operation;
    }

    @Override
    protected void masterOperation(
        Task task, MapRequest request, ClusterState state, ActionListener<MapResponse> listener) {
      operation.accept(request, listener);
    }

    @Override
    protected ClusterBlockException checkBlock(MapRequest request, ClusterState state) {
      return state.blocks().globalBlockedException(level);
    }
  }
}
