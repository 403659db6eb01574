package io.phrasemark.elasticsearch;

import org.elasticsearch.action.ActionListener;
import org.elasticsearch.action.ActionRequest;
import org.elasticsearch.action.ActionResponse;
import org.elasticsearch.action.support.ActionFilter;
import org.elasticsearch.action.support.ActionFilterChain;
import org.elasticsearch.tasks.Task;

/** How Elasticsearch, and OpenSearch up to 3.3, let a plugin see each action. */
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
      ActionListener<A> listener,
      ActionFilterChain<Q, A> chain) {
    filter(task, action, request, listener, chain);
  }
}
