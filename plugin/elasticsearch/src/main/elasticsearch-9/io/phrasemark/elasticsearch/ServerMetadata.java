package io.phrasemark.elasticsearch;

import java.util.Map;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.ProjectId;
import org.elasticsearch.cluster.metadata.ProjectMetadata;
import org.elasticsearch.cluster.routing.RoutingTable;
import org.elasticsearch.ingest.PipelineConfiguration;

/** Where Elasticsearch 9 keeps indices, templates, pipelines and stored dictionaries. */
final class ServerMetadata {
  private ServerMetadata() {}

  static ProjectMetadata of(ClusterState state) {
    return state.metadata().getProject(ProjectId.DEFAULT);
  }

  static RoutingTable routing(ClusterState state) {
    return state.routingTable(ProjectId.DEFAULT);
  }

  static Map<String, Object> config(PipelineConfiguration pipeline) {
    return pipeline.getConfig();
  }
}
