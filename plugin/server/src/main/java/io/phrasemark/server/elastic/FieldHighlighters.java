package io.phrasemark.server.elastic;

import io.phrasemark.server.HighlightRequest;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.lucene.search.Query;

/**
 * The field highlighters of one search on one shard. The server fetches each inner hit and each
 * bucket's top hits on their own, but what a highlighter has looked up is counted until the search
 * ends, so one must serve them all. Thread-safe: each thread gets highlighters of its own.
 */
public final class FieldHighlighters implements AutoCloseable {
  private record Key(Thread thread, Object listing, String field) {}

  private record Kept(Query query, FieldAnswers highlighter) {}

  private final HighlightRequest request;
  private final Map<Key, Kept> latest = new ConcurrentHashMap<>();

  /** Starts without any. Closing this closes the request. */
  public FieldHighlighters(HighlightRequest request) {
    this.request = request;
  }

  /**
   * Returns this thread's highlighter for a field. Only that of the latest query is kept, since a
   * percolator brings another query for each hit.
   *
   * @param listing the part of the request that asks for the field and gives its options
   */
  @SuppressWarnings("ReferenceEquality")
  public FieldAnswers get(
      Object listing,
      String field,
      Query query,
      Function<HighlightRequest, FieldAnswers> compiler) {
    Key key = new Key(Thread.currentThread(), listing, field);
    Kept kept = latest.get(key);
    if (kept == null || kept.query() != query) {
      kept = new Kept(query, compiler.apply(request));
      latest.put(key, kept);
    }
    return kept.highlighter();
  }

  @Override
  public void close() {
    request.close();
  }
}
