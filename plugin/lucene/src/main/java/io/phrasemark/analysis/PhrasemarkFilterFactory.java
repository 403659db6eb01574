package io.phrasemark.analysis;

import io.phrasemark.InternalApi;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.EntryChain;
import io.phrasemark.internal.config.MatchingOptions;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.load.DictionaryHandle;
import io.phrasemark.internal.load.LoadRequest;
import io.phrasemark.internal.spread.SpreadFilter;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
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
 * <p>Factories that load the same files, analysed to the same words, share one compiled copy.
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

  // Once informed, it has one of these two, and on a server that one is also the handle.
  private volatile @Nullable Supplier<TokenDictionary> dictionaries;
  private volatile @Nullable Supplier<PhraseMatcher> matchers;
  private volatile @Nullable DictionaryHandle<?> handle;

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

  /**
   * Makes a factory for a host that calls {@link #inform(ResourceLoader, Analyzer, LoadRequest)}.
   */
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
      PhraseMatcher loaded = source().matcher(resources);
      matchers = () -> loaded;
      return;
    }
    try (Analyzer analyzer = entryChain().newAnalyzer(resources)) {
      load(resources, analyzer, entryChain().field());
    }
  }

  /** Loads the dictionary and, if tokens are matched, analyses its entries with this analyzer. */
  @InternalApi
  public void inform(ResourceLoader resources, Analyzer entryAnalyzer) throws IOException {
    if (matchesCharacters()) {
      inform(resources);
    } else {
      load(resources, entryAnalyzer, "");
    }
  }

  private void load(ResourceLoader resources, Analyzer analyzer, String field) throws IOException {
    TokenDictionary loaded = source().tokenDictionary(resources, analyzer, field, settings.gaps());
    dictionaries = () -> loaded;
  }

  /** Opens the dictionary on a server, where it can change. The options describe the analysis. */
  @InternalApi
  public void inform(ResourceLoader resources, LoadRequest request) throws IOException {
    if (matchesCharacters()) {
      DictionaryHandle<PhraseMatcher> opened = source().openMatcher(resources, request);
      matchers = opened;
      handle = opened;
    } else {
      open(resources, entryChain().newAnalyzer(resources), entryChain().field(), request);
    }
  }

  /** Opens the dictionary on a server that supplies the analyzer of entries, and leaves it open. */
  @InternalApi
  public void inform(ResourceLoader resources, Analyzer entryAnalyzer, LoadRequest request)
      throws IOException {
    if (matchesCharacters()) {
      inform(resources, request);
    } else {
      open(resources, entryAnalyzer, "", request);
    }
  }

  private void open(ResourceLoader resources, Analyzer analyzer, String field, LoadRequest request)
      throws IOException {
    DictionaryHandle<TokenDictionary> opened =
        source().openTokenDictionary(resources, analyzer, field, settings.gaps(), request);
    dictionaries = opened;
    handle = opened;
  }

  private EntryChain entryChain() {
    return Objects.requireNonNull(entryChain, "the host must supply the analyzer");
  }

  /** Returns the options that say where the dictionary is, and what counts as a hit. */
  @InternalApi
  public DictionarySource source() {
    return settings.source();
  }

  /** Returns the hold on a dictionary that was opened on a server. */
  @InternalApi
  public DictionaryHandle<?> handle() {
    return loaded(handle);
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
    Supplier<TokenDictionary> loaded = dictionaries;
    return loaded == null || (handle != null && !handle.isReady())
        ? source().matching().optionThatNeedsText()
        : loaded.get().compiled().optionThatNeedsText();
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
    return loaded(dictionaries).get();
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
    return loaded(matchers).get();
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
    return matchesCharacters()
        ? PhrasemarkFilter.ofMatchers(
            input, loaded(matchers), mode(), overlaps(), settings.maxBuffered())
        : new PhrasemarkFilter(
            input, loaded(dictionaries), mode(), overlaps(), settings.maxBuffered());
  }
}
