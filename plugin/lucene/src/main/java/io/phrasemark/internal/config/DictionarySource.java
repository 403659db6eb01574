package io.phrasemark.internal.config;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.config.MatchingOptions.Match;
import io.phrasemark.internal.token.AnalysedEntries;
import io.phrasemark.internal.token.CompiledTokens;
import io.phrasemark.internal.token.TokenCompiler;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The options that say where a dictionary is and how to read it, and the loading that follows.
 *
 * <p>What is loaded is shared across the JVM by content, never by file name. A token dictionary is
 * also keyed by what analysis made of its entries, which covers every setting and file of the chain
 * without knowing any of them.
 */
public final class DictionarySource {
  private static final SharedCache<PhraseDictionary> DICTIONARIES = new SharedCache<>();
  private static final SharedCache<PhraseMatcher> MATCHERS = new SharedCache<>();
  private static final SharedCache<TokenDictionary> TOKEN_DICTIONARIES = new SharedCache<>();

  private final List<String> files;
  private final @Nullable String entries;
  private final String entriesName;
  private final boolean mapping;
  private final ReadingOptions reading;
  private final MatchingOptions matching;

  /** Reads the options of a component that matches characters, by default whole words. */
  public DictionarySource(Options options) {
    this(options, MatchingOptions.BY_CHARACTERS);
  }

  /** Reads the options that all components share, given the valid values of {@code match}. */
  public DictionarySource(Options options, List<Match> matches) {
    this(options, matches, List.of(), null);
  }

  private DictionarySource(
      Options options, List<Match> matches, List<String> mappingFiles, @Nullable String mappings) {
    List<String> dictionaryFiles = options.list("dictionary");
    String inline = options.text("entries");
    mapping = !mappingFiles.isEmpty() || mappings != null;
    if (mapping && !dictionaryFiles.isEmpty()) {
      throw options.error("give either dictionary or mapping rules, not both");
    }
    if (mappings != null && inline != null) {
      throw options.error("give either entries or mappings, not both");
    }
    files = mapping ? mappingFiles : dictionaryFiles;
    entries = mappings != null ? mappings : inline;
    entriesName = mappings != null ? "mappings" : "entries";
    reading = new ReadingOptions(options, mapping ? DictionaryFormat.MAPPING : null);
    matching =
        mapping
            ? MatchingOptions.read(options, List.of(Match.SUBSTRING, Match.WORDS), CaseMode.EXACT)
            : MatchingOptions.read(options, matches, CaseMode.ANY);
  }

  /** Also reads the options by which the host's own mapping char filter takes its rules. */
  public static DictionarySource orMapping(Options options) {
    return options.isSnakeCase()
        ? new DictionarySource(
            options,
            MatchingOptions.BY_CHARACTERS,
            options.list("mappingsPath"),
            options.text("mappings"))
        : new DictionarySource(
            options, MatchingOptions.BY_CHARACTERS, options.list("mapping"), null);
  }

  /** Fails if an option is unknown, or else if none names a dictionary. Call it last. */
  public void validate(Options options) {
    options.rejectUnknown();
    if (files.isEmpty() && entries == null) {
      throw options.error("no dictionary: set dictionary (files) or entries (inline lines)");
    }
  }

  /** Returns whether the entries were given as the rules of a mapping char filter. */
  public boolean isMapping() {
    return mapping;
  }

  /** Returns the options that say what counts as a hit. */
  public MatchingOptions matching() {
    return matching;
  }

  /** Loads the dictionary and compiles it for text. */
  public PhraseMatcher matcher(ResourceLoader resources) throws IOException {
    PhraseDictionary dictionary = share(read(resources));
    PhraseDictionary exclusions = matching.exclusions(reading, resources, warning -> {});
    return MATCHERS.get(
        List.of(matching, exclusions, reading.lenient()),
        matcher -> matcher.dictionary().equals(dictionary),
        matching.matcher(dictionary, exclusions).lenient(reading.lenient())::build);
  }

  /**
   * Loads the dictionary and compiles it for tokens, with the chain that an analyzer has for a
   * field.
   */
  public TokenDictionary tokenDictionary(
      ResourceLoader resources, Analyzer analyzer, String field, Gaps gaps) throws IOException {
    PhraseDictionary loaded = read(resources);
    PhraseDictionary exclusions = matching.exclusions(reading, resources, warning -> {});
    TokenCompiler compiler =
        matching
            .tokenDictionary(loaded, exclusions, analyzer)
            .field(field)
            .gaps(gaps)
            .lenient(reading.lenient())
            .compiler();
    AnalysedEntries analysed = new AnalysedEntries(loaded, 0, compiler);
    AnalysedEntries excluded = new AnalysedEntries(exclusions, 0, compiler);
    PhraseDictionary dictionary = share(loaded);
    return TOKEN_DICTIONARIES.get(
        List.of(compiler.rules(), analysed.fingerprint(), exclusions, excluded.fingerprint()),
        compiled -> compiled.dictionary().equals(dictionary),
        () ->
            new TokenDictionary(
                new CompiledTokens(
                    compiler.rules(),
                    new CompiledDictionary<>(dictionary, analysed.compile()),
                    exclusions.size() == 0
                        ? null
                        : new CompiledDictionary<>(exclusions, excluded.compile()))));
  }

  private static PhraseDictionary share(PhraseDictionary dictionary) {
    return DICTIONARIES.get(dictionary.size(), dictionary::equals, () -> dictionary);
  }

  private PhraseDictionary read(ResourceLoader resources) throws IOException {
    return reading.read(resources, files, entries, entriesName);
  }
}
