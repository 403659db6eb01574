package io.phrasemark.elasticsearch;

import io.phrasemark.server.NodeMemory;
import io.phrasemark.server.elastic.cluster.DictionaryAdmin;
import io.phrasemark.server.elastic.cluster.RequestQueue;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.Lookup;
import io.phrasemark.server.stored.RefusedChangeException;
import io.phrasemark.server.stored.Reports;
import io.phrasemark.server.stored.RequestMemory;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.elasticsearch.ElasticsearchStatusException;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.cluster.ClusterChangedEvent;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.logging.HeaderWarning;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.unit.ByteSizeValue;
import org.elasticsearch.common.unit.MemorySizeValue;
import org.elasticsearch.index.analysis.AnalysisRegistry;
import org.elasticsearch.indices.breaker.CircuitBreakerService;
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

  /** The waiting changes may hold this part of the heap. */
  private static final int QUEUED_PART = 8;

  /** What only exists once the node has made its actions. */
  private record Connected(
      ClusterView view, DictionaryAdmin admin, AnalysisRegistry analysis, NodeMemory memory) {}

  private final NodeDictionaries node;
  private final ClusterService cluster;
  private final ThreadPool threads;
  private final NodeMemory highlighting;
  private final RequestQueue changes;

  /** Showing a dictionary unpacks all of it, so these take turns too. */
  private final RequestQueue reads;

  private volatile @Nullable Connected connected;

  DictionaryService(
      NodeDictionaries node, ClusterService cluster, ThreadPool threads, NodeMemory highlighting) {
    this.highlighting = highlighting;
    this.node = node;
    this.cluster = cluster;
    this.threads = threads;
    long queued = Runtime.getRuntime().maxMemory() / QUEUED_PART;
    this.changes = new RequestQueue(threads.generic(), queued);
    this.reads = new RequestQueue(threads.generic(), queued);
  }

  /** The server lets {@code -1} through for any size. Here it stands for the default. */
  static Setting<ByteSizeValue> size(String key, String fallback) {
    return new Setting<>(
        key,
        fallback,
        text -> {
          ByteSizeValue size = MemorySizeValue.parseBytesSizeValueOrHeapRatio(text, key);
          return size.getBytes() < 0
              ? MemorySizeValue.parseBytesSizeValueOrHeapRatio(fallback, key)
              : size;
        },
        Setting.Property.NodeScope,
        Setting.Property.Dynamic);
  }

  void connect(
      TransportService transport, AnalysisRegistry analysis, CircuitBreakerService breakers) {
    ClusterView view = new ClusterView(cluster, transport);
    connected =
        new Connected(
            view,
            new DictionaryAdmin(view, () -> limit(MAX_SIZE), () -> limit(MAX_TOTAL_SIZE)),
            analysis,
            new BreakerMemory(
                () -> breakers.getBreaker(CircuitBreaker.REQUEST),
                "indices.breaker.request.limit",
                "a request about phrasemark dictionaries",
                Runtime.getRuntime().maxMemory()));
    cluster.addListener(this::watchForRestore);
  }

  private void watchForRestore(ClusterChangedEvent event) {
    DictionaryAdmin admin = connected().admin();
    // Only a node that is the master throughout sees each step, and knows which are its own.
    if (event.previousState().nodes().isLocalNodeElectedMaster()
        && event.state().nodes().isLocalNodeElectedMaster()
        && admin.noticeRestore(
            DictionariesMetadata.forms(event.previousState()),
            DictionariesMetadata.forms(event.state()))) {
      run(
          task -> changes.add(0, task),
          ActionListener.wrap(done -> {}, DictionaryService::logUnamended),
          memory -> {
            admin.amendRestored();
            return Map.of();
          });
    }
  }

  private static void logUnamended(Exception failure) {
    System.getLogger("io.phrasemark")
        .log(System.Logger.Level.WARNING, "restored dictionaries await a new version: " + failure);
  }

  /** Returns an empty count, against the server's breaker for requests. */
  RequestMemory newMemory() {
    return new RequestMemory(connected().memory());
  }

  /** Reads another node's message, if there is room for it. */
  MapRequest receive(StreamInput in) throws IOException {
    try (RequestMemory memory = newMemory()) {
      memory.accept((long) Character.BYTES * in.available());
      return new MapRequest(in);
    }
  }

  /** Returns what this node needs to pass a dictionary on from the master. */
  long bytesToRelay(String name) {
    ClusterState state = node.applied();
    return state.nodes().isLocalNodeElectedMaster()
            || !DictionariesMetadata.forms(state).containsKey(name)
        ? 0
        : Reports.bytesToShow(connected().admin().get(name));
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
        task -> reads.add(0, task),
        listener,
        memory ->
            name.isEmpty()
                ? admin.list()
                : request.text("operation").equals("retag")
                    ? new RetagRequest(this, request).answer(admin.get(name))
                    : admin.show(
                        name,
                        new Lookup(key -> (String) request.content().get("lookup." + key)),
                        memory));
  }

  void write(MapRequest request, ActionListener<MapResponse> listener) {
    DictionaryAdmin admin = connected().admin();
    String name = request.text("name");
    if (request.text("operation").equals("DELETE")) {
      String version = request.text("version");
      run(
          task -> changes.add(0, task),
          listener,
          memory ->
              admin.delete(
                  name,
                  version.isEmpty() ? null : ChangeRequest.parseVersion(version),
                  request.nodeTimeout()));
      return;
    }
    ChangeRequest change;
    try {
      Map<String, Object> body = new HashMap<>();
      ((Map<?, ?>) request.content().getOrDefault("body", Map.of()))
          .forEach((key, value) -> body.put(key.toString(), value));
      change =
          request.text("operation").equals("PUT")
              ? ChangeRequest.replace(name, body, Spelling.SNAKE_CASE)
              : ChangeRequest.edit(name, body, Spelling.SNAKE_CASE);
      admin.requireFit(name, change);
    } catch (IllegalArgumentException e) {
      listener.onFailure(withStatus(e));
      return;
    }
    run(
        task -> changes.add(change.ramBytesUsed(), task),
        listener,
        memory -> {
          Map<String, Object> response =
              admin.change(name, change, request.text("id"), request.nodeTimeout(), memory);
          ((List<?>) response.getOrDefault("warnings", List.of()))
              .forEach(warning -> HeaderWarning.addWarning("{}", "phrasemark: " + warning));
          return response;
        });
  }

  void reload(MapRequest request, ActionListener<MapResponse> listener) {
    run(
        task -> changes.add(0, task),
        listener,
        memory -> connected().admin().reload(request.nodeTimeout()));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Asking the nodes does not fail.
  void stats(MapRequest request, ActionListener<MapResponse> listener) {
    connected()
        .admin()
        .stats(request.nodeTimeout())
        .thenAccept(stats -> listener.onResponse(new MapResponse(stats)));
  }

  TextTagger tagger() {
    return new TextTagger(this, highlighting);
  }

  /** Answers a message from another node. */
  void answer(MapRequest request, ActionListener<MapResponse> listener) {
    if (request.content().containsKey(TextTagger.BODY)) {
      tagger().answer(request, listener);
      return;
    }
    run(
        threads.generic(),
        listener,
        memory ->
            Preloader.isMessage(request.content())
                ? Preloader.answer(this, request.content())
                : node.agent().answer(request.content()));
  }

  private interface Work {
    Map<String, Object> answer(RequestMemory memory) throws IOException;
  }

  private void run(Executor executor, ActionListener<MapResponse> listener, Work work) {
    Runnable task =
        () -> {
          // The listener writes the answer out, so its memory stays counted until that returns.
          try (RequestMemory memory = newMemory()) {
            MapResponse response;
            try {
              response = new MapResponse(work.answer(memory));
            } catch (Exception e) {
              listener.onFailure(withStatus(e));
              return;
            }
            listener.onResponse(response);
          }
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
