package io.phrasemark.opensearch;

import java.util.Map;
import org.opensearch.cluster.ClusterState;
import org.opensearch.cluster.metadata.Metadata;
import org.opensearch.cluster.routing.RoutingTable;
import org.opensearch.ingest.PipelineConfiguration;

/** Where OpenSearch keeps indices, templates, pipelines and stored dictionaries. */
final class ServerMetadata {
  private ServerMetadata() {}

  static Metadata of(ClusterState state) {
    return state.metadata();
  }

  static RoutingTable routing(ClusterState state) {
    return state.routingTable();
  }

  static Map<String, Object> config(PipelineConfiguration pipeline) {
    return pipeline.getConfigAsMap();
  }
}
