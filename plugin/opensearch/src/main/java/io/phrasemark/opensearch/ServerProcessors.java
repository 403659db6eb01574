package io.phrasemark.opensearch;

import org.opensearch.ingest.Processor;

/** How OpenSearch asks for a processor. */
final class ServerProcessors {
  private ServerProcessors() {}

  static Processor.Factory factory(Processors processors) {
    return (factories, tag, description, config) -> processors.create(tag, description, config);
  }
}
