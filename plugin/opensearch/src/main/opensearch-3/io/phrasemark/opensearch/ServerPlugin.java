package io.phrasemark.opensearch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.opensearch.action.ActionRequest;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.core.action.ActionResponse;
import org.opensearch.core.common.io.stream.NamedWriteableRegistry;
import org.opensearch.core.xcontent.NamedXContentRegistry;
import org.opensearch.env.Environment;
import org.opensearch.env.NodeEnvironment;
import org.opensearch.plugins.Plugin;
import org.opensearch.repositories.RepositoriesService;
import org.opensearch.script.ScriptService;
import org.opensearch.threadpool.ThreadPool;
import org.opensearch.transport.client.Client;
import org.opensearch.watcher.ResourceWatcherService;

/** How OpenSearch 3 starts a plugin. */
abstract class ServerPlugin extends Plugin implements ServerRoutes {
  /** Returns the objects that the actions' constructors may ask for. */
  abstract List<Object> start(ClusterService cluster, ThreadPool threads);

  @Override
  public Collection<Object> createComponents(
      Client client,
      ClusterService cluster,
      ThreadPool threads,
      ResourceWatcherService watcher,
      ScriptService scripts,
      NamedXContentRegistry parsers,
      Environment environment,
      NodeEnvironment nodeEnvironment,
      NamedWriteableRegistry readers,
      IndexNameExpressionResolver resolver,
      Supplier<RepositoriesService> repositories) {
    return start(cluster, threads);
  }

  @Override
  public List<ActionHandler<? extends ActionRequest, ? extends ActionResponse>> getActions() {
    List<ActionHandler<? extends ActionRequest, ? extends ActionResponse>> handlers =
        new ArrayList<>();
    Actions.ALL.forEach((type, action) -> handlers.add(new ActionHandler<>(type, action)));
    return handlers;
  }
}
