package io.phrasemark.elasticsearch;

import io.phrasemark.server.HighlightRequest;
import io.phrasemark.server.NodeMemory;
import io.phrasemark.server.PatternCache;
import io.phrasemark.server.RequestBudget;
import io.phrasemark.server.elastic.FieldHighlighters;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.search.IndexSearcher;
import org.elasticsearch.ElasticsearchStatusException;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.index.shard.SearchOperationListener;
import org.elasticsearch.rest.RestStatus;
import org.elasticsearch.search.internal.SearchContext;
import org.elasticsearch.tasks.TaskCancelledException;
import org.jspecify.annotations.Nullable;

/**
 * Knows the searches that are running on a node's shards. The server tells a highlighter neither
 * when its search ends nor whether it may go on, and gives it a new cache for each inner hit and
 * bucket. But it tells a listener of each search, and the searcher is the same for all of those.
 */
final class RunningSearches implements SearchOperationListener {
  /** More requests than a node has threads for, so none is forgotten between two of its shards. */
  private static final int REMEMBERED_REQUESTS = 1024;

  private final NodeMemory memory;
  private final PatternCache patterns = new PatternCache();
  private final Map<IndexSearcher, Search> bySearcher = new ConcurrentHashMap<>();

  /**
   * The output of the latest requests, by the multi-search or else the task that coordinates each.
   * It outlives the shards' searches, as the output itself does.
   */
  private final Map<Object, AtomicLong> outputs =
      new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true);

  RunningSearches(NodeMemory memory) {
    this.memory = memory;
  }

  /** An aggregation fetches its top hits in this phase. */
  @Override
  public void onPreQueryPhase(SearchContext context) {
    startPhase(context);
  }

  @Override
  public void onPreFetchPhase(SearchContext context) {
    startPhase(context);
  }

  private void startPhase(SearchContext context) {
    IndexSearcher searcher = context.searcher();
    Search search = bySearcher.get(searcher);
    if (search == null) {
      Search started = new Search(context);
      context.addReleasable(
          () -> {
            bySearcher.remove(searcher);
            started.close();
          });
      bySearcher.put(searcher, started);
    } else {
      search.phaseStart = System.nanoTime();
    }
  }

  /**
   * Returns the highlighters of a searcher's search, or null if the server has not announced it.
   */
  @Nullable FieldHighlighters highlightersOf(IndexSearcher searcher) {
    Search search = bySearcher.get(searcher);
    return search == null ? null : search.highlighters();
  }

  /** Returns highlighters without a time limit, which the caller must close. */
  FieldHighlighters newHighlighters() {
    return new FieldHighlighters(new HighlightRequest(new RequestBudget(memory), patterns));
  }

  private AtomicLong outputOf(SearchContext context) {
    Object request = MultiSearchMarker.current(context.indexShard().getThreadPool());
    if (request == null) {
      if (context.getTask() == null || !context.getTask().getParentTaskId().isSet()) {
        return new AtomicLong();
      }
      request = context.getTask().getParentTaskId();
    }
    synchronized (outputs) {
      if (outputs.size() > REMEMBERED_REQUESTS) {
        outputs.remove(outputs.keySet().iterator().next());
      }
      return outputs.computeIfAbsent(request, key -> new AtomicLong());
    }
  }

  /** One search on one shard. Most highlight nothing, so the rest is made on demand. */
  private final class Search {
    private final SearchContext context;
    private volatile long phaseStart = System.nanoTime();
    private @Nullable FieldHighlighters highlighters;

    Search(SearchContext context) {
      this.context = context;
    }

    synchronized FieldHighlighters highlighters() {
      if (highlighters == null) {
        RequestBudget budget = new RequestBudget(memory, this::isOutOfTime, outputOf(context), 1);
        highlighters = new FieldHighlighters(new HighlightRequest(budget, patterns));
      }
      return highlighters;
    }

    private boolean isOutOfTime() {
      if (context.isCancelled()) {
        throw new TaskCancelledException("cancelled while highlighting");
      }
      TimeValue timeout = context.timeout();
      // As in the query phase, a scroll has no time limit.
      if (timeout == null
          || timeout.millis() < 0
          || context.scrollContext() != null
          || System.nanoTime() - phaseStart <= timeout.nanos()) {
        return false;
      }
      if (!context.request().allowPartialSearchResults()) {
        throw new ElasticsearchStatusException(
            "phrasemark: highlighting took longer than the search's [timeout] of {}",
            RestStatus.GATEWAY_TIMEOUT,
            timeout);
      }
      if (context.queryResult() != null) {
        context.queryResult().searchTimedOut(true);
      }
      return true;
    }

    synchronized void close() {
      if (highlighters != null) {
        highlighters.close();
      }
    }
  }
}
