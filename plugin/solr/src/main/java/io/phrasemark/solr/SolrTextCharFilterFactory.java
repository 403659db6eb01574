package io.phrasemark.solr;

import io.phrasemark.analysis.PhrasemarkTextCharFilterFactory;
import java.io.Reader;
import java.util.Map;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.util.ResourceLoader;

/**
 * {@code <charFilter name="phrasemarkText"/>}: the library's {@link
 * PhrasemarkTextCharFilterFactory}, made to work on Solr's analysis screen too.
 */
public final class SolrTextCharFilterFactory extends SchemaCharFilterFactory {
  /** The SPI name. */
  public static final String NAME = "phrasemarkText";

  /** Takes the attributes of the schema's element. */
  public SolrTextCharFilterFactory(Map<String, String> args) {
    super(args);
  }

  /** Only for the service loader, which needs it to exist. */
  public SolrTextCharFilterFactory() {}

  @Override
  CharFilterFactory load(Map<String, String> options, ResourceLoader loader) {
    return new PhrasemarkTextCharFilterFactory(options);
  }

  @Override
  Reader prepare(Reader input) {
    return AnalysisScreen.record(input);
  }
}
