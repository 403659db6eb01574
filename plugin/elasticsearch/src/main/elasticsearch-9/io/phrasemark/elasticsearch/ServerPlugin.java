package io.phrasemark.elasticsearch;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.threadpool.ThreadPool;

/** How Elasticsearch 9 starts a plugin. */
abstract class ServerPlugin extends Plugin implements ServerRoutes {
  /** Returns the objects that the actions' constructors may ask for. */
  abstract List<Object> start(ClusterService cluster, ThreadPool threads);

  @Override
  public Collection<?> createComponents(PluginServices services) {
    return start(services.clusterService(), services.threadPool());
  }

  @Override
  public List<ActionHandler> getActions() {
    List<ActionHandler> handlers = new ArrayList<>();
    Actions.ALL.forEach((type, action) -> handlers.add(new ActionHandler(type, action)));
    return handlers;
  }
}
