package io.phrasemark.solr;

import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.solr.dictionaries.CoreDictionaries;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;

/**
 * {@code <filter name="phrasemark"/>}: the library's {@link PhrasemarkFilterFactory}, confined to
 * the configset and with options that survive a rewrite of the schema.
 */
public final class SolrTokenFilterFactory extends SchemaTokenFilterFactory {
  /** The SPI name. */
  public static final String NAME = "phrasemark";

  /** Takes the attributes of the schema's element. */
  public SolrTokenFilterFactory(Map<String, String> args) {
    super(args);
  }

  /** Only for the service loader, which needs it to exist. */
  public SolrTokenFilterFactory() {}

  @Override
  TokenFilterFactory load(Map<String, String> options, ResourceLoader loader) throws IOException {
    return CoreDictionaries.of(loader).tokenFilter(options);
  }

  @Override
  TokenStream filter(TokenStream input) {
    return AnalysisScreen.filter(input, get()::create);
  }
}
