package io.phrasemark.solr;

import io.phrasemark.analysis.PhrasemarkCharFilterFactory;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;

/**
 * {@code <charFilter name="phrasemark"/>}: the library's {@link PhrasemarkCharFilterFactory},
 * confined to the configset and with options that survive a rewrite of the schema.
 */
public final class SolrCharFilterFactory extends CharFilterFactory implements ResourceLoaderAware {
  /** The SPI name. */
  public static final String NAME = "phrasemark";

  private final PhrasemarkCharFilterFactory library;

  /** Takes the attributes of the schema's element. */
  public SolrCharFilterFactory(Map<String, String> args) {
    super(SchemaAttributes.escape(args));
    library = new PhrasemarkCharFilterFactory(SchemaAttributes.unescape(args));
  }

  /** Only for the service loader, which needs it to exist. */
  public SolrCharFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    library.inform(ConfigsetLoader.confine(loader));
  }

  @Override
  public Reader create(Reader input) {
    return library.create(input);
  }

  @Override
  public Reader normalize(Reader input) {
    return library.normalize(input);
  }

  PhrasemarkCharFilterFactory library() {
    return library;
  }
}
