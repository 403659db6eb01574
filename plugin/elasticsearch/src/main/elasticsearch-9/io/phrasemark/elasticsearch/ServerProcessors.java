package io.phrasemark.elasticsearch;

import org.elasticsearch.ingest.Processor;

/** How Elasticsearch 9 asks for a processor. */
final class ServerProcessors {
  private ServerProcessors() {}

  static Processor.Factory factory(Processors processors) {
    return (factories, tag, description, config, project) ->
        processors.create(tag, description, config);
  }
}
