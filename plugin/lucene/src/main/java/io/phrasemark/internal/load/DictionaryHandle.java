package io.phrasemark.internal.load;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.internal.load.LoadCache.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * One user's hold on a dictionary. It gives the compiled dictionary of the moment: the files as
 * they were last read, or the stored version that this thread is to use.
 *
 * @param <T> the compiled dictionary
 */
public final class DictionaryHandle<T extends Accountable> implements Supplier<T> {
  private final EntrySource source;
  private final DictionaryCompiler<T> compiler;
  private final ResourceLoader resources;
  private final DictionaryRegistry registry;
  private final DictionaryUser user;
  private final Object analysisKey;
  private final List<DictionaryHandle<?>> upstream;

  /** The stored dictionaries that it depends on: its own, and those of filters before it. */
  private final Set<String> storedNames = new HashSet<>();

  /** Null if there are no such names. */
  private final @Nullable StoredDictionaries stored;

  private final AtomicReference<@Nullable Loaded<T>> held = new AtomicReference<>();

  private DictionaryHandle(
      EntrySource source,
      DictionaryCompiler<T> compiler,
      ResourceLoader resources,
      LoadRequest request) {
    this.source = source;
    this.compiler = compiler;
    this.resources = resources;
    this.registry = request.registry;
    this.user = request.user;
    // An analysis that the host cannot describe equals no other.
    this.analysisKey =
        compiler.analyses() ? Objects.requireNonNullElseGet(request.analysisKey, Object::new) : "";
    this.upstream = compiler.analyses() ? request.upstream : List.of();
    Optional.ofNullable(source.storedName()).ifPresent(storedNames::add);
    upstream.forEach(before -> storedNames.addAll(before.storedNames));
    this.stored = storedNames.isEmpty() ? null : request.stored;
    if (stored == null && !storedNames.isEmpty()) {
      throw new IllegalArgumentException("phrasemark: no stored dictionaries are available here");
    }
  }

  /**
   * Makes a handle, and loads its dictionary when the request says.
   *
   * @throws IllegalArgumentException if the dictionary is bad, missing or over the budget
   */
  public static <T extends Accountable> DictionaryHandle<T> open(
      EntrySource source,
      DictionaryCompiler<T> compiler,
      ResourceLoader resources,
      LoadRequest request)
      throws IOException {
    DictionaryHandle<T> handle = new DictionaryHandle<>(source, compiler, resources, request);
    request.registry.add(handle);
    boolean opened = false;
    try {
      switch (request.timing) {
        case NOW -> handle.admit(request.warnings);
        case CHECK -> handle.check(request.warnings);
        case LATER -> {}
        case LATER_UNLESS_LOADED -> handle.takeIfLoaded();
      }
      opened = true;
      return handle;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } finally {
      if (!opened) {
        request.registry.remove(handle);
      }
    }
  }

  /**
   * Returns the compiled dictionary, after loading it or catching up if need be.
   *
   * @throws IllegalArgumentException if that fails; the next call tries again
   */
  @Override
  public T get() {
    return in(catalog(), true).compiled();
  }

  /** Returns whether {@link #get} would have nothing to load. */
  public boolean isReady() {
    Loaded<T> loaded = held.get();
    Catalog catalog = catalog();
    return (loaded != null && loaded.key().isOf(catalog)) || catalog.kept(this) != null;
  }

  /** Returns whether a stored dictionary has a part in the result, if only through analysis. */
  public boolean follows(String storedName) {
    return storedNames.contains(storedName);
  }

  /** Returns where the entries are. */
  public EntrySource source() {
    return source;
  }

  /** Returns who holds the dictionary. */
  public DictionaryUser user() {
    return user;
  }

  /**
   * Reads the files again, and returns whether anything has changed.
   *
   * @throws IllegalArgumentException if they are bad or over the budget, which changes nothing
   */
  public boolean reload(Consumer<String> warnings) {
    Loaded<T> before = held.get();
    Catalog catalog = catalog();
    Loaded<T> after = load(catalog, key(catalog, checksums(), false), false, held::set);
    after.warnings().forEach(warnings);
    return before == null || !before.key().equals(after.key());
  }

  private Catalog catalog() {
    return stored == null ? Catalog.EMPTY : stored.inUse();
  }

  private void admit(Consumer<String> warnings) {
    Loaded<T> loaded = in(catalog(), false);
    loaded.warnings().forEach(warnings);
    // An accepted user skips stored entries that it cannot match, since writes must go on.
    if (loaded.stored() != null) {
      Problems unmatchable = new Problems();
      compiler.skipped(loaded.compiled()).forEach(unmatchable::add);
      unmatchable.report(source.lenient(), warnings);
    }
  }

  private void check(Consumer<String> warnings) {
    LoadKey key = keyWithoutLoading(catalog());
    Outcome outcome = registry.cache().outcome(key);
    if (outcome == null
        || !outcome.complete()
        || outcome.failure() != null
        || registry.cache().get(key) != null) {
      admit(warnings);
    } else {
      registry.budget().require(outcome.neededBytes());
      outcome.warnings().forEach(warnings);
    }
  }

  private void takeIfLoaded() {
    try {
      held.set(registry.cache().get(keyWithoutLoading(catalog())));
    } catch (IllegalArgumentException e) {
      // The first use meets the same failure, and reports it.
      held.set(null);
    }
  }

  private Loaded<T> in(Catalog catalog, boolean accepted) {
    Loaded<T> before = held.get();
    if (before != null && before.key().isOf(catalog)) {
      return before;
    }
    Loaded<T> kept = catalog.kept(this);
    if (kept != null) {
      return kept;
    }
    LoadKey key = key(catalog, before == null ? checksums() : before.key().files(), accepted);
    return load(
        catalog,
        key,
        accepted,
        loaded -> {
          Runnable hold = () -> held.compareAndSet(before, loaded);
          if (stored == null) {
            hold.run();
          } else if (!stored.ifCurrent(catalog, hold)) {
            catalog.keep(this, loaded);
          }
        });
  }

  private List<Checksums.OfFile> checksums() {
    return source.files().stream().map(file -> Checksums.ofFile(resources, file)).toList();
  }

  /** Also loads the dictionaries upstream, so that analysing entries never has to. */
  private LoadKey key(Catalog catalog, List<Checksums.OfFile> files, boolean accepted) {
    return key(
        catalog,
        files,
        upstream.stream().map(before -> before.in(catalog, accepted).key()).toList());
  }

  private LoadKey keyWithoutLoading(Catalog catalog) {
    return key(
        catalog,
        checksums(),
        upstream.stream().map(before -> before.keyWithoutLoading(catalog)).toList());
  }

  private LoadKey key(Catalog catalog, List<Checksums.OfFile> files, List<LoadKey> upstreamKeys) {
    Map<String, String> ids = new HashMap<>();
    storedNames.forEach(name -> ids.put(name, version(catalog, name).id()));
    return new LoadKey(
        source.key(), files, compiler.key(), analysisKey, upstreamKeys, Map.copyOf(ids));
  }

  private StoredVersion version(Catalog catalog, String name) {
    return Objects.requireNonNull(stored).version(catalog, name);
  }

  /**
   * Finds or compiles the dictionary of a key.
   *
   * @param holder takes the result, so that it is counted before the next load is admitted
   */
  private Loaded<T> load(
      Catalog catalog, LoadKey key, boolean accepted, Consumer<Loaded<T>> holder) {
    Supplier<Loaded<T>> findOrCompile =
        () -> {
          try (MemoryBudget.Reservation reservation = registry.budget().new Reservation(accepted)) {
            Loaded<T> loaded = registry.cache().get(key);
            if (loaded == null) {
              loaded = compile(catalog, key, reservation);
            } else {
              registry.budget().requireRoomFor(loaded.footprint(), accepted);
            }
            holder.accept(loaded);
            return loaded;
          }
        };
    return registry
        .cache()
        .exclusively(
            key, stored == null ? findOrCompile : () -> stored.using(catalog, findOrCompile));
  }

  private Loaded<T> compile(Catalog catalog, LoadKey key, MemoryBudget.Reservation reservation) {
    Outcome earlier = registry.cache().outcome(key);
    if (earlier != null && earlier.failure() != null) {
      throw new IllegalArgumentException(earlier.failure());
    }
    if (earlier != null && !earlier.complete()) {
      // Only what is certain may refuse it again. A guess would keep out one that fits by now.
      reservation.growTo(earlier.refusedBytes(), earlier.neededBytes());
    }
    Load<T> load = new Load<>(source, compiler, resources, key, reservation);
    String name = source.storedName();
    try {
      Loaded<T> loaded =
          name == null
              ? load.fromFiles()
              : load.fromStore(name, version(catalog, name), held.get());
      if (filesMatch(key)) {
        registry.cache().put(loaded);
        // Whether a stored dictionary suits a new user is known only from its compiled form.
        if (name == null || compiler.skipped(loaded.compiled()).isEmpty()) {
          registry
              .cache()
              .remember(
                  key, new Outcome(loaded.footprint().peakBytes(), 0, loaded.warnings(), null));
        }
      }
      return loaded;
    } catch (DictionaryException e) {
      rememberFailure(key, new Outcome(0, 0, List.of(), e.getMessage()));
      throw e;
    } catch (OverBudgetException e) {
      rememberFailure(key, new Outcome(e.neededBytes(), e.refusedBytes(), List.of(), null));
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void rememberFailure(LoadKey key, Outcome outcome) {
    if (filesMatch(key)) {
      registry.cache().remember(key, outcome);
    }
  }

  /** A file that was written while it was read must not be known by its earlier checksum. */
  private boolean filesMatch(LoadKey key) {
    return !key.files().contains(Checksums.OfFile.UNREADABLE) && checksums().equals(key.files());
  }

  /** Compiles for a proposed catalog, and returns the entries of a dictionary that it refuses. */
  List<Problem> prepare(Catalog proposed, String name) {
    T compiled = in(proposed, false).compiled();
    return source.lenient() || !name.equals(source.storedName())
        ? List.of()
        : compiler.skipped(compiled);
  }

  /** Leaves the compiled dictionary with a catalog that is about to be replaced. */
  void leaveIn(Catalog past) {
    Loaded<T> loaded = held.get();
    if (loaded != null && loaded.key().isOf(past)) {
      past.keep(this, loaded);
    }
  }

  boolean follows(StoredDictionaries dictionaries) {
    return stored == dictionaries;
  }

  boolean isActive() {
    return user.state() == DictionaryUser.State.ACTIVE;
  }

  boolean isLoaded() {
    return held.get() != null;
  }

  /** Returns whether any file has a part in the result, if only through analysis. */
  boolean readsFiles() {
    return !source.files().isEmpty() || upstream.stream().anyMatch(DictionaryHandle::readsFiles);
  }

  @Nullable Loaded<T> loaded() {
    return held.get();
  }
}
