package io.phrasemark.elasticsearch;

import java.nio.file.Path;
import org.elasticsearch.ingest.Processor;

/** What is particular to Elasticsearch 9. */
final class Compatibility {
  private Compatibility() {}

  static Processor.Factory processorFactory(Path configFolder) {
    return (factories, tag, description, config, project) ->
        new ProcessorAdapter(tag, description, config, configFolder);
  }
}
