package io.phrasemark.server.load;

import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.server.load.Outcomes.Outcome;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One user's hold on a dictionary. It gives the compiled dictionary of the moment: the files as
 * they were last read, and the stored versions of the {@link Catalog} that this thread is to use.
 *
 * <p>The handle itself holds only the dictionary of the current catalog. That of any other catalog,
 * a proposed or a past one, is kept by that catalog and goes with it.
 */
public final class DictionaryHandle implements Supplier<Compiled> {
  final Recipe recipe;

  private final DictionaryRegistry registry;
  private final DictionaryUser user;
  private final StoredDictionaries stored;
  private final AtomicReference<@Nullable Loaded> held = new AtomicReference<>();

  DictionaryHandle(Recipe recipe, LoadRequest request) {
    this.recipe = recipe;
    this.registry = request.registry;
    this.user = request.user;
    this.stored = request.stored;
  }

  /**
   * Returns the compiled dictionary, after loading it or catching up if need be.
   *
   * @throws IllegalArgumentException if that fails; the next call tries again
   */
  @Override
  public Compiled get() {
    return in(catalog(), true).compiled();
  }

  /** Returns whether {@link #get} would have nothing to load. */
  public boolean isReady() {
    return atHand(catalog()) != null;
  }

  /** Returns whether a stored dictionary has a part in the result, if only through analysis. */
  public boolean follows(String storedName) {
    return recipe.storedNames.contains(storedName);
  }

  /** Returns where the entries are, and what counts as a hit. */
  public DictionarySource source() {
    return recipe.source;
  }

  /** Returns who holds the dictionary. */
  public DictionaryUser user() {
    return user;
  }

  /** Loads the dictionary for a new user, who may still be refused. */
  void admit(Consumer<String> warnings) {
    Loaded loaded = in(catalog(), false);
    loaded.warnings().forEach(warnings);
    if (source().storedName() != null) {
      loaded.compiled().skipped().report(source().lenient(), warnings);
    }
  }

  /** Does the same, but leaves for later a dictionary that has loaded before and still fits. */
  void check(Consumer<String> warnings) {
    LoadKey key = keyWithoutLoading(catalog());
    Outcome earlier = registry.outcomes().get(key);
    if (earlier != null && earlier.succeeded() && registry.find(key::equals) == null) {
      registry.budget().require(earlier.neededBytes());
      earlier.warnings().forEach(warnings);
    } else {
      admit(warnings);
    }
  }

  /** Takes a compiled copy of the present files, if there is one. */
  void takeIfLoaded() {
    try {
      held.set(registry.find(keyWithoutLoading(catalog())::equals));
    } catch (IllegalArgumentException e) {
      // The first use meets the same failure, and reports it.
      held.set(null);
    }
  }

  /**
   * Reads the files again, and returns whether anything has changed.
   *
   * @throws IllegalArgumentException if they are bad or over the budget, which changes nothing
   */
  boolean reload(Consumer<String> warnings) {
    Loaded before = held.get();
    Loaded after = load(catalog(), recipe.checksums(), false, held::set);
    after.warnings().forEach(warnings);
    return before == null || !before.key().equals(after.key());
  }

  /** Compiles for a proposed catalog, and returns the entries of a dictionary that it refuses. */
  List<Problem> prepare(Catalog proposed, String name) {
    Compiled compiled = in(proposed, false).compiled();
    return source().lenient() || !name.equals(source().storedName())
        ? List.of()
        : compiled.skipped().first();
  }

  /** Leaves the compiled dictionary with a catalog that is about to be replaced. */
  void leaveIn(Catalog past) {
    Optional.ofNullable(atHand(past)).ifPresent(loaded -> past.keep(this, loaded));
  }

  boolean follows(StoredDictionaries dictionaries) {
    return !recipe.storedNames.isEmpty() && stored.equals(dictionaries);
  }

  boolean isActive() {
    return user.state() == DictionaryUser.State.ACTIVE;
  }

  @Nullable Loaded loaded() {
    return held.get();
  }

  private Catalog catalog() {
    return recipe.storedNames.isEmpty() ? Catalog.EMPTY : stored.inUse();
  }

  private @Nullable Loaded atHand(Catalog catalog) {
    Loaded loaded = held.get();
    return loaded != null && loaded.key().isOf(catalog) ? loaded : catalog.kept(this);
  }

  /**
   * Returns the dictionary of a catalog. A new stored version reads no files again.
   *
   * @param accepted whether the user was admitted before, and so may exceed the budget somewhat
   */
  private Loaded in(Catalog catalog, boolean accepted) {
    Loaded atHand = atHand(catalog);
    if (atHand != null) {
      return atHand;
    }
    Loaded before = held.get();
    return load(
        catalog,
        before == null ? recipe.checksums() : before.key().files(),
        accepted,
        loaded -> {
          Runnable hold = () -> held.compareAndSet(before, loaded);
          if (recipe.storedNames.isEmpty()) {
            hold.run();
          } else if (!stored.ifCurrent(catalog, hold)) {
            catalog.keep(this, loaded);
          }
        });
  }

  /**
   * Loads the dictionaries upstream, so that analysing entries never has to, and then this one.
   *
   * @param holder takes the result, so that it is counted before the next load is admitted
   */
  private Loaded load(
      Catalog catalog, List<Checksum> files, boolean accepted, Consumer<Loaded> holder) {
    LoadKey key =
        recipe.key(
            files,
            name -> stored.version(catalog, name),
            before -> before.in(catalog, accepted).key());
    String name = source().storedName();
    Supplier<Loaded> load =
        () -> {
          try (MemoryBudget.Reservation reservation = registry.budget().new Reservation(accepted)) {
            Loaded loaded =
                new Load(registry, recipe, key, reservation)
                    .run(name == null ? null : stored.version(catalog, name), held.get());
            holder.accept(loaded);
            return loaded;
          }
        };
    return registry.outcomes().exclusively(key, () -> stored.using(catalog, load));
  }

  private LoadKey keyWithoutLoading(Catalog catalog) {
    return recipe.key(
        recipe.checksums(),
        name -> stored.version(catalog, name),
        before -> before.keyWithoutLoading(catalog));
  }
}
