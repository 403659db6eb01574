package io.phrasemark.elasticsearch;

import org.elasticsearch.ingest.Processor;

/** How Elasticsearch 8 asks for a processor. */
final class ServerProcessors {
  private ServerProcessors() {}

  static Processor.Factory factory(Processors processors) {
    return (factories, tag, description, config) -> processors.create(tag, description, config);
  }
}
