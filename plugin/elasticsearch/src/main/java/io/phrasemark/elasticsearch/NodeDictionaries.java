package io.phrasemark.elasticsearch;

import io.phrasemark.server.NodeMemory;
import io.phrasemark.server.elastic.DictionaryAccess;
import io.phrasemark.server.elastic.FieldDefinition;
import io.phrasemark.server.elastic.TaggedField;
import io.phrasemark.server.elastic.cluster.NodeAgent;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.DictionaryUser;
import io.phrasemark.server.load.DictionaryUser.State;
import io.phrasemark.server.load.LoadRequest;
import io.phrasemark.server.load.LoadRequest.Timing;
import io.phrasemark.server.load.StoredDictionaries;
import io.phrasemark.server.stored.StoredMatchers;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.elasticsearch.cluster.ClusterChangedEvent;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.ClusterStateApplier;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.logging.HeaderWarning;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.common.unit.ByteSizeValue;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.analysis.IndexAnalyzers;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.threadpool.ThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * A node's dictionaries, and the choice of when each is compiled.
 *
 * <p>The server builds filters and processors on the two threads that change and apply the cluster
 * state, and everything else waits while they run. So a dictionary that the cluster has accepted is
 * only noted there. An index's are compiled when its first shard recovers, and a pipeline's in the
 * background. For one that is new, the master needs a verdict, which {@link Preloader} has usually
 * fetched beforehand.
 */
final class NodeDictionaries implements ClusterStateApplier {
  static final Setting<ByteSizeValue> MAX_MEMORY =
      DictionaryService.size("phrasemark.dictionaries.max_memory", "50%");

  /** The name of the index whose analyzers are built only to check its dictionaries. */
  static final String CHECKED_INDEX = "_phrasemark_check";

  /** The name of the index whose analyzers are built only to look at their parts. */
  static final String DESCRIBED_INDEX = "_phrasemark_describe";

  /**
   * What loading the dictionaries in an index's settings gave, for a request that is under way.
   *
   * @param forms the stored dictionaries of that moment, on which it depends
   * @param analyzers hold the compiled dictionaries; null if they were refused
   */
  record Verdict(
      Settings index,
      Map<String, byte[]> forms,
      @Nullable IndexAnalyzers analyzers,
      @Nullable IllegalArgumentException refusal) {}

  private final Queue<Verdict> verdicts = new ConcurrentLinkedQueue<>();
  private final DictionaryRegistry registry = new DictionaryRegistry(MAX_MEMORY.getKey());
  private final StoredDictionaries stored =
      new StoredDictionaries(registry, NodeDictionaries::missing);
  private final IndexUsers indices = new IndexUsers(registry, stored);
  private final PipelineUsers pipelines = new PipelineUsers();
  private final Path configFolder;
  private final StoredMatchers searched;
  private volatile Executor background = Runnable::run;
  private volatile Executor later = task -> {};
  private final NodeAgent agent = new NodeAgent(registry, stored, task -> this.later.execute(task));
  private volatile ClusterState applied = ClusterState.EMPTY_STATE;

  NodeDictionaries(Settings settings, Path configFolder) {
    this.configFolder = configFolder;
    this.searched =
        new StoredMatchers(stored, forRequest(Timing.NOW).files(), task -> later.execute(task));
    registry.setLimit(MAX_MEMORY.get(settings).getBytes());
  }

  private static String missing(String name) {
    return "there is no stored dictionary [%s]; store it with PUT _phrasemark/dictionaries/%s, or restore a snapshot's global state, and then try again"
        .formatted(name, name);
  }

  /** Follows the cluster. It comes before the appliers that build indices and pipelines. */
  void start(ClusterService cluster, ThreadPool threads) {
    background = threads.generic();
    later = task -> ServerThreads.schedule(threads, StoredMatchers.KEPT_FOR, task);
    cluster
        .getClusterSettings()
        .addSettingsUpdateConsumer(MAX_MEMORY, limit -> registry.setLimit(limit.getBytes()));
    cluster.addHighPriorityApplier(this);
    cluster.addListener(event -> pipelines.loadNew(registry, background));
  }

  @Override
  public void applyClusterState(ClusterChangedEvent event) {
    Map<String, byte[]> before = DictionariesMetadata.forms(applied);
    applied = event.state();
    pipelines.apply(applied);
    Map<String, byte[]> forms = DictionariesMetadata.forms(applied);
    // Arrays are equal only to themselves, so this compares no content.
    if (!forms.equals(before)) {
      agent.install(forms);
      searched.retain(forms.keySet());
      background.execute(stored::catchUp);
    }
  }

  /** Returns the latest cluster state. Unlike the server's own, any thread may ask for it. */
  ClusterState applied() {
    return applied;
  }

  /** Returns the verdicts that spare the master's thread from loading. Their makers remove them. */
  Queue<Verdict> verdicts() {
    return verdicts;
  }

  NodeAgent agent() {
    return agent;
  }

  /** Returns the stored dictionaries that searches name. */
  StoredMatchers searched() {
    return searched;
  }

  void onIndexModule(IndexModule module, NodeMemory memory) {
    indices.watch(module, memory);
  }

  /**
   * Returns a field that a mapping defines. Parsing a mapping never loads a dictionary: {@link
   * Preloader} has refused a bad one before, and that of a running index loads in the background.
   */
  TaggedField field(
      IndexSettings index, String name, FieldDefinition definition, NamedAnalyzer analyzer) {
    // Only the applier's mappings come into service, and not its trials of dynamic templates.
    boolean isInService = ServerThreads.isApplier() && !name.contains("__dynamic__");
    Supplier<TaggedField> maker =
        () -> {
          TaggedField field =
              new TaggedField(
                  name,
                  definition,
                  Chains.words(analyzer, index.getSettings()),
                  isInService
                      ? access(Timing.LATER, component -> indices.user(index, component))
                      : forRequest(Timing.LATER));
          if (isInService && indices.isRunning(index)) {
            background.execute(() -> loadQuietly(field));
          }
          return field;
        };
    return indices.field(index, List.of(name, definition.fixed()), maker, isInService);
  }

  @Nullable TaggedField runningField(Index index, String name) {
    return indices.runningField(index, name);
  }

  private static void loadQuietly(TaggedField field) {
    try {
      field.compiled();
    } catch (IllegalArgumentException | UncheckedIOException e) {
      // Each document tries again, and fails with the reason.
      System.getLogger("io.phrasemark").log(System.Logger.Level.WARNING, e.getMessage());
    }
  }

  /**
   * Returns the access for an index's filter.
   *
   * @param anonymous whether a request made up the filter or its chain, and only borrows the index
   */
  DictionaryAccess forIndex(IndexSettings index, boolean anonymous) {
    if (index.getIndex().getName().equals(CHECKED_INDEX)) {
      return new DictionaryAccess(configFolder, forRequest(Timing.CHECK).requests(), () -> true);
    }
    if (index.getIndex().getName().equals(DESCRIBED_INDEX)) {
      return new DictionaryAccess(configFolder, forRequest(Timing.LATER).requests(), () -> true);
    }
    if (anonymous) {
      return forRequest(Timing.NOW);
    }
    Timing timing = timing(index);
    // An index that serves is built on the applier's thread, so no document meets such a copy.
    boolean isCheckedCopy = timing == Timing.LATER && !isOnClusterThread();
    return access(
        timing,
        component -> indices.user(index, component),
        () -> isCheckedCopy || isOnClusterThread());
  }

  /**
   * A mapping change builds a copy of the index to check it: on the master's thread, and in
   * Elasticsearch 9 once before that on another. Only a reload of search analyzers builds for the
   * running index itself.
   */
  private Timing timing(IndexSettings index) {
    if (ServerThreads.isApplier() || (isAccepted(index) && !indices.isRunning(index))) {
      return Timing.LATER;
    }
    if (!ServerThreads.isMaster()) {
      return Timing.NOW;
    }
    Settings analysis = IndexAnalysis.of(index.getSettings());
    for (Verdict verdict : verdicts) {
      if (IndexAnalysis.of(verdict.index()).equals(analysis)
          && verdict.forms().equals(DictionariesMetadata.forms(applied))) {
        if (verdict.refusal() != null) {
          throw verdict.refusal();
        }
        return Timing.LATER;
      }
    }
    return Timing.CHECK;
  }

  /**
   * Returns whether the index is open with this very analysis, so that only its mapping may be new.
   */
  private boolean isAccepted(IndexSettings index) {
    IndexMetadata known = ServerMetadata.of(applied).index(index.getIndex());
    return known != null
        && known.getState() == IndexMetadata.State.OPEN
        && IndexAnalysis.of(known.getSettings()).equals(IndexAnalysis.of(index.getSettings()));
  }

  /** Returns the access for a processor with these options. */
  DictionaryAccess forProcessor(Map<String, Object> config) {
    return ServerThreads.isApplier()
        ? access(Timing.LATER_UNLESS_LOADED, component -> pipelines.user(config, component))
        : forRequest(Timing.NOW);
  }

  /** Returns the access for filters and processors that last for one request. */
  DictionaryAccess forRequest(Timing timing) {
    return access(timing, component -> new NamedUser(component, () -> State.TRANSIENT));
  }

  private static boolean isOnClusterThread() {
    return ServerThreads.isApplier() || ServerThreads.isMaster();
  }

  private DictionaryAccess access(Timing timing, Function<String, DictionaryUser> users) {
    return access(timing, users, NodeDictionaries::isOnClusterThread);
  }

  private DictionaryAccess access(
      Timing timing, Function<String, DictionaryUser> users, BooleanSupplier mustNotWait) {
    return new DictionaryAccess(
        configFolder,
        component ->
            new LoadRequest(stored, users.apply(component))
                .timing(timing)
                .warnings(
                    warning ->
                        HeaderWarning.addWarning("{}", "phrasemark " + component + ": " + warning)),
        mustNotWait);
  }
}
