package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.DictionaryAccess;
import io.phrasemark.server.elastic.EntityProcessor;
import java.util.Map;
import org.elasticsearch.ingest.AbstractProcessor;
import org.elasticsearch.ingest.ConfigurationUtils;
import org.elasticsearch.ingest.IngestDocument;
import org.jspecify.annotations.Nullable;

/** The ingest processor. */
final class ProcessorAdapter extends AbstractProcessor {
  private final EntityProcessor processor;
  private final IndexingRequests requests;

  ProcessorAdapter(
      @Nullable String tag,
      @Nullable String description,
      Map<String, Object> config,
      DictionaryAccess access,
      IndexingRequests requests) {
    super(tag, description);
    this.requests = requests;
    try {
      processor = new EntityProcessor(config, access);
    } catch (IllegalArgumentException e) {
      throw ConfigurationUtils.newConfigurationException(
          PhrasemarkPlugin.TYPE, tag, null, e.getMessage());
    }
    // The server refuses whatever options a processor leaves in the map.
    config.clear();
  }

  @Override
  public IngestDocument execute(IngestDocument document) {
    requests
        .current()
        .spend(
            budget ->
                processor.process(
                    document.getSourceAndMetadata(), document.getIngestMetadata(), budget))
        .forEach(document::setFieldValue);
    return document;
  }

  @Override
  public String getType() {
    return PhrasemarkPlugin.TYPE;
  }
}
