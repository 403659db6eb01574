package io.phrasemark.opensearch;

import java.nio.file.Path;
import org.opensearch.env.Environment;
import org.opensearch.lucene.analysis.miscellaneous.DisableGraphAttribute;

/** What is particular to OpenSearch 3. */
final class Compatibility {
  static final Class<DisableGraphAttribute> DISABLE_GRAPH = DisableGraphAttribute.class;

  private Compatibility() {}

  static Path configFolder(Environment environment) {
    return environment.configDir();
  }
}
