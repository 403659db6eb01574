package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.config.CharFilterOptions;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.DictionaryUser;
import io.phrasemark.server.load.LoadRequest;
import io.phrasemark.server.stored.Reports;
import io.phrasemark.server.stored.StoredMatchers;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.SolrCore;
import org.apache.solr.core.SolrResourceLoader;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.update.UpdateLog;
import org.jspecify.annotations.Nullable;

/**
 * Opens the dictionaries of one core's filters and processors, within the node's memory budget.
 *
 * <p>Solr tells a filter of the core's resource loader, but not of the core. So this is found by
 * the loader, and its {@link ReplicaHandler} learns of the core once that is made.
 */
@InternalApi
public final class CoreDictionaries implements DictionaryUser {
  private static final String WARNINGS = "phrasemarkWarnings";

  private final DictionaryRegistry registry = NodeBudget.registry();
  private final SolrResourceLoader solr;
  private final ConfigsetLoader files;
  private final StoreFollower follower;
  private final StoredMatchers forSearches;
  private final Retagging retagging = new Retagging();
  private final AtomicLong changes = new AtomicLong();

  /** A running core makes filters for a new schema, and then discards either that or the old. */
  private volatile boolean openedWhileRunning;

  private volatile @Nullable SolrCore core;
  private volatile State state = State.TRANSIENT;

  private CoreDictionaries(SolrResourceLoader solr) {
    this.solr = solr;
    this.files = new ConfigsetLoader(solr);
    this.follower = new StoreFollower(solr, registry, this::betweenDocuments);
    this.forSearches =
        new StoredMatchers(
            follower.stored(),
            files,
            CompletableFuture.delayedExecutor(
                StoredMatchers.KEPT_FOR.toSeconds(), TimeUnit.SECONDS));
  }

  /** Returns the dictionaries of the core that a loader belongs to. */
  public static CoreDictionaries of(ResourceLoader loader) {
    if (loader instanceof ConfigsetLoader confined) {
      return of(confined.solr());
    }
    if (!(loader instanceof SolrResourceLoader solr)) {
      throw new IllegalArgumentException("phrasemark: this jar's filters work only in a Solr core");
    }
    for (Object plugin : solr.getInfoMBeans().toArray()) {
      if (plugin instanceof ReplicaHandler handler) {
        return handler.dictionaries();
      }
    }
    CoreDictionaries dictionaries = new CoreDictionaries(solr);
    ReplicaHandler handler = new ReplicaHandler(dictionaries);
    // A running core takes no more plugins. Then the Schema API is adding the first filter of ours,
    // and reloads the core next.
    if (solr.addToCoreAware(handler)) {
      solr.addToInfoBeans(handler);
      solr.getManagedResourceRegistry()
          .registerManagedResource(
              ManagedDictionaries.PATH, ManagedDictionaries.class, (arguments, resource) -> {});
    }
    return dictionaries;
  }

  /** Returns a token filter's factory, with its dictionary open. */
  public TokenFilterFactory tokenFilter(Map<String, String> attributes) throws IOException {
    return new OpenTokenFilter(attributes, this, solr);
  }

  /** Returns a char filter's factory, with its dictionary open. */
  public CharFilterFactory charFilter(Map<String, String> attributes) throws IOException {
    CharFilterOptions options = CharFilterOptions.read(Options.camelCase(attributes));
    return new OpenCharFilter(
        new FilterDictionary.OfText(options, open(options.source(), EntryAnalyzer.NONE, null)));
  }

  /** Opens a processor's own dictionary, which it matches against some fields. */
  public DictionaryHandle forProcessor(DictionarySource source, List<String> fields)
      throws IOException {
    retagging.addProcessor(fields, source);
    return open(source, EntryAnalyzer.NONE, null);
  }

  /** Notes that a processor matches a field type's dictionaries against some fields. */
  public void addProcessor(String typeName, List<String> fields) {
    retagging.addProcessor(fields, typeName);
  }

  /**
   * Returns a stored dictionary that a search names.
   *
   * @throws IllegalArgumentException if it is missing or over the budget
   */
  public CompiledText forSearch(String name, Rules matching) throws IOException {
    follower.followIfStored(name);
    return forSearches.get(name, matching);
  }

  /** Returns a number that grows whenever a dictionary may have changed. */
  public long changes() {
    return changes.get();
  }

  DictionaryHandle open(
      DictionarySource source, EntryAnalyzer entries, @Nullable String description)
      throws IOException {
    if (state == State.ACTIVE) {
      openedWhileRunning = true;
    }
    String name = source.storedName();
    // A stored dictionary may come after the schema. Until it does, analysis fails.
    boolean exists = name == null || follower.follow(name);
    boolean isNew = exists && !NodeBudget.isComingBack(solr);
    DictionaryHandle handle =
        new LoadRequest(follower.stored(), this)
            .analysis(entries, description, List.of())
            .timing(isNew ? LoadRequest.Timing.NOW : LoadRequest.Timing.LATER)
            .warnings(CoreDictionaries::addWarning)
            .open(source, files);
    if (exists) {
      handle.get();
    }
    return handle;
  }

  /** The library logs a warning. The Schema API can show it too, and the Core Admin API cannot. */
  private static void addWarning(String warning) {
    SolrRequestInfo asker = SolrRequestInfo.getRequestInfo();
    if (asker != null && asker.getRsp() != null) {
      Set<Object> warnings = new LinkedHashSet<>();
      if (asker.getRsp().getValues().remove(WARNINGS) instanceof List<?> earlier) {
        warnings.addAll(earlier);
      }
      warnings.add(warning);
      asker.getRsp().add(WARNINGS, List.copyOf(warnings));
    }
  }

  /** Puts the dictionaries in service, until the core closes. */
  void attach(SolrCore loaded) {
    boolean sharesSchema =
        loaded.getCoreContainer().getConfig().hasSchemaCache()
            && loaded.getCoreDescriptor().getConfigSet() != null;
    if (sharesSchema && handles().anyMatch(it -> it.source().storedName() != null)) {
      throw new IllegalArgumentException(
          "phrasemark: storedDictionary, like any managed resource, needs shareSchema=false in solr.xml");
    }
    NodeBudget.noteLoaded(solr);
    core = loaded;
    state = State.ACTIVE;
    NewSessions.beforeServing(loaded, () -> follower.refreshQuietly(false));
    loaded.addCloseHook(
        new CloseHook() {
          @Override
          public void postClose(SolrCore closed) {
            follower.close();
            forSearches.retain(Set.of());
            core = null;
            // Other cores may go on using a shared schema's filters.
            state = sharesSchema ? State.TRANSIENT : State.RETIRED;
          }
        });
  }

  /** Each document holds the update log's read lock while it is processed and analysed. */
  private void betweenDocuments(Runnable step) {
    SolrCore running = core;
    UpdateLog log = running == null ? null : running.getUpdateHandler().getUpdateLog();
    if (log != null) {
      log.getLocks().blockUpdates();
    }
    try {
      step.run();
      changes.incrementAndGet();
    } finally {
      if (log != null) {
        log.getLocks().unblockUpdates();
      }
    }
  }

  /** Fails if a user of a stored dictionary cannot have its present version. */
  void requireCompiled(String name) {
    handles().filter(handle -> handle.follows(name)).forEach(DictionaryHandle::get);
  }

  /** Reads the core's dictionary files again. Each user fails or succeeds alone. */
  List<Map<String, Object>> reloadFiles() {
    List<Map<String, Object>> reports =
        registry.reload(this::equals).stream().map(Reports::ofReload).toList();
    changes.incrementAndGet();
    return reports;
  }

  boolean uses(String name) {
    return handles().anyMatch(handle -> handle.follows(name));
  }

  private Stream<DictionaryHandle> handles() {
    return registry.handles(this);
  }

  StoreFollower follower() {
    return follower;
  }

  Retagging retagging() {
    return retagging;
  }

  @Override
  public String name() {
    SolrCore running = core;
    return running != null
        ? running.getName()
        : String.valueOf(solr.getInstancePath().getFileName());
  }

  @Override
  public State state() {
    return state;
  }

  @Override
  public boolean mayHaveDroppedSome() {
    return openedWhileRunning;
  }
}
