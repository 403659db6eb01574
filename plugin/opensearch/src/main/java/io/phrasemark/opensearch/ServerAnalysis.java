package io.phrasemark.opensearch;

import java.io.IOException;
import java.util.stream.Stream;
import org.opensearch.Version;
import org.opensearch.cluster.ClusterState;
import org.opensearch.cluster.metadata.IndexAbstraction;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.analysis.AnalysisRegistry;
import org.opensearch.index.analysis.IndexAnalyzers;

/** How OpenSearch finds indices and builds analyzers. */
final class ServerAnalysis {
  private ServerAnalysis() {}

  /** Returns settings that say that this version of the server made the index. */
  static Settings.Builder ofNewIndex() {
    return Settings.builder().put(IndexMetadata.SETTING_VERSION_CREATED, Version.CURRENT);
  }

  /** Returns the indices behind a name. */
  static Stream<IndexMetadata> indices(ClusterState state, IndexAbstraction named) {
    return named.getIndices().stream();
  }

  static IndexAnalyzers build(AnalysisRegistry registry, IndexSettings index) throws IOException {
    return registry.build(index);
  }
}
