package io.phrasemark.opensearch;

import io.phrasemark.server.elastic.EntityProcessor;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.opensearch.ingest.AbstractProcessor;
import org.opensearch.ingest.ConfigurationUtils;
import org.opensearch.ingest.IngestDocument;

/** The ingest processor. */
final class ProcessorAdapter extends AbstractProcessor {
  private final EntityProcessor processor;

  ProcessorAdapter(
      @Nullable String tag,
      @Nullable String description,
      Map<String, Object> config,
      Path configFolder) {
    super(tag, description);
    try {
      processor = new EntityProcessor(config, configFolder);
    } catch (IllegalArgumentException e) {
      throw ConfigurationUtils.newConfigurationException(
          PhrasemarkPlugin.TYPE, tag, null, e.getMessage());
    }
    // The server refuses whatever options a processor leaves in the map.
    config.clear();
  }

  @Override
  public IngestDocument execute(IngestDocument document) {
    processor
        .process(document.getFieldValue(processor.field(), Object.class, true))
        .forEach(document::setFieldValue);
    return document;
  }

  @Override
  public String getType() {
    return PhrasemarkPlugin.TYPE;
  }
}
