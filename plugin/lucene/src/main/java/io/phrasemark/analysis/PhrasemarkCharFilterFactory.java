package io.phrasemark.analysis;

import io.phrasemark.internal.config.CharFilterOptions;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.options.Options;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import java.io.IOException;
import java.io.Reader;
import java.util.Map;
import org.apache.lucene.analysis.CharFilterFactory;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/**
 * Factory for {@link PhrasemarkCharFilter}, with the SPI name {@value #NAME}. The manual's page on
 * options describes each.
 *
 * <pre>{@code
 * <charFilter name="phrasemark" dictionary="places.tsv" mode="tag"/>
 * <charFilter name="phrasemark" mapping="mapping-FoldToASCII.txt"/>
 * }</pre>
 *
 * <p>Factories that load the same files share one compiled copy.
 */
public final class PhrasemarkCharFilterFactory extends CharFilterFactory
    implements ResourceLoaderAware {
  /** The SPI name. */
  public static final String NAME = "phrasemark";

  private final CharFilterOptions options;
  private final Template template;
  private volatile @Nullable PhraseMatcher matcher;

  /**
   * Makes a factory, and takes its options out of the map.
   *
   * @throws IllegalArgumentException if an option or value is unknown
   */
  public PhrasemarkCharFilterFactory(Map<String, String> args) {
    super(args);
    options = CharFilterOptions.read(Options.camelCase(args));
    template = options.template() == null ? Template.LABEL : Template.parse(options.template());
    args.clear();
  }

  /** Exists for the service loader only, and always fails. */
  public PhrasemarkCharFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader resources) throws IOException {
    matcher = PhraseMatcher.of(options.source().load(resources, EntryAnalyzer.NONE));
  }

  /**
   * Returns the compiled dictionary.
   *
   * @throws IllegalStateException before {@link #inform(ResourceLoader)} has loaded it
   */
  public PhraseMatcher matcher() {
    return PhrasemarkFilterFactory.loaded(matcher);
  }

  @Override
  public Reader create(Reader input) {
    return new PhrasemarkCharFilter(input, matcher(), options.overlaps(), template);
  }

  /** Mapping rules also apply to wildcard and prefix queries, as they do in Lucene's filter. */
  @Override
  public Reader normalize(Reader input) {
    return options.source().isMapping() ? create(input) : input;
  }
}
