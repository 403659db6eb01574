package io.phrasemark.opensearch;

import java.nio.file.Path;
import org.apache.lucene.analysis.miscellaneous.DisableGraphAttribute;
import org.opensearch.env.Environment;

/** What is particular to OpenSearch 2. */
final class Compatibility {
  static final Class<DisableGraphAttribute> DISABLE_GRAPH = DisableGraphAttribute.class;

  private Compatibility() {}

  static Path configFolder(Environment environment) {
    return environment.configFile();
  }
}
