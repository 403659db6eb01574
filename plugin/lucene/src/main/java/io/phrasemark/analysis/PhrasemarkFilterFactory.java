package io.phrasemark.analysis;

import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.config.EntryChain;
import io.phrasemark.internal.config.TokenFilterOptions;
import io.phrasemark.internal.options.Options;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.analysis.TokenFilterFactory;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.jspecify.annotations.Nullable;

/**
 * Factory for {@link PhrasemarkFilter}, with the SPI name {@value #NAME}. The manual's page on
 * options describes each.
 *
 * <pre>{@code
 * <tokenizer name="standard"/>
 * <filter name="porterStem"/>
 * <filter name="phrasemark" dictionary="places.tsv" mode="tag" filterFactories="porterStem"/>
 * }</pre>
 *
 * <p>Factories that load the same files, analysed to the same words, share one compiled copy.
 */
public final class PhrasemarkFilterFactory extends TokenFilterFactory
    implements ResourceLoaderAware {
  /** The SPI name. */
  public static final String NAME = "phrasemark";

  private final EntryChain entryChain;
  private final TokenFilterOptions options;
  private volatile @Nullable Compiled compiled;

  /**
   * Makes a factory, and takes its options out of the map.
   *
   * @throws IllegalArgumentException if an option or value is unknown
   */
  public PhrasemarkFilterFactory(Map<String, String> args) {
    super(args);
    Options given = Options.camelCase(args);
    entryChain = new EntryChain(given);
    options = TokenFilterOptions.read(given);
    args.clear();
  }

  /** Exists for the service loader only, and always fails. */
  public PhrasemarkFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader resources) throws IOException {
    try (EntryAnalyzer analysis = entryChain.open(resources, options.source().rules())) {
      compiled = options.source().load(resources, analysis);
    }
  }

  /**
   * Returns whether {@code match} is {@code words} or {@code substring}, and not {@code tokens}.
   */
  public boolean matchesCharacters() {
    return options.source().rules().matchesCharacters();
  }

  /**
   * Returns the dictionary, compiled for tokens.
   *
   * @throws IllegalStateException before {@link #inform(ResourceLoader)} has loaded it, or if the
   *     filter {@linkplain #matchesCharacters matches characters}
   */
  public TokenDictionary tokenDictionary() {
    if (matchesCharacters()) {
      throw new IllegalStateException("this filter matches characters: ask for its matcher()");
    }
    return TokenDictionary.of(loaded(compiled));
  }

  /**
   * Returns the dictionary, compiled for characters.
   *
   * @throws IllegalStateException before {@link #inform(ResourceLoader)} has loaded it, or unless
   *     the filter {@linkplain #matchesCharacters matches characters}
   */
  public PhraseMatcher matcher() {
    if (!matchesCharacters()) {
      throw new IllegalStateException("this filter matches tokens: ask for its tokenDictionary()");
    }
    return PhraseMatcher.of(loaded(compiled));
  }

  static <T> T loaded(@Nullable T dictionary) {
    if (dictionary == null) {
      throw new IllegalStateException("inform(ResourceLoader) must load the dictionary first");
    }
    return dictionary;
  }

  @Override
  public TokenStream create(TokenStream input) {
    Compiled dictionary = loaded(compiled);
    PhrasemarkFilter tagged = PhrasemarkFilter.of(input, options.tagging(), () -> dictionary);
    return options.finish(tagged, tagged::currentEntry);
  }
}
