package io.phrasemark.solr;

import io.phrasemark.analysis.PhrasemarkFilterFactory;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;

/**
 * {@code <filter name="phrasemark"/>}: the library's {@link PhrasemarkFilterFactory}, confined to
 * the configset and with options that survive a rewrite of the schema.
 */
public final class SolrTokenFilterFactory extends TokenFilterFactory
    implements ResourceLoaderAware {
  /** The SPI name. */
  public static final String NAME = "phrasemark";

  private final PhrasemarkFilterFactory library;

  /** Takes the attributes of the schema's element. */
  public SolrTokenFilterFactory(Map<String, String> args) {
    super(SchemaAttributes.escape(args));
    library = new PhrasemarkFilterFactory(SchemaAttributes.unescape(args));
  }

  /** Only for the service loader, which needs it to exist. */
  public SolrTokenFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    library.inform(ConfigsetLoader.confine(loader));
  }

  @Override
  public TokenStream create(TokenStream input) {
    return library.create(input);
  }

  PhrasemarkFilterFactory library() {
    return library;
  }
}
