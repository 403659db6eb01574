package io.phrasemark.internal.config;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.MatchingOptions.Match;
import io.phrasemark.internal.load.Checksums;
import io.phrasemark.internal.load.DictionaryCompiler;
import io.phrasemark.internal.load.DictionaryHandle;
import io.phrasemark.internal.load.EntrySource;
import io.phrasemark.internal.load.LoadRequest;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The options that say where a dictionary is, how to read it and what counts as a hit.
 *
 * <p>A server {@linkplain #openMatcher opens} the dictionary through its registry, which keeps it
 * within a budget and lets it change. Any other host loads it once. Either way, equal dictionaries
 * are {@linkplain SharedCache shared} across the JVM.
 */
public final class DictionarySource implements EntrySource {
  private static final SharedCache<PhraseDictionary> DICTIONARIES = new SharedCache<>();

  private final List<String> files;
  private final @Nullable String entries;
  private final String entriesName;
  private final String exclusionsName;
  private final @Nullable String storedName;
  private final boolean mapping;
  private final Map<String, String> readingTexts = new TreeMap<>();
  private final ReadingOptions reading;
  private final MatchingOptions matching;
  private final String key;

  /** Reads the options of a component that matches characters, by default whole words. */
  public DictionarySource(Options options) {
    this(options, MatchingOptions.BY_CHARACTERS);
  }

  /** Reads the options that all components share, given the valid values of {@code match}. */
  public DictionarySource(Options options, List<Match> matches) {
    this(options, List.of(), null, () -> MatchingOptions.read(options, matches, CaseMode.ANY));
  }

  private DictionarySource(
      Options options,
      List<String> mappingFiles,
      @Nullable String mappings,
      Supplier<MatchingOptions> matching) {
    List<String> dictionaryFiles = options.list("dictionary");
    String inline = options.text("entries");
    storedName = options.text("storedDictionary");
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
    exclusionsName = options.spell("excludeEntries");
    if (storedName != null && (!files.isEmpty() || entries != null)) {
      throw options.error(
          "give either %s or files and entries, not both; a second filter can take the others"
              .formatted(options.spell("storedDictionary")));
    }
    for (String name : ReadingOptions.NAMES) {
      Optional.ofNullable(options.text(name))
          .ifPresent(text -> readingTexts.put(options.spell(name), text));
    }
    reading =
        new ReadingOptions(
            options.isSnakeCase()
                ? Options.snakeCase(readingTexts)
                : Options.camelCase(readingTexts),
            mapping ? DictionaryFormat.MAPPING : null);
    this.matching = matching.get();
    key = Checksums.ofValues(files, entries, entriesName, storedName, mapping, readingTexts);
  }

  /** Also reads the options by which the host's own mapping char filter takes its rules. */
  public static DictionarySource orMapping(Options options) {
    List<String> files = options.list(options.isSnakeCase() ? "mappingsPath" : "mapping");
    String mappings = options.isSnakeCase() ? options.text("mappings") : null;
    return new DictionarySource(
        options,
        files,
        mappings,
        () ->
            files.isEmpty() && mappings == null
                ? MatchingOptions.read(options, MatchingOptions.BY_CHARACTERS, CaseMode.ANY)
                : MatchingOptions.read(
                    options, List.of(Match.SUBSTRING, Match.WORDS), CaseMode.EXACT));
  }

  /** Returns a stored dictionary for one request, which passes over entries it cannot match. */
  public static DictionarySource ofStored(String name, MatchingOptions matching) {
    return new DictionarySource(
        Options.camelCase(Map.of("storedDictionary", name, "lenient", "true")),
        List.of(),
        null,
        () -> matching);
  }

  /** Fails if an option is unknown, or else if none names a dictionary. Call it last. */
  public void validate(Options options) {
    options.rejectUnknown();
    if (files.isEmpty() && entries == null && storedName == null) {
      throw options.error(
          "no dictionary: set dictionary (files) or entries (inline lines), or on a server "
              + options.spell("storedDictionary"));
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
    return load(resources, new MatcherCompiler(matching, lenient()));
  }

  /** Loads the dictionary and compiles it for tokens, with an analyzer's chain for a field. */
  public TokenDictionary tokenDictionary(
      ResourceLoader resources, Analyzer analyzer, String field, Gaps gaps) throws IOException {
    return load(
        resources, new TokenDictionaryCompiler(matching, lenient(), analyzer, field, gaps, true));
  }

  private <T extends Accountable> T load(ResourceLoader resources, DictionaryCompiler<T> compiler)
      throws IOException {
    if (storedName != null) {
      throw new IllegalArgumentException(
          "phrasemark: storedDictionary needs the plugin for Solr, Elasticsearch or OpenSearch; in Java, give the filter a LiveDictionary");
    }
    return compiler.compile(
        readEntries(resources, warning -> {}, bytes -> {}),
        readExclusions(resources, warning -> {}, bytes -> {}));
  }

  /** Opens the dictionary on a server, compiled for text. */
  public DictionaryHandle<PhraseMatcher> openMatcher(ResourceLoader resources, LoadRequest request)
      throws IOException {
    return DictionaryHandle.open(
        this, new MatcherCompiler(matching, lenient()), resources, request);
  }

  /** Opens the dictionary on a server, compiled for tokens. The analyzer must stay open. */
  public DictionaryHandle<TokenDictionary> openTokenDictionary(
      ResourceLoader resources, Analyzer analyzer, String field, Gaps gaps, LoadRequest request)
      throws IOException {
    return DictionaryHandle.open(
        this,
        new TokenDictionaryCompiler(
            matching, lenient(), analyzer, field, gaps, request.showsText()),
        resources,
        request);
  }

  @Override
  public String name() {
    return storedName != null
        ? storedName
        : files.isEmpty() ? "(" + entriesName + ")" : String.join(", ", files);
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public List<String> files() {
    return Stream.concat(files.stream(), matching.excludeFiles().stream()).toList();
  }

  @Override
  public @Nullable String storedName() {
    return storedName;
  }

  @Override
  public String prefix() {
    return readingTexts.getOrDefault("prefix", "");
  }

  @Override
  public boolean lenient() {
    return reading.lenient();
  }

  @Override
  public PhraseDictionary readEntries(
      ResourceLoader resources, Consumer<String> warnings, LongConsumer onGrowth)
      throws IOException {
    PhraseDictionary read =
        read(reading.loader(warnings).onGrowth(onGrowth), resources, files, entriesName, entries);
    return DICTIONARIES.get(read.size(), other -> isSame(read, other), () -> read);
  }

  @Override
  public PhraseDictionary readExclusions(
      ResourceLoader resources, Consumer<String> warnings, LongConsumer onGrowth)
      throws IOException {
    if (matching.excludeFiles().isEmpty() && matching.excludeEntries() == null) {
      // Beside a stored dictionary, only exclusions are read with the reading options.
      readingTexts.keySet().stream()
          .filter(name -> storedName != null && !name.equals("prefix") && !name.equals("lenient"))
          .map(
              name ->
                  name + " has no effect on a stored dictionary; give it when you store the lines")
          .forEach(warnings);
      return PhraseDictionary.builder().build();
    }
    DictionaryReader loader = reading.exclusionLoader(warnings).onGrowth(onGrowth);
    return read(
        loader, resources, matching.excludeFiles(), exclusionsName, matching.excludeEntries());
  }

  private static PhraseDictionary read(
      DictionaryReader loader,
      ResourceLoader resources,
      List<String> files,
      String inlineName,
      @Nullable String inline)
      throws IOException {
    files.forEach(file -> loader.addResource(file, resources));
    return (inline == null ? loader : loader.addLines(inlineName, inline.lines().toList())).load();
  }

  /** Messages name an entry's file and line, so equal entries from elsewhere are not the same. */
  private static boolean isSame(PhraseDictionary one, PhraseDictionary other) {
    return one.equals(other)
        && one.skipped().equals(other.skipped())
        && IntStream.range(0, one.size())
            .allMatch(
                entry ->
                    one.line(entry) == other.line(entry)
                        && one.source(entry).equals(other.source(entry)));
  }
}
