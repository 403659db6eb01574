package io.phrasemark.server.stored;

import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.server.RequestPatterns;
import io.phrasemark.server.load.DictionaryHandle;
import io.phrasemark.server.load.DictionaryUser;
import io.phrasemark.server.load.LoadRequest;
import io.phrasemark.server.load.StoredDictionaries;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import org.apache.lucene.util.ResourceLoader;

/**
 * Stored dictionaries that searches name, compiled for text. No index or pipeline holds them, so a
 * few are kept here for a while, within the node's budget like any other.
 */
public final class StoredMatchers {
  /** How long a matcher is kept after it was first asked for. */
  public static final Duration KEPT_FOR = Duration.ofMinutes(5);

  private static final int MAX_KEPT = 4;

  private record Key(String name, Rules matching) {}

  private static final class Searches implements DictionaryUser {
    private volatile State state = State.ACTIVE;

    @Override
    public String name() {
      return "highlighter";
    }

    @Override
    public State state() {
      return state;
    }
  }

  private record Kept(DictionaryHandle handle, Searches user) {}

  private final StoredDictionaries stored;
  private final ResourceLoader resources;
  private final Executor later;
  private final Map<Key, Kept> kept = new LinkedHashMap<>();

  /**
   * Starts with none.
   *
   * @param resources never opened, since a search names no files
   * @param later runs a task after {@link #KEPT_FOR}
   */
  public StoredMatchers(StoredDictionaries stored, ResourceLoader resources, Executor later) {

    this.stored = stored;
    this.resources = resources;
    this.later = later;
  }

  /**
   * Returns the present version of a dictionary, compiling it if need be.
   *
   * @throws IllegalArgumentException if it is missing or over the budget
   */
  public CompiledText get(String name, Rules matching) throws IOException {
    if (!matching.matchesCharacters() || !matching.files().isEmpty()) {
      throw new IllegalArgumentException(
          "a search matches a stored dictionary as words or substrings, and excludes no files; for anything else, name a filter that uses it");
    }
    Key key = new Key(name, matching);
    Kept found;
    synchronized (this) {
      found = kept.get(key);
    }
    if (found == null) {
      Searches user = new Searches();
      DictionarySource source =
          DictionarySource.ofStored(name, matching, RequestPatterns.exclusions(matching));
      found = new Kept(new LoadRequest(stored, user).open(source, resources), user);
      keep(key, found);
    }
    return (CompiledText) found.handle().get();
  }

  private synchronized void keep(Key key, Kept opened) {
    drop(key);
    if (kept.size() == MAX_KEPT) {
      drop(kept.keySet().iterator().next());
    }
    kept.put(key, opened);
    later.execute(() -> drop(key));
  }

  private synchronized void drop(Key key) {
    Kept dropped = kept.remove(key);
    if (dropped != null) {
      dropped.user().state = DictionaryUser.State.RETIRED;
    }
  }

  /** Lets go of the dictionaries that are not among these. */
  public synchronized void retain(Set<String> names) {
    List.copyOf(kept.keySet()).stream()
        .filter(key -> !names.contains(key.name()))
        .forEach(this::drop);
  }
}
