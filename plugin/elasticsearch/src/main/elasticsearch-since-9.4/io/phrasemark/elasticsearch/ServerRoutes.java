package io.phrasemark.elasticsearch;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.elasticsearch.cluster.node.DiscoveryNodes;
import org.elasticsearch.features.NodeFeature;
import org.elasticsearch.plugins.ActionPlugin;
import org.elasticsearch.rest.RestHandler;

/** How Elasticsearch from 9.4 on asks for a plugin's routes. */
interface ServerRoutes extends ActionPlugin {
  List<RestHandler> routes();

  @Override
  default List<RestHandler> getRestHandlers(
      RestHandlersServices services,
      Supplier<DiscoveryNodes> nodes,
      Predicate<NodeFeature> features) {
    return routes();
  }
}
