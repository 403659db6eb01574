package io.phrasemark.elasticsearch;

import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.DictionaryUser;
import io.phrasemark.server.load.DictionaryUser.State;
import io.phrasemark.server.load.StoredDictionaries;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexService;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.shard.IndexingOperationListener;
import org.elasticsearch.index.shard.ShardId;
import org.elasticsearch.indices.cluster.IndexRemovalReason;

/** Follows the life of each index on this node, on behalf of its filters. */
final class IndexUsers {
  private static final class Life implements Supplier<State> {
    private volatile State state = State.TRANSIENT;

    @Override
    public State get() {
      return state;
    }
  }

  private final DictionaryRegistry registry;
  private final StoredDictionaries stored;

  /**
   * The server also builds indices just to check them, and drops those without a word. Each build
   * has its own settings object, which is the one thing that its filters and its events both see.
   */
  private final Map<IndexSettings, Life> lives = Collections.synchronizedMap(new WeakHashMap<>());

  IndexUsers(DictionaryRegistry registry, StoredDictionaries stored) {
    this.registry = registry;
    this.stored = stored;
  }

  DictionaryUser user(IndexSettings index, String component) {
    return new NamedUser("index [" + index.getIndex().getName() + "] " + component, life(index));
  }

  /** Returns whether these are the settings of an index that runs here, and not of a copy. */
  boolean isRunning(IndexSettings index) {
    return life(index).state == State.ACTIVE;
  }

  private Life life(IndexSettings index) {
    return lives.computeIfAbsent(index, settings -> new Life());
  }

  void watch(IndexModule module) {
    if (IndexAnalysis.ourFilters(module.getSettings()).findAny().isPresent()) {
      module.addIndexEventListener(new Events());
    }
    if (IndexAnalysis.storedNames(module.getSettings()).findAny().isPresent()) {
      module.addIndexOperationListener(new OneVersionPerDocument());
    }
  }

  private final class Events implements ServerIndexListener {
    private volatile Life life = new Life();

    @Override
    public void afterIndexCreated(IndexService index) {
      life = life(index.getIndexSettings());
      life.state = State.ACTIVE;
    }

    /** A failure fails the shard, with its reason, before any document is replayed or written. */
    @Override
    public void beforeRecovery() {
      registry.load(user -> user instanceof NamedUser named && named.owner().equals(life));
    }

    @Override
    public void beforeIndexRemoved(IndexService index, IndexRemovalReason reason) {
      life.state = State.RETIRED;
    }
  }

  /** All of a document's fields and values are analysed between these calls, on their thread. */
  private final class OneVersionPerDocument implements IndexingOperationListener {
    @Override
    public Engine.Index preIndex(ShardId shard, Engine.Index operation) {
      stored.pin();
      return operation;
    }

    @Override
    public void postIndex(ShardId shard, Engine.Index operation, Engine.IndexResult result) {
      stored.unpin();
    }

    @Override
    public void postIndex(ShardId shard, Engine.Index operation, Exception failure) {
      stored.unpin();
    }
  }
}
