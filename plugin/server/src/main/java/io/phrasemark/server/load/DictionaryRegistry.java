package io.phrasemark.server.load;

import io.phrasemark.server.load.DictionaryUser.State;
import io.phrasemark.server.load.Loaded.Footprint;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the dictionaries of one node, with their users and their common memory budget. */
public final class DictionaryRegistry {
  /**
   * One dictionary's entries with their automata, and all who share those.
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
  private final List<WeakReference<DictionaryHandle>> handles = new ArrayList<>();

  private final Set<Catalog> proposals = ConcurrentHashMap.newKeySet();
  private final Outcomes outcomes = new Outcomes();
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
                return Stream.concat(heldBy(handle -> true), proposed())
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
    Map<Object, Usage> byAutomata = new HashMap<>();
    for (DictionaryHandle handle : handles().filter(DictionaryHandle::isActive).toList()) {
      Loaded loaded = handle.loaded();
      if (loaded != null) {
        Loaded.Origin origin = loaded.origin();
        Usage usage =
            new Usage(
                origin.name(),
                origin.version(),
                loaded.entries(),
                loaded.footprint().bytes(),
                List.of(handle.user().name()));
        byAutomata.merge(
            loaded.compiled().entries().stack().identity(), usage, DictionaryRegistry::merge);
      }
    }
    List<Usage> usages = new ArrayList<>(byAutomata.values());
    usages.sort(Comparator.comparingLong(Usage::bytes).reversed().thenComparing(Usage::name));
    return new Stats(budget.limit(), total(DictionaryHandle::isActive), usages);
  }

  private static Usage merge(Usage one, Usage other) {
    List<String> users =
        Stream.concat(one.users.stream(), other.users.stream()).distinct().sorted().toList();
    return new Usage(
        one.name,
        Math.max(one.version, other.version),
        one.entries,
        Math.max(one.bytes, other.bytes),
        users);
  }

  /** Reads all files again, and reports on the users in service. Each fails or succeeds alone. */
  public List<Reload> reload() {
    return reload(user -> user.state() == State.ACTIVE);
  }

  /** Does the same for some users. */
  public List<Reload> reload(Predicate<DictionaryUser> users) {
    return handles()
        .filter(handle -> users.test(handle.user()) && handle.recipe.readsFiles())
        .map(DictionaryRegistry::reload)
        .distinct()
        .toList();
  }

  private static Reload reload(DictionaryHandle handle) {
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

  private static void load(DictionaryHandle handle) {
    try {
      handle.get();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(handle.user().name() + ": " + e.getMessage(), e);
    }
  }

  private Stream<Loaded> heldBy(Predicate<DictionaryHandle> holders) {
    return handles().filter(holders).flatMap(handle -> Stream.ofNullable(handle.loaded()));
  }

  private long total(Predicate<DictionaryHandle> holders) {
    return Footprint.total(heldBy(holders).map(Loaded::footprint).toList());
  }

  synchronized void add(DictionaryHandle handle) {
    handles.removeIf(reference -> reference.refersTo(null));
    handles.add(new WeakReference<>(handle));
  }

  synchronized void remove(DictionaryHandle handle) {
    handles.removeIf(reference -> reference.refersTo(handle));
  }

  /** Returns one user's handles, as {@link #handles()} does. */
  public Stream<DictionaryHandle> handles(DictionaryUser user) {
    return handles().filter(handle -> handle.user().equals(user));
  }

  /**
   * Returns the handles that are neither collected nor retired. The stream holds just one at a
   * time, and a caller that loads must not gather them: a list would keep the unused ones from the
   * collection that is to make room.
   */
  Stream<DictionaryHandle> handles() {
    return uncollected().filter(handle -> handle.user().state() != State.RETIRED);
  }

  /** Returns a dictionary that is still in memory, be it only a retired user's, or null. */
  @Nullable Loaded find(Predicate<LoadKey> test) {
    return Stream.concat(
            uncollected().flatMap(handle -> Stream.ofNullable(handle.loaded())), proposed())
        .filter(loaded -> test.test(loaded.key()))
        .findFirst()
        .orElse(null);
  }

  private Stream<Loaded> proposed() {
    return proposals.stream().flatMap(catalog -> catalog.allKept().stream());
  }

  private Stream<DictionaryHandle> uncollected() {
    List<WeakReference<DictionaryHandle>> references;
    synchronized (this) {
      references = List.copyOf(handles);
    }
    return references.stream().flatMap(reference -> Stream.ofNullable(reference.get()));
  }

  Set<Catalog> proposals() {
    return proposals;
  }

  Outcomes outcomes() {
    return outcomes;
  }

  MemoryBudget budget() {
    return budget;
  }
}
