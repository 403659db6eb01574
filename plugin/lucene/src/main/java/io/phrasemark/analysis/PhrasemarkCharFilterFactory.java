package io.phrasemark.analysis;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.load.DictionaryHandle;
import io.phrasemark.internal.load.LoadRequest;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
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

  private enum Mode {
    REPLACE,
    TAG
  }

  private record Settings(DictionarySource source, Overlaps overlaps, Template template) {

    static Settings of(Options options) {
      DictionarySource source = DictionarySource.orMapping(options);
      Overlaps overlaps =
          Objects.requireNonNullElse(
              options.choice(
                  "overlaps", List.of(Overlaps.LEFTMOST_LONGEST, Overlaps.LEFTMOST_FIRST)),
              Overlaps.LEFTMOST_LONGEST);
      Mode mode = options.choice("mode", Mode.REPLACE);
      String template = options.text("template");
      source.validate(options);
      if (mode == Mode.TAG) {
        String written = Objects.requireNonNullElse(template, "{text} {label}");
        return new Settings(source, overlaps, Template.parse(written));
      }
      if (template != null) {
        throw options.error("template is written only in mode tag; set mode=tag");
      }
      return new Settings(source, overlaps, Template.LABEL);
    }
  }

  private final Settings settings;
  private volatile @Nullable Supplier<PhraseMatcher> matchers;
  private volatile @Nullable DictionaryHandle<PhraseMatcher> handle;

  /**
   * Makes a factory, and takes its options out of the map.
   *
   * @throws IllegalArgumentException if an option or value is unknown
   */
  public PhrasemarkCharFilterFactory(Map<String, String> args) {
    super(args);
    settings = Settings.of(Options.camelCase(args));
    args.clear();
  }

  /** Makes a factory from a host's options. */
  @InternalApi
  public PhrasemarkCharFilterFactory(Options options) {
    super(new HashMap<>());
    settings = Settings.of(options);
  }

  /** Exists for the service loader only, and always fails. */
  public PhrasemarkCharFilterFactory() {
    throw defaultCtorException();
  }

  @Override
  public void inform(ResourceLoader resources) throws IOException {
    PhraseMatcher loaded = source().matcher(resources);
    matchers = () -> loaded;
  }

  /** Opens the dictionary on a server, where it can change. */
  @InternalApi
  public void inform(ResourceLoader resources, LoadRequest request) throws IOException {
    handle = source().openMatcher(resources, request);
    matchers = handle;
  }

  /** Returns the options that say where the dictionary is, and what counts as a hit. */
  @InternalApi
  public DictionarySource source() {
    return settings.source();
  }

  /** Returns the hold on a dictionary that was opened on a server. */
  @InternalApi
  public DictionaryHandle<PhraseMatcher> handle() {
    return loaded(handle);
  }

  /**
   * Returns the compiled dictionary.
   *
   * @throws IllegalStateException before {@link #inform(ResourceLoader)} has loaded it
   */
  public PhraseMatcher matcher() {
    return loaded(matchers).get();
  }

  private static <T> T loaded(@Nullable T compiled) {
    if (compiled == null) {
      throw new IllegalStateException("inform(ResourceLoader) must load the dictionary first");
    }
    return compiled;
  }

  /** Returns the overlap policy of the filters made. */
  @InternalApi
  public Overlaps overlaps() {
    return settings.overlaps();
  }

  @Override
  public Reader create(Reader input) {
    return new PhrasemarkCharFilter(input, matcher(), overlaps(), settings.template());
  }

  /** Mapping rules also apply to wildcard and prefix queries, as they do in Lucene's filter. */
  @Override
  public Reader normalize(Reader input) {
    return settings.source().isMapping() ? create(input) : input;
  }
}
