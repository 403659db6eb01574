package io.phrasemark.elasticsearch;

import java.util.UUID;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.ActionResponse;
import org.elasticsearch.action.search.MultiSearchRequest;
import org.elasticsearch.action.support.ActionFilterChain;
import org.elasticsearch.action.support.ContextPreservingActionListener;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.tasks.Task;
import org.elasticsearch.threadpool.ThreadPool;
import org.jspecify.annotations.Nullable;

/**
 * Tells the shards which searches belong to one multi-search. Their fragments are all held until
 * the last is done, so they must share a budget, but a shard's task names only its own search.
 */
final class MultiSearchMarker implements ServerFilter {
  /** The server passes a thread's headers on with each request that the thread causes. */
  private static final String HEADER = "phrasemark.multi_search";

  private final ThreadContext context;

  MultiSearchMarker(ThreadPool threads) {
    context = threads.getThreadContext();
  }

  /** Returns the id of the multi-search that this thread works for, if it does. */
  static @Nullable String current(ThreadPool threads) {
    return threads.getThreadContext().getHeader(HEADER);
  }

  @Override
  public <Q extends ActionRequest, A extends ActionResponse> void filter(
      Task task,
      String action,
      Q request,
      ActionListener<A> listener,
      ActionFilterChain<Q, A> chain) {
    if (!(request instanceof MultiSearchRequest) || context.getHeader(HEADER) != null) {
      chain.proceed(task, action, request, listener);
      return;
    }
    // Neither the caller nor its listener may keep the header for their later searches.
    ActionListener<A> unmarked =
        ContextPreservingActionListener.wrapPreservingContext(listener, context);
    ThreadContext.StoredContext before =
        context.newRestorableContext(/* preserveResponseHeaders= */ true).get();
    try {
      context.putHeader(HEADER, UUID.randomUUID().toString());
      chain.proceed(task, action, request, unmarked);
    } finally {
      before.close();
    }
  }
}
