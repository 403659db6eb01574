package io.phrasemark.opensearch;

import org.opensearch.action.ActionRequest;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.action.support.ActionFilterChain;
import org.opensearch.action.support.ActionRequestMetadata;
import org.opensearch.core.action.ActionListener;
import org.opensearch.core.action.ActionResponse;
import org.opensearch.tasks.Task;

/** How OpenSearch from 3.4 on lets a plugin see each action. */
interface ServerFilter extends ActionFilter {
  <Q extends ActionRequest, A extends ActionResponse> void filter(
      Task task,
      String action,
      Q request,
      ActionListener<A> listener,
      ActionFilterChain<Q, A> chain);

  /** Last, so that security has had its say, and no other filter replaces the thread's context. */
  @Override
  default int order() {
    return Integer.MAX_VALUE;
  }

  @Override
  default <Q extends ActionRequest, A extends ActionResponse> void apply(
      Task task,
      String action,
      Q request,
      ActionRequestMetadata<Q, A> metadata,
      ActionListener<A> listener,
      ActionFilterChain<Q, A> chain) {
    filter(task, action, request, listener, chain);
  }
}
