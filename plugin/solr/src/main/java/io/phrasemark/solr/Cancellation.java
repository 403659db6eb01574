package io.phrasemark.solr;

import org.apache.lucene.search.TotalHitCountCollector;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ShardParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.CancellableQueryTracker;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.CancellableCollector;
import org.jspecify.annotations.Nullable;

/**
 * Lets {@code /tasks/cancel} reach a shard while it highlights. Solr cancels a query through the
 * collector that is listed under its id, and lists one only while it searches. This takes that
 * place afterwards, and collects nothing.
 */
final class Cancellation extends CancellableCollector implements AutoCloseable {
  private final CancellableQueryTracker tracker;

  /** Null unless the query can be cancelled; the tracker then ignores it. */
  private final @Nullable String queryId;

  private volatile boolean requested;

  private Cancellation(CancellableQueryTracker tracker, @Nullable String queryId) {
    super(new TotalHitCountCollector());
    this.tracker = tracker;
    this.queryId = queryId;
  }

  /** Listens for a request's cancellation until it is closed. */
  static Cancellation listen(SolrQueryRequest request) {
    SolrParams params = request.getParams();
    boolean cancellable = params.getBool(CommonParams.IS_QUERY_CANCELLABLE, false);
    Cancellation cancellation =
        new Cancellation(
            request.getCore().getCancellableQueryTracker(),
            cancellable ? params.get(ShardParams.QUERY_ID) : null);
    cancellation.tracker.addShardLevelActiveQuery(cancellation.queryId, cancellation);
    return cancellation;
  }

  @Override
  public void cancel() {
    requested = true;
  }

  boolean isRequested() {
    return requested;
  }

  @Override
  public void close() {
    tracker.removeCancellableQuery(queryId);
  }
}
