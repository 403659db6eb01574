package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.query.HitSource;
import io.phrasemark.internal.query.QueryHitSource;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.lucene.search.Query;

/**
 * What the fields and documents of one request share on one shard: its budget, and what it has
 * compiled. Thread-safe.
 */
@InternalApi
public final class HighlightRequest implements AutoCloseable {
  private final RequestBudget budget;

  /** By identity, since names belong to the very objects in a query, and then by options. */
  private final IdentityHashMap<Query, Map<Object, QueryHitSource>> queries =
      new IdentityHashMap<>();

  private final PatternCache cache;
  private final Map<RequestPatterns, PatternCache.Entry> patterns = new HashMap<>();

  /** Starts a request. Closing it closes the budget. */
  public HighlightRequest(RequestBudget budget, PatternCache cache) {
    this.cache = cache;
    this.budget = budget;
  }

  /** Returns the request's memory and time. */
  public RequestBudget budget() {
    return budget;
  }

  /**
   * Returns a query, taken apart only the first time.
   *
   * @param options equal for all the fields that would compile it alike
   */
  public synchronized QueryHitSource compiled(
      Query query, Object options, Supplier<QueryHitSource> compiler) {
    return queries
        .computeIfAbsent(query, unseen -> new HashMap<>())
        .computeIfAbsent(
            options,
            key -> {
              QueryHitSource source = compiler.get();
              try (RequestBudget.Work work = budget.startWork()) {
                work.retain(source.bytesUsed());
              }
              return source;
            });
  }

  /** Returns patterns, compiled only the first time. */
  public synchronized HitSource compiled(RequestPatterns wanted) {
    PatternCache.Entry entry = patterns.get(wanted);
    if (entry == null) {
      entry = cache.use(wanted, budget.node());
      patterns.put(wanted, entry);
      entry.source();
      budget.addShared(entry.bytesUsed());
    }
    return entry.source();
  }

  @Override
  public synchronized void close() {
    patterns.values().forEach(cache::release);
    patterns.clear();
    budget.close();
  }
}
