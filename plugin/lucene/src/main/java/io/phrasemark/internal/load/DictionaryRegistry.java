package io.phrasemark.internal.load;

import io.phrasemark.internal.load.DictionaryUser.State;
import io.phrasemark.internal.load.Loaded.Footprint;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the dictionaries of one node, with their users and their common memory budget. */
public final class DictionaryRegistry {
  /**
   * One compiled dictionary.
   *
   * @param version the stored version's number, or 0 if the entries are not stored
   * @param bytes what it keeps, including entries that it may share with another
   */
  public record Usage(String name, long version, int entries, long bytes, List<String> users) {}

  /**
   * The dictionaries of the users in service.
   *
   * @param bytes what they keep together
   */
  public record Stats(long limitBytes, long bytes, List<Usage> dictionaries) {}

  /**
   * What reading one user's files again gave.
   *
   * @param failure why the user keeps its old dictionary, or null
   */
  public record Reload(
      String name, String user, boolean changed, List<String> warnings, @Nullable String failure) {}

  /** Oldest first, so a handle comes after those upstream of it. */
  private final List<WeakReference<DictionaryHandle<?>>> handles = new ArrayList<>();

  private final Set<Catalog> proposals = ConcurrentHashMap.newKeySet();
  private final LoadCache cache = new LoadCache();
  private final MemoryBudget budget;

  /**
   * Starts with no dictionaries, and with the {@linkplain #defaultLimit default limit}.
   *
   * @param setting the name of the setting that a refusal tells the operator to raise
   */
  public DictionaryRegistry(String setting) {
    budget =
        new MemoryBudget(
            new MemoryBudget.Holdings() {
              @Override
              public List<Footprint> footprints() {
                Stream<Loaded<?>> proposed =
                    proposals.stream().flatMap(catalog -> catalog.allKept().stream());
                return Stream.concat(heldBy(handle -> true), proposed)
                    .map(Loaded::footprint)
                    .toList();
              }

              @Override
              public boolean mayIncludeGarbage() {
                return total(handle -> true)
                    > total(handle -> handle.isActive() && !handle.user().mayHaveDroppedSome());
              }
            },
            setting,
            defaultLimit());
  }

  /** Returns half the heap. */
  public static long defaultLimit() {
    return Runtime.getRuntime().maxMemory() / 2;
  }

  /** Sets how many bytes the dictionaries may take together. Those that are loaded stay. */
  public void setLimit(long bytes) {
    budget.setLimit(bytes);
  }

  /** Returns the dictionaries that are in service, the largest first. */
  public Stats stats() {
    IdentityHashMap<Object, List<DictionaryHandle<?>>> byCompiled = new IdentityHashMap<>();
    IdentityHashMap<Object, Loaded<?>> dictionaries = new IdentityHashMap<>();
    for (DictionaryHandle<?> handle : handles().filter(DictionaryHandle::isActive).toList()) {
      Loaded<?> loaded = handle.loaded();
      if (loaded != null) {
        dictionaries.put(loaded.compiled(), loaded);
        byCompiled.computeIfAbsent(loaded.compiled(), compiled -> new ArrayList<>()).add(handle);
      }
    }
    List<Usage> usages = new ArrayList<>();
    byCompiled.forEach(
        (compiled, users) ->
            usages.add(usage(Objects.requireNonNull(dictionaries.get(compiled)), users)));
    usages.sort(Comparator.comparingLong(Usage::bytes).reversed().thenComparing(Usage::name));
    return new Stats(budget.limit(), total(DictionaryHandle::isActive), usages);
  }

  private static Usage usage(Loaded<?> loaded, List<DictionaryHandle<?>> users) {
    return new Usage(
        loaded.name(),
        loaded.stored() == null ? 0 : loaded.stored().version(),
        loaded.entries(),
        loaded.footprint().bytes(),
        users.stream().map(handle -> handle.user().name()).distinct().sorted().toList());
  }

  /** Reads all files again, and reports on the users in service. Each fails or succeeds alone. */
  public List<Reload> reload() {
    return reload(user -> user.state() == State.ACTIVE);
  }

  /** Does the same for some users. */
  public List<Reload> reload(Predicate<DictionaryUser> users) {
    return handles()
        .filter(handle -> users.test(handle.user()) && handle.readsFiles())
        .map(DictionaryRegistry::reload)
        .distinct()
        .toList();
  }

  private static Reload reload(DictionaryHandle<?> handle) {
    String name = handle.source().name();
    List<String> warnings = new ArrayList<>();
    try {
      return new Reload(name, handle.user().name(), handle.reload(warnings::add), warnings, null);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      return new Reload(
          name, handle.user().name(), false, warnings, String.valueOf(e.getMessage()));
    }
  }

  /** Loads the dictionaries that a user has left for later. */
  public void load(Predicate<DictionaryUser> users) {
    handles().filter(handle -> users.test(handle.user())).forEach(DictionaryRegistry::load);
  }

  private static void load(DictionaryHandle<?> handle) {
    try {
      handle.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(handle.user().name() + ": " + e.getMessage(), e);
    }
  }

  private Stream<Loaded<?>> heldBy(Predicate<DictionaryHandle<?>> holders) {
    return handles()
        .filter(holders)
        .flatMap(handle -> Stream.<Loaded<?>>ofNullable(handle.loaded()));
  }

  private long total(Predicate<DictionaryHandle<?>> holders) {
    return Footprint.total(heldBy(holders).map(Loaded::footprint).toList());
  }

  synchronized void add(DictionaryHandle<?> handle) {
    handles.removeIf(reference -> reference.refersTo(null));
    handles.add(new WeakReference<>(handle));
  }

  synchronized void remove(DictionaryHandle<?> handle) {
    handles.removeIf(reference -> reference.refersTo(handle));
  }

  /** Returns one user's handles, as {@link #handles()} does. */
  public Stream<DictionaryHandle<?>> handles(DictionaryUser user) {
    return handles().filter(handle -> handle.user().equals(user));
  }

  /**
   * Returns the handles that are neither collected nor retired. The stream holds just one at a
   * time, and a caller that loads must not gather them: a list would keep the unused ones from the
   * collection that is to make room.
   */
  Stream<DictionaryHandle<?>> handles() {
    List<WeakReference<DictionaryHandle<?>>> references;
    synchronized (this) {
      references = List.copyOf(handles);
    }
    return references.stream()
        .<DictionaryHandle<?>>flatMap(reference -> Stream.ofNullable(reference.get()))
        .filter(handle -> handle.user().state() != State.RETIRED);
  }

  Set<Catalog> proposals() {
    return proposals;
  }

  LoadCache cache() {
    return cache;
  }

  MemoryBudget budget() {
    return budget;
  }
}
