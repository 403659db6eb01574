package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.cluster.DictionaryAdmin;
import io.phrasemark.server.elastic.cluster.RequestQueue;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import org.elasticsearch.ElasticsearchStatusException;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.logging.HeaderWarning;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.unit.ByteSizeValue;
import org.elasticsearch.index.analysis.AnalysisRegistry;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.threadpool.ThreadPool;
import org.elasticsearch.transport.TransportService;
import org.jspecify.annotations.Nullable;

/** Runs the requests below {@code _phrasemark}, each on a thread that may wait and compile. */
public final class DictionaryService {
  static final Setting<ByteSizeValue> MAX_SIZE =
      size("phrasemark.stored_dictionaries.max_size", "16mb");
  static final Setting<ByteSizeValue> MAX_TOTAL_SIZE =
      size("phrasemark.stored_dictionaries.max_total_size", "48mb");

  /** What only exists once the node has made its actions. */
  private record Connected(ClusterView view, DictionaryAdmin admin, AnalysisRegistry analysis) {}

  private final NodeDictionaries node;
  private final ClusterService cluster;
  private final ThreadPool threads;
  private final RequestQueue changes;

  /** Showing a dictionary unpacks all of it, so these take turns too. */
  private final RequestQueue reads;

  private volatile @Nullable Connected connected;

  DictionaryService(NodeDictionaries node, ClusterService cluster, ThreadPool threads) {
    this.node = node;
    this.cluster = cluster;
    this.threads = threads;
    this.changes = new RequestQueue(threads.generic());
    this.reads = new RequestQueue(threads.generic());
  }

  private static Setting<ByteSizeValue> size(String key, String fallback) {
    return Setting.memorySizeSetting(
        key, fallback, Setting.Property.NodeScope, Setting.Property.Dynamic);
  }

  void connect(TransportService transport, AnalysisRegistry analysis) {
    ClusterView view = new ClusterView(cluster, transport);
    connected =
        new Connected(
            view,
            new DictionaryAdmin(view, () -> limit(MAX_SIZE), () -> limit(MAX_TOTAL_SIZE)),
            analysis);
  }

  private Connected connected() {
    return Objects.requireNonNull(connected, "the node has not started");
  }

  SizeLimit limit(Setting<ByteSizeValue> setting) {
    return new SizeLimit(cluster.getClusterSettings().get(setting).getBytes(), setting.getKey());
  }

  ClusterView view() {
    return connected().view();
  }

  AnalysisRegistry analysis() {
    return connected().analysis();
  }

  NodeDictionaries node() {
    return node;
  }

  ThreadPool threads() {
    return threads;
  }

  void read(MapRequest request, ActionListener<MapResponse> listener) {
    DictionaryAdmin admin = connected().admin();
    String name = request.text("name");
    run(
        reads::add,
        listener,
        () ->
            name.isEmpty()
                ? admin.list()
                : request.text("operation").equals("retag")
                    ? new RetagRequest(this, request).answer(admin.get(name))
                    : admin.show(name));
  }

  void write(MapRequest request, ActionListener<MapResponse> listener) {
    DictionaryAdmin admin = connected().admin();
    String name = request.text("name");
    run(
        changes::add,
        listener,
        () -> {
          if (request.text("operation").equals("DELETE")) {
            String version = request.text("version");
            return admin.delete(
                name,
                version.isEmpty() ? null : ChangeRequest.parseVersion(version),
                request.nodeTimeout());
          }
          Map<String, Object> body = new HashMap<>();
          ((Map<?, ?>) request.content().getOrDefault("body", Map.of()))
              .forEach((key, value) -> body.put(key.toString(), value));
          ChangeRequest change =
              request.text("operation").equals("PUT")
                  ? ChangeRequest.replace(name, body, Spelling.SNAKE_CASE)
                  : ChangeRequest.edit(name, body, Spelling.SNAKE_CASE);
          Map<String, Object> response =
              admin.change(name, change, request.text("id"), request.nodeTimeout());
          ((List<?>) response.getOrDefault("warnings", List.of()))
              .forEach(warning -> HeaderWarning.addWarning("{}", "phrasemark: " + warning));
          return response;
        });
  }

  void reload(MapRequest request, ActionListener<MapResponse> listener) {
    run(changes::add, listener, () -> connected().admin().reload(request.nodeTimeout()));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Asking the nodes does not fail.
  void stats(MapRequest request, ActionListener<MapResponse> listener) {
    connected()
        .admin()
        .stats(request.nodeTimeout())
        .thenAccept(stats -> listener.onResponse(new MapResponse(stats)));
  }

  /** Answers a message from the master. */
  void answer(MapRequest request, ActionListener<MapResponse> listener) {
    run(
        threads.generic(),
        listener,
        () ->
            Preloader.isMessage(request.content())
                ? Preloader.answer(this, request.content())
                : node.agent().answer(request.content()));
  }

  private void run(
      Executor executor, ActionListener<MapResponse> listener, Callable<Map<String, Object>> work) {
    Runnable task =
        () -> {
          MapResponse response;
          try {
            response = new MapResponse(work.call());
          } catch (Exception e) {
            listener.onFailure(withStatus(e));
            return;
          }
          listener.onResponse(response);
        };
    try {
      executor.execute(threads.getThreadContext().preserveContext(task));
    } catch (RefusedChangeException e) {
      listener.onFailure(withStatus(e));
    }
  }

  private static Exception withStatus(Exception e) {
    return e instanceof RefusedChangeException refusal
        ? new ElasticsearchStatusException(
            "{}", RestStatus.fromCode(refusal.reason().status()), refusal.getMessage())
        : e;
  }
}
