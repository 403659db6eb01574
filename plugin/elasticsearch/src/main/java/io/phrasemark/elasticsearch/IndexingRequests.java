package io.phrasemark.elasticsearch;

import io.phrasemark.server.IndexingBudget;
import io.phrasemark.server.NodeMemory;
import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.ActionResponse;
import org.elasticsearch.action.bulk.BulkRequest;
import org.elasticsearch.action.ingest.SimulatePipelineRequest;
import org.elasticsearch.action.support.ActionFilterChain;
import org.elasticsearch.action.support.ContextPreservingActionListener;
import org.elasticsearch.common.util.concurrent.ThreadContext;
import org.elasticsearch.tasks.Task;

/**
 * Gives each request that runs pipelines a budget. The server holds what a processor writes until
 * the whole request is answered, but tells the processor neither of the request nor of its end.
 */
final class IndexingRequests implements ServerFilter {
  private static final String BUDGET = IndexingBudget.class.getName();

  private final ThreadContext context;
  private final NodeMemory memory;

  IndexingRequests(ThreadContext context, NodeMemory memory) {
    this.context = context;
    this.memory = memory;
  }

  /**
   * Returns the budget of this thread's request, or else one that counts only while it is spent.
   */
  IndexingBudget current() {
    IndexingBudget budget = context.getTransient(BUDGET);
    if (budget == null) {
      budget = new IndexingBudget(memory);
      budget.close();
    }
    return budget;
  }

  /** A single document is indexed as a bulk of one, and so are those of a reindexing. */
  @Override
  public <Q extends ActionRequest, A extends ActionResponse> void filter(
      Task task,
      String action,
      Q request,
      ActionListener<A> listener,
      ActionFilterChain<Q, A> chain) {
    boolean runsPipelines =
        request instanceof BulkRequest || request instanceof SimulatePipelineRequest;
    if (!runsPipelines || context.getTransient(BUDGET) != null) {
      chain.proceed(task, action, request, listener);
      return;
    }
    // Neither the caller nor its listener may keep the budget for their later requests.
    ActionListener<A> outside =
        ContextPreservingActionListener.wrapPreservingContext(listener, context);
    ThreadContext.StoredContext before =
        context.newRestorableContext(/* preserveResponseHeaders= */ true).get();
    try {
      IndexingBudget budget = new IndexingBudget(memory);
      context.putTransient(BUDGET, budget);
      chain.proceed(task, action, request, ActionListener.runAfter(outside, budget::close));
    } finally {
      before.close();
    }
  }
}
