package io.phrasemark.solr;

import io.phrasemark.analysis.PhrasemarkCharFilterFactory;
import io.phrasemark.solr.dictionaries.CoreDictionaries;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.util.ResourceLoader;

/**
 * {@code <charFilter name="phrasemark"/>}: the library's {@link PhrasemarkCharFilterFactory},
 * confined to the configset and with options that survive a rewrite of the schema.
 */
public final class SolrCharFilterFactory extends SchemaCharFilterFactory {
  /** The SPI name. */
  public static final String NAME = "phrasemark";

  /** Takes the attributes of the schema's element. */
  public SolrCharFilterFactory(Map<String, String> args) {
    super(args);
  }

  /** Only for the service loader, which needs it to exist. */
  public SolrCharFilterFactory() {}

  @Override
  CharFilterFactory load(Map<String, String> options, ResourceLoader loader) throws IOException {
    return CoreDictionaries.of(loader).charFilter(options);
  }
}
