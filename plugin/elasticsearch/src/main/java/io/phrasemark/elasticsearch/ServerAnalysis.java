package io.phrasemark.elasticsearch;

import java.io.IOException;
import java.util.stream.Stream;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.IndexAbstraction;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexService.IndexCreationContext;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.IndexVersion;
import org.elasticsearch.index.analysis.AnalysisRegistry;
import org.elasticsearch.index.analysis.IndexAnalyzers;

/** How Elasticsearch finds indices and builds analyzers. */
final class ServerAnalysis {
  private ServerAnalysis() {}

  /** Returns settings that say that this version of the server made the index. */
  static Settings.Builder ofNewIndex() {
    return Settings.builder().put(IndexMetadata.SETTING_VERSION_CREATED, IndexVersion.current());
  }

  /** Returns the indices behind a name. */
  static Stream<IndexMetadata> indices(ClusterState state, IndexAbstraction named) {
    return named.getIndices().stream().map(ServerMetadata.of(state)::index);
  }

  static IndexAnalyzers build(AnalysisRegistry registry, IndexSettings index) throws IOException {
    return registry.build(IndexCreationContext.METADATA_VERIFICATION, index);
  }
}
