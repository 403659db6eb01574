package io.phrasemark.elasticsearch;

import java.util.Map;
import org.elasticsearch.ingest.Processor;
import org.jspecify.annotations.Nullable;

/** The plugin's ingest processors. */
record Processors(NodeDictionaries node, IndexingRequests requests) {
  Map<String, Processor.Factory> byType() {
    return Map.of(PhrasemarkPlugin.TYPE, ServerProcessors.factory(this));
  }

  Processor create(@Nullable String tag, @Nullable String description, Map<String, Object> config) {
    return new ProcessorAdapter(tag, description, config, node.forProcessor(config), requests);
  }
}
