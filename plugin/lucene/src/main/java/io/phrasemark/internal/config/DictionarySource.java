package io.phrasemark.internal.config;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.token.AnalysedEntries;
import io.phrasemark.internal.token.TokenRules;
import io.phrasemark.match.MatchMode;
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
  private final boolean ignoreCase;

  /** Reads the options that all components share. */
  public DictionarySource(Options options) {
    this(options, List.of(), null);
  }

  private DictionarySource(Options options, List<String> mappingFiles, @Nullable String mappings) {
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
    ignoreCase = options.flag("ignoreCase", !mapping);
  }

  /** Also reads the options by which the host's own mapping char filter takes its rules. */
  public static DictionarySource orMapping(Options options) {
    return options.isSnakeCase()
        ? new DictionarySource(options, options.list("mappingsPath"), options.text("mappings"))
        : new DictionarySource(options, options.list("mapping"), null);
  }

  /** Fails if an option is unknown, or else if none names a dictionary. Call it last. */
  public void validate(Options options) {
    options.rejectUnknown();
    if (files.isEmpty() && entries == null) {
      throw options.error("no dictionary: set dictionary (files) or entries (inline lines)");
    }
  }

  public boolean isMapping() {
    return mapping;
  }

  /** Loads the dictionary and compiles it for text. */
  public PhraseMatcher matcher(ResourceLoader resources, MatchMode match) throws IOException {
    PhraseDictionary dictionary = share(read(resources));
    return MATCHERS.get(
        List.of(match, ignoreCase, reading.lenient()),
        matcher -> matcher.dictionary().equals(dictionary),
        PhraseMatcher.builder(dictionary)
                .match(match)
                .ignoreCase(ignoreCase)
                .lenient(reading.lenient())
            ::build);
  }

  /** Loads the dictionary and compiles it for tokens. */
  public TokenDictionary tokenDictionary(ResourceLoader resources, Analyzer analyzer, Gaps gaps)
      throws IOException {
    PhraseDictionary loaded = read(resources);
    TokenRules rules = new TokenRules(ignoreCase, gaps, reading.lenient());
    AnalysedEntries analysed = new AnalysedEntries(loaded, 0, analyzer, rules);
    PhraseDictionary dictionary = share(loaded);
    return TOKEN_DICTIONARIES.get(
        List.of(rules, analysed.fingerprint()),
        compiled -> compiled.dictionary().equals(dictionary),
        () -> new TokenDictionary(new CompiledDictionary<>(dictionary, analysed.compile()), rules));
  }

  private static PhraseDictionary share(PhraseDictionary dictionary) {
    return DICTIONARIES.get(dictionary.size(), dictionary::equals, () -> dictionary);
  }

  private PhraseDictionary read(ResourceLoader resources) throws IOException {
    return reading.read(resources, files, entries, entriesName);
  }
}
