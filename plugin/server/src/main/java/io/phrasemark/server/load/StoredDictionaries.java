package io.phrasemark.server.load;

import io.phrasemark.dictionary.Problem;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The stored dictionaries that a group of filters and processors can name, such as a node's.
 *
 * <p>{@link #install} only says which versions count from now on, and compiles nothing. Each handle
 * catches up before it next gives out its dictionary. A host that first {@linkplain #prepare
 * prepares} a version learns whether it suits its users, and nobody waits afterwards:
 *
 * <pre>{@code
 * try (Proposal proposal = stored.prepare("places", next)) {
 *   // Refuse the change if proposal.unmatchable() concerns it, or else store it.
 *   stored.install(Map.of("places", next));
 *   stored.catchUp();
 * }
 * }</pre>
 */
public final class StoredDictionaries {
  final DictionaryRegistry registry;
  private final UnaryOperator<String> missing;

  @SuppressWarnings("ThreadLocalUsage") // There are few instances, and a pin is always removed.
  private final ThreadLocal<Catalog> pinned = new ThreadLocal<>();

  private volatile Catalog current = new Catalog(Map.of());

  /**
   * Starts with no dictionaries.
   *
   * @param missing gives the message, with the remedy, for a name that has no dictionary
   */
  public StoredDictionaries(DictionaryRegistry registry, UnaryOperator<String> missing) {
    this.registry = registry;
    this.missing = missing;
  }

  /** Makes these all the dictionaries that there are, for every text that is begun from now on. */
  public synchronized void install(Map<String, ? extends StoredVersion> versions) {
    Catalog past = current;
    handles().forEach(handle -> handle.leaveIn(past));
    current = new Catalog(versions);
  }

  /** Brings the users in service up to date, which frees their old versions. */
  public void catchUp() {
    handles()
        .filter(handle -> handle.isActive() && handle.loaded() != null)
        .forEach(StoredDictionaries::catchUp);
  }

  private static void catchUp(DictionaryHandle handle) {
    try {
      handle.get();
    } catch (IllegalArgumentException | UncheckedIOException e) {
      // Its next use tries again, and fails with the reason.
      System.getLogger("io.phrasemark")
          .log(System.Logger.Level.WARNING, handle.user().name() + ": " + e.getMessage());
    }
  }

  /**
   * Compiles a version that is not yet stored, for each user in service.
   *
   * @throws IllegalArgumentException if it cannot be, as when it is over the budget
   */
  public Proposal prepare(String name, StoredVersion version) {
    Proposal proposal = new Proposal(current.with(name, version));
    boolean prepared = false;
    try {
      activeHandles(name).forEach(handle -> proposal.prepare(handle, name));
      prepared = true;
      return proposal;
    } finally {
      if (!prepared) {
        proposal.close();
      }
    }
  }

  /** Returns the users in service whose tokens depend on a dictionary. */
  public List<String> users(String name) {
    return activeHandles(name).map(handle -> handle.user().name()).distinct().sorted().toList();
  }

  /** Keeps this thread on the present versions until {@link #unpin}, as for a document's fields. */
  public void pin() {
    pinned.set(current);
  }

  /** Lets this thread follow changes again. */
  public void unpin() {
    pinned.remove();
  }

  /** Returns the versions that this thread is to use. */
  Catalog inUse() {
    Catalog catalog = pinned.get();
    return catalog == null ? current : catalog;
  }

  /** Runs a step with this thread on a catalog, which our filters in an entry analyzer then use. */
  <R> R using(Catalog catalog, Supplier<R> step) {
    Catalog outer = pinned.get();
    pinned.set(catalog);
    try {
      return step.get();
    } finally {
      pinned.set(outer);
    }
  }

  /** Runs a step only if a catalog is the current one, and keeps it so meanwhile. */
  synchronized boolean ifCurrent(Catalog catalog, Runnable step) {
    if (catalog == current) {
      step.run();
    }
    return catalog == current;
  }

  StoredVersion version(Catalog catalog, String name) {
    StoredVersion version = catalog.version(name);
    if (version == null) {
      throw new IllegalArgumentException(missing.apply(name));
    }
    return version;
  }

  private Stream<DictionaryHandle> handles() {
    return registry.handles().filter(handle -> handle.follows(this));
  }

  private Stream<DictionaryHandle> activeHandles(String name) {
    return handles().filter(handle -> handle.isActive() && handle.follows(name));
  }

  /** A version that is compiled for its users. It counts against the budget until it is closed. */
  public final class Proposal implements AutoCloseable {
    private final Catalog catalog;
    private final Map<String, List<Problem>> unmatchable = new TreeMap<>();

    private Proposal(Catalog catalog) {
      this.catalog = catalog;
      registry.proposals().add(catalog);
    }

    private void prepare(DictionaryHandle handle, String name) {
      List<Problem> problems = handle.prepare(catalog, name);
      if (!problems.isEmpty()) {
        unmatchable.put(handle.user().name(), problems);
      }
    }

    /**
     * Returns the entries that cannot match, for each user that is not lenient. A problem's text is
     * the phrase. Entries that were stored earlier may be among them.
     */
    public Map<String, List<Problem>> unmatchable() {
      return unmatchable;
    }

    @Override
    public void close() {
      registry.proposals().remove(catalog);
    }
  }
}
