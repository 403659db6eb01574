package io.phrasemark.elasticsearch;

import java.util.Map;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.Metadata;
import org.elasticsearch.cluster.routing.RoutingTable;
import org.elasticsearch.ingest.PipelineConfiguration;

/** Where Elasticsearch 8 keeps indices, templates, pipelines and stored dictionaries. */
final class ServerMetadata {
  private ServerMetadata() {}

  static Metadata of(ClusterState state) {
    return state.metadata();
  }

  static RoutingTable routing(ClusterState state) {
    return state.routingTable();
  }

  static Map<String, Object> config(PipelineConfiguration pipeline) {
    return pipeline.getConfig();
  }
}
