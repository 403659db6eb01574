package io.phrasemark.solr.dictionaries;

import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.StoredDictionaries;
import io.phrasemark.server.load.StoredDictionaries.Proposal;
import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.solr.cloud.ZkSolrResourceLoader;
import org.apache.solr.core.SolrResourceLoader;
import org.apache.zookeeper.Watcher;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one core on the stored versions of the dictionaries that it names.
 *
 * <p>It reads them as the core loads, before any log is replayed. After that, the node that makes a
 * change asks it to read again. In SolrCloud it also watches ZooKeeper, in case that node dies
 * first.
 */
final class StoreFollower {
  private static final Logger LOG = LoggerFactory.getLogger(StoreFollower.class);

  /** How long this node's ZooKeeper server may take to learn of a write to another. */
  private static final long MAX_LAG_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** All of this node's, including those of cores that are loading and take no requests yet. */
  private static final Set<StoreFollower> ALL = Collections.newSetFromMap(new WeakHashMap<>());

  private final Store store;
  private final StoredDictionaries stored;
  private final Consumer<Runnable> betweenDocuments;
  private final Set<String> names = new HashSet<>();
  private volatile Map<String, StoredDictionary> installed = Map.of();
  private volatile boolean closed;

  /** Takes what runs a step while the core indexes no document. */
  StoreFollower(
      SolrResourceLoader loader, DictionaryRegistry registry, Consumer<Runnable> betweenDocuments) {
    this.stored = new StoredDictionaries(registry, StoreFollower::missing);
    this.betweenDocuments = betweenDocuments;
    this.store =
        loader instanceof ZkSolrResourceLoader cloud
            ? new ZooKeeperStore(cloud, watcher(new WeakReference<>(this)))
            : new FolderStore(loader.getConfigPath());
    synchronized (ALL) {
      ALL.add(this);
    }
  }

  /** ZooKeeper keeps a watcher until it fires, which may be long after the core has gone. */
  private static Watcher watcher(WeakReference<StoreFollower> reference) {
    return event -> {
      StoreFollower follower = reference.get();
      if (follower != null && event.getType() != Watcher.Event.EventType.None) {
        follower.refreshQuietly(true);
      }
    };
  }

  private static String missing(String name) {
    return "phrasemark: there is no stored dictionary [%1$s]; PUT its entries at /schema/analysis/phrasemark/%1$s"
        .formatted(name);
  }

  Store store() {
    return store;
  }

  StoredDictionaries stored() {
    return stored;
  }

  /** Follows a dictionary from now on, and returns whether it exists. */
  synchronized boolean follow(String name) throws IOException {
    if (names.add(StoredDictionary.checkName(name))) {
      try {
        refresh(true);
      } catch (IOException | IllegalArgumentException e) {
        names.remove(name);
        throw e;
      }
    }
    return installed.containsKey(name);
  }

  /** Follows a dictionary only if it exists, so that searches cannot pile up names. */
  void followIfStored(String name) throws IOException {
    if (!installed.containsKey(name) && store.names().contains(name)) {
      follow(name);
    }
  }

  /** Reads the store until a dictionary is at a version or a later one, and then compiles it. */
  synchronized void await(String name, long version) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + MAX_LAG_NANOS;
    refresh(true);
    while (names.contains(name) && versionOf(name) < version) {
      long left = deadline - System.nanoTime();
      if (left <= 0) {
        throw new IOException("the store still has version " + versionOf(name));
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }

  private long versionOf(String name) {
    StoredDictionary dictionary = installed.get(name);
    return dictionary == null ? 0 : dictionary.version();
  }

  /** Brings each core of this node that has the same store up to date. */
  void refreshWithPeers() {
    List<StoreFollower> all;
    synchronized (ALL) {
      all = List.copyOf(ALL);
    }
    for (StoreFollower peer : all) {
      if (peer.store.location().equals(store.location())) {
        peer.refreshQuietly(true);
      }
    }
  }

  /** For when nobody waits for an answer. */
  void refreshQuietly(boolean compileFirst) {
    try {
      refresh(compileFirst);
    } catch (IOException | RuntimeException e) {
      LOG.error("Cannot read the stored dictionaries of {}", store.location(), e);
    }
  }

  /**
   * Puts the stored versions to use. They need not be later ones, since a configset can be
   * replaced.
   *
   * @param compileFirst true to let the old versions serve while the new ones compile; false to
   *     make texts wait, as they must when the change may have been acknowledged long ago
   */
  synchronized void refresh(boolean compileFirst) throws IOException {
    if (closed || names.isEmpty()) {
      return;
    }
    // Listing also watches for a dictionary that does not exist yet.
    List<String> existing = store.names();
    Map<String, StoredDictionary> next = new HashMap<>();
    for (String name : names) {
      Store.Read read = existing.contains(name) ? store.read(name) : null;
      if (read != null) {
        next.put(name, read.dictionary());
      }
    }
    List<StoredDictionary> changed = next.values().stream().filter(this::isNew).toList();
    if (changed.isEmpty() && next.size() == installed.size()) {
      return;
    }
    List<Proposal> compiled = new ArrayList<>();
    try {
      if (compileFirst) {
        changed.forEach(dictionary -> compile(dictionary, compiled));
      }
      betweenDocuments.accept(() -> stored.install(next));
      installed = next;
      notifyAll();
      stored.catchUp();
    } finally {
      compiled.forEach(Proposal::close);
    }
  }

  private boolean isNew(StoredDictionary dictionary) {
    StoredDictionary before = installed.get(dictionary.name());
    return before == null || !before.id().equals(dictionary.id());
  }

  private void compile(StoredDictionary dictionary, List<Proposal> compiled) {
    try {
      compiled.add(stored.prepare(dictionary.name(), dictionary));
    } catch (IllegalArgumentException e) {
      // It is stored, so the old version must not serve on. Its first use tries again.
      LOG.warn("Cannot compile the stored dictionary {} ahead of its use", dictionary.name(), e);
    }
  }

  void close() {
    closed = true;
  }
}
