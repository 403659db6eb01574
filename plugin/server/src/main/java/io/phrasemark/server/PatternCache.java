package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.query.HitSource;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The compiled patterns that a node's running requests use. The shards of one request all bring the
 * same ones, and the first compiles them while the others wait. Thread-safe.
 */
@InternalApi
public final class PatternCache {
  private final Map<RequestPatterns, Entry> entries = new HashMap<>();

  /** Returns the entry for some patterns, which must be released once. */
  synchronized Entry use(RequestPatterns patterns, NodeMemory node) {
    Entry entry = entries.computeIfAbsent(patterns, key -> new Entry(key, node));
    entry.users++;
    return entry;
  }

  synchronized void release(Entry entry) {
    assert entry.users > 0;
    if (--entry.users == 0) {
      entries.remove(entry.patterns);
      entry.budget.close();
    }
  }

  /** Patterns with the memory that they are counted against. */
  static final class Entry {
    private final RequestPatterns patterns;
    private final RequestBudget budget;

    /** Guarded by the cache, so that nobody waits there for a compilation. */
    private int users;

    private @Nullable HitSource source;

    private Entry(RequestPatterns patterns, NodeMemory node) {
      this.patterns = patterns;
      this.budget = new RequestBudget(node);
    }

    synchronized HitSource source() {
      if (source == null) {
        source = patterns.compile(budget);
      }
      return source;
    }

    long bytesUsed() {
      return budget.bytesUsed();
    }
  }
}
