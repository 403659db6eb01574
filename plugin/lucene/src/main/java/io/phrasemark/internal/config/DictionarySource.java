package io.phrasemark.internal.config;

import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.read.DictionaryReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.lucene.util.ResourceLoader;
import org.jspecify.annotations.Nullable;

/** The options that say where a dictionary is, how to read it and what counts as a hit. */
public final class DictionarySource {
  private final List<String> files;
  private final @Nullable String entries;
  private final String entriesName;
  private final String exclusionsName;
  private final @Nullable String storedName;
  private final boolean mapping;
  private final String prefix;

  /** The reading options as they were given, apart from the prefix. */
  private final Map<String, String> readingTexts = new TreeMap<>();

  private final ReadingOptions reading;
  private final Rules rules;

  /** Null if the rules' exclusions are to be read like the lines of a dictionary. */
  private final @Nullable Entries exclusions;

  /** Reads the options of a component that matches characters, by default whole words. */
  public DictionarySource(Options options) {
    this(options, Rules.read(options, Match.BY_CHARACTERS));
  }

  /** Reads the options that all components share, apart from the rules. */
  public DictionarySource(Options options, Rules rules) {
    this(options, List.of(), null, rules, null);
  }

  private DictionarySource(
      Options options,
      List<String> mappingFiles,
      @Nullable String mappings,
      Rules rules,
      @Nullable Entries exclusions) {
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
    exclusionsName = options.spell(Rule.EXCLUDE_ENTRIES.name());
    if (storedName != null && (!files.isEmpty() || entries != null)) {
      throw options.error(
          "give either %s or files and entries, not both; a second filter can take the others"
              .formatted(options.spell("storedDictionary")));
    }
    prefix = options.text("prefix", "");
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
    this.rules = rules;
    this.exclusions = exclusions;
  }

  /** Also reads the options by which the host's own mapping char filter takes its rules. */
  static DictionarySource orMapping(Options options) {
    List<String> files = options.list(options.isSnakeCase() ? "mappingsPath" : "mapping");
    String mappings = options.isSnakeCase() ? options.text("mappings") : null;
    Rules rules =
        files.isEmpty() && mappings == null
            ? Rules.read(options, Match.BY_CHARACTERS)
            : Rules.read(options, List.of(Match.SUBSTRING, Match.WORDS), Rules.MAPPING);
    return new DictionarySource(options, files, mappings, rules, null);
  }

  /**
   * Returns a stored dictionary for one request, which passes over entries it cannot match.
   *
   * @param exclusions what the request means by the rules' inline exclusions
   */
  public static DictionarySource ofStored(String name, Rules rules, Entries exclusions) {
    Options options = Options.camelCase(Map.of("storedDictionary", name, "lenient", "true"));
    return new DictionarySource(options, List.of(), null, rules, exclusions);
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
  public Rules rules() {
    return rules;
  }

  /** Returns what to call the dictionary, such as its files' names. */
  public String name() {
    return storedName != null
        ? storedName
        : files.isEmpty() ? "(" + entriesName + ")" : String.join(", ", files);
  }

  /** Returns the files that hold the entries. */
  public List<String> files() {
    return files;
  }

  /** Returns the stored dictionary that has the entries, or null if files or options have them. */
  public @Nullable String storedName() {
    return storedName;
  }

  /** Returns the reading options. */
  public ReadingOptions reading() {
    return reading;
  }

  /** Returns whether entries that cannot match are skipped, and not refused. */
  public boolean lenient() {
    return reading.lenient();
  }

  /** Returns a short text that is equal for sources that read equal files to equal entries. */
  public String entriesKey() {
    return storedName != null
        ? storedName
        : Digests.ofValues(files, entries, entriesName, mapping, readingTexts);
  }

  /** Returns a short text that, with {@link #entriesKey}, covers all the options. */
  public String useKey() {
    return Digests.ofValues(rules, prefix, readingTexts, exclusions == null);
  }

  /** Returns the compiler for these options. */
  public DictionaryCompiler compiler(EntryAnalyzer analysis, boolean lenient) {
    return new DictionaryCompiler(rules, analysis, prefix, lenient);
  }

  /** Loads the dictionary once, for a host that has no registry of dictionaries. */
  public Compiled load(ResourceLoader resources, EntryAnalyzer analysis) throws IOException {
    if (storedName != null) {
      throw new IllegalArgumentException(
          "phrasemark: storedDictionary needs the plugin for Solr, Elasticsearch or OpenSearch; in Java, give the filter a LiveDictionary");
    }
    return compiler(analysis, lenient())
        .withCommonWords(readCommonWords(resources, warning -> {}, bytes -> {}))
        .compileShared(
            readEntries(resources, warning -> {}, bytes -> {}),
            readExclusions(resources, warning -> {}, bytes -> {}));
  }

  /** Reads the entries, which are not stored, and reports the bytes that they take as they grow. */
  public Entries readEntries(
      ResourceLoader resources, Consumer<String> warnings, LongConsumer onGrowth)
      throws IOException {
    return read(
        reading.loader(warnings).onGrowth(onGrowth), resources, files, entriesName, entries);
  }

  /** Reads the phrases to exclude, of which there may be none, in the same way. */
  public Entries readExclusions(
      ResourceLoader resources, Consumer<String> warnings, LongConsumer onGrowth)
      throws IOException {
    if (exclusions != null) {
      return exclusions;
    }
    String inline = rules.isGiven(Rule.EXCLUDE_ENTRIES) ? rules.get(Rule.EXCLUDE_ENTRIES) : null;
    if (inline != null || rules.isGiven(Rule.EXCLUDE)) {
      return read(
          reading.exclusionLoader(warnings).onGrowth(onGrowth),
          resources,
          rules.get(Rule.EXCLUDE),
          exclusionsName,
          inline);
    }
    // Beside a stored dictionary, only exclusions are read with the reading options.
    readingTexts.keySet().stream()
        .filter(name -> storedName != null && rules.files().isEmpty() && !name.equals("lenient"))
        .map(
            name ->
                name + " has no effect on a stored dictionary; give it when you store the lines")
        .forEach(warnings);
    return Entries.NONE;
  }

  /** Reads the files of common words, of which there may be none, as exclusions are read. */
  public Entries readCommonWords(
      ResourceLoader resources, Consumer<String> warnings, LongConsumer onGrowth)
      throws IOException {
    List<String> lists = rules.get(Rule.COMMON_WORDS).files();
    return lists.isEmpty()
        ? Entries.NONE
        : read(reading.exclusionLoader(warnings).onGrowth(onGrowth), resources, lists, "", null);
  }

  private static Entries read(
      DictionaryReader reader,
      ResourceLoader resources,
      List<String> files,
      String inlineName,
      @Nullable String inline)
      throws IOException {
    files.forEach(file -> reader.addResource(file, resources));
    return (inline == null ? reader : reader.addLines(inlineName, inline.lines().toList())).load();
  }
}
