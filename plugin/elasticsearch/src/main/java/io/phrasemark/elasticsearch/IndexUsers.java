package io.phrasemark.elasticsearch;

import io.phrasemark.server.NodeMemory;
import io.phrasemark.server.elastic.TaggedField;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.DictionaryUser;
import io.phrasemark.server.load.DictionaryUser.State;
import io.phrasemark.server.load.StoredDictionaries;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexService;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.indices.cluster.IndexRemovalReason;
import org.jspecify.annotations.Nullable;

/** Follows the life of each index on this node, on behalf of its filters and fields. */
final class IndexUsers {
  private static final class Life implements Supplier<State> {
    private volatile State state = State.TRANSIENT;

    /** The mappers hold these, and they hold the settings by which this life is found. */
    private final Map<List<?>, WeakReference<TaggedField>> fields = new ConcurrentHashMap<>();

    Stream<TaggedField> fields() {
      return fields.values().stream().flatMap(field -> Stream.ofNullable(field.get()));
    }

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

  /**
   * Returns a field of an index's mapping. Each change of the mapping parses all of it again, and a
   * field that was made anew would read its files again.
   */
  TaggedField field(
      IndexSettings index, List<?> key, Supplier<TaggedField> maker, boolean isInService) {
    Map<List<?>, WeakReference<TaggedField>> fields = life(index).fields;
    WeakReference<TaggedField> known = fields.get(key);
    TaggedField field = known == null ? null : known.get();
    if (field == null) {
      field = maker.get();
      if (isInService) {
        fields.put(key, new WeakReference<>(field));
      }
    }
    return field;
  }

  /** Returns a field of our type in an index that runs here, or null. */
  @Nullable TaggedField runningField(Index index, String name) {
    synchronized (lives) {
      return lives.entrySet().stream()
          .filter(
              life ->
                  life.getValue().state == State.ACTIVE && life.getKey().getIndex().equals(index))
          .flatMap(life -> life.getValue().fields())
          .filter(field -> field.name().equals(name))
          .findAny()
          .orElse(null);
    }
  }

  private Life life(IndexSettings index) {
    return lives.computeIfAbsent(index, settings -> new Life());
  }

  /** Any index may be given a field of our type later, when no listener can be added any more. */
  void watch(IndexModule module, NodeMemory memory) {
    Events events = new Events();
    module.addIndexEventListener(events);
    module.addIndexOperationListener(
        new DocumentTagger(stored, memory, () -> !events.life.fields.isEmpty()));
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
      life.fields().forEach(TaggedField::compiled);
      registry.load(user -> user instanceof NamedUser named && named.owner().equals(life));
    }

    @Override
    public void beforeIndexRemoved(IndexService index, IndexRemovalReason reason) {
      life.state = State.RETIRED;
    }
  }
}
