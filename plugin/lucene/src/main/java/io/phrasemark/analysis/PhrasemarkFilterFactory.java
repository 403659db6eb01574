package io.phrasemark.analysis;

import io.phrasemark.InternalApi;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.EntryChain;
import io.phrasemark.internal.config.MatchingOptions;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.spread.SpreadFilter;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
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
 * <p>Factories that load the same entries, analysed to the same words, share one compiled copy.
 */
public final class PhrasemarkFilterFactory extends TokenFilterFactory
    implements ResourceLoaderAware {
  /** The SPI name. */
  public static final String NAME = "phrasemark";

  private record Settings(
      DictionarySource source,
      Mode mode,
      Overlaps overlaps,
      Gaps gaps,
      int maxBuffered,
      boolean spread) {

    static Settings of(Options options) {
      DictionarySource source = new DictionarySource(options, MatchingOptions.TOKENS_FIRST);
      Mode mode = options.choice("mode", Mode.TAG);
      Overlaps overlaps = options.choice("overlaps", mode.defaultOverlaps());
      if (mode == Mode.REPLACE && !overlaps.isDisjoint()) {
        throw options.badValue(
            "overlaps",
            options.spell(overlaps),
            "mode replace cannot keep overlapping hits, so valid ones are %s, %s"
                .formatted(
                    options.spell(Overlaps.LEFTMOST_LONGEST),
                    options.spell(Overlaps.LEFTMOST_FIRST)));
      }
      Gaps gaps = options.choice("gaps", Gaps.MATCH);
      if (gaps != Gaps.MATCH && source.matching().matchesCharacters()) {
        throw options.error(
            "gaps are holes between tokens, so they do not apply unless match is tokens");
      }
      int maxBuffered = (int) options.positive("maxBuffered", Integer.MAX_VALUE);
      boolean spread = options.flag("spread", false);
      if (spread && mode != Mode.TAG) {
        throw options.error("spread puts labels beside the words, so it needs mode tag");
      }
      source.validate(options);
      return new Settings(
          source,
          mode,
          overlaps,
          gaps,
          maxBuffered > 0 ? maxBuffered : PhrasemarkFilter.DEFAULT_MAX_BUFFERED,
          spread);
    }
  }

  private final Settings settings;

  /** Null where the host supplies the analyzer. */
  private final @Nullable EntryChain entryChain;

  private volatile @Nullable TokenDictionary dictionary;
  private volatile @Nullable PhraseMatcher matcher;

  /**
   * Makes a factory, and takes its options out of the map.
   *
   * @throws IllegalArgumentException if an option or value is unknown
   */
  public PhrasemarkFilterFactory(Map<String, String> args) {
    super(args);
    Options options = Options.camelCase(args);
    entryChain = new EntryChain(options);
    settings = Settings.of(options);
    args.clear();
  }

  /** Makes a factory for a host that calls {@link #inform(ResourceLoader, Analyzer)}. */
  @InternalApi
  public PhrasemarkFilterFactory(Options options) {
    super(new HashMap<>());
    entryChain = null;
    settings = Settings.of(options);
  }

  /** Exists for the service loader only, and always fails. */
  public PhrasemarkFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader resources) throws IOException {
    if (matchesCharacters()) {
      matcher = settings.source().matcher(resources);
      return;
    }
    EntryChain chain = Objects.requireNonNull(entryChain, "the host must supply the analyzer");
    try (Analyzer analyzer = chain.newAnalyzer(resources)) {
      dictionary =
          settings.source().tokenDictionary(resources, analyzer, chain.field(), settings.gaps());
    }
  }

  /**
   * Loads the dictionary and, if tokens are matched, analyses its entries with the given analyzer.
   */
  @InternalApi
  public void inform(ResourceLoader resources, Analyzer entryAnalyzer) throws IOException {
    if (matchesCharacters()) {
      inform(resources);
    } else {
      dictionary = settings.source().tokenDictionary(resources, entryAnalyzer, "", settings.gaps());
    }
  }

  /**
   * Returns whether {@code match} is {@code words} or {@code substring}, and not {@code tokens}.
   */
  public boolean matchesCharacters() {
    return settings.source().matching().matchesCharacters();
  }

  /**
   * Returns the option for which the chain must have a {@link PhrasemarkTextCharFilter}, or null if
   * it can do without. A dictionary's own case rules count once it is loaded.
   */
  @InternalApi
  public @Nullable String optionThatNeedsText() {
    TokenDictionary loaded = dictionary;
    return loaded == null
        ? settings.source().matching().optionThatNeedsText()
        : loaded.compiled().optionThatNeedsText();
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
    return loaded(dictionary);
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
    return loaded(matcher);
  }

  private static <T> T loaded(@Nullable T compiled) {
    if (compiled == null) {
      throw new IllegalStateException("inform(ResourceLoader) must load the dictionary first");
    }
    return compiled;
  }

  /** Returns the mode of the filters made. */
  @InternalApi
  public Mode mode() {
    return settings.mode();
  }

  /** Returns whether the filters made put a label on each word that its hit covers. */
  @InternalApi
  public boolean spreads() {
    return settings.spread();
  }

  /** Returns the overlap policy of the filters made. */
  @InternalApi
  public Overlaps overlaps() {
    return settings.overlaps();
  }

  @Override
  public TokenStream create(TokenStream input) {
    PhrasemarkFilter tagged = tag(input);
    return spreads()
        ? new SpreadFilter(tagged, () -> tagged.currentEntry() != PhrasemarkFilter.NO_ENTRY)
        : tagged;
  }

  private PhrasemarkFilter tag(TokenStream input) {
    if (matchesCharacters()) {
      PhraseMatcher loaded = matcher();
      return PhrasemarkFilter.ofMatchers(
          input, () -> loaded, mode(), overlaps(), settings.maxBuffered());
    }
    TokenDictionary loaded = tokenDictionary();
    return new PhrasemarkFilter(input, () -> loaded, mode(), overlaps(), settings.maxBuffered());
  }
}
