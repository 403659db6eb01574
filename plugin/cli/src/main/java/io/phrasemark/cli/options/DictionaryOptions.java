package io.phrasemark.cli.options;

import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.Utf8Arguments;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.DictionaryLoader;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.ReadingOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say which entries there are. */
public final class DictionaryOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it
  private CommandSpec command;

  @Option(
      names = {"-d", "--dictionary"},
      paramLabel = "DICT",
      description = "Dictionary files; repeat the option or separate them with commas.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = {"-e", "--entries"},
      paramLabel = "LINE",
      description = "A dictionary line, such as 'nyc => New York'; may be repeated.")
  private List<String> entries = new ArrayList<>();

  @Option(
      names = "--mapping",
      paramLabel = "DICT",
      description =
          "Mapping files, in place of -d: implies --format mapping, --match substring and"
              + " --ignore-case=false.")
  private List<String> mappings = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "tsv, csv, solr, mapping, wordnet, obo or gate. Default: detected for each file.")
  private @Nullable DictionaryFormat format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Encoding of the files that are not Unicode, such as windows-1252.")
  private @Nullable Charset encoding;

  @Mixin private TableOptions table = new TableOptions();

  @Option(names = "--prefix", paramLabel = "TEXT", description = "Put this before each label.")
  private String prefix = "";

  @Option(names = "--lenient", description = "Skip and report bad entries instead of failing.")
  private boolean lenient;

  @Option(
      names = "--max-entries",
      paramLabel = "N",
      description = "Refuse more entries than this. Default: 20000000.")
  private @Nullable Integer maxEntries;

  @Option(
      names = "--max-bytes",
      paramLabel = "N",
      description = "Refuse a dictionary file that unpacks to more than this. Default: 1 GiB.")
  private @Nullable Long maxBytes;

  /** Reads the dictionary. */
  public PhraseDictionary load(Terminal terminal) throws IOException {
    DictionaryLoader loader = loader();
    terminal.progress().begin("loading the dictionary");
    return loader.load();
  }

  /** Returns a loader set up by these options. Its warnings go to the log, which the user sees. */
  public DictionaryLoader loader() {
    require(
        !files.isEmpty() || !entries.isEmpty() || isMapping(),
        "Missing dictionary: give a file with -d DICT, or a line with -e LINE");
    require(files.isEmpty() || !isMapping(), "--mapping stands in place of -d; give only one");
    DictionaryLoader loader = reading().loader(warning -> {});
    files().forEach(loader::addFile);
    return entries.isEmpty() ? loader : loader.addLines("entries", entries);
  }

  /** Returns a loader for phrases to exclude, with no sources yet. */
  public DictionaryLoader exclusionLoader() {
    return reading().exclusionLoader(warning -> {});
  }

  private ReadingOptions reading() {
    require(maxEntries == null || maxEntries > 0, "--max-entries must be at least 1");
    require(maxBytes == null || maxBytes > 0, "--max-bytes must be at least 1");
    GivenOptions given =
        new GivenOptions()
            .put("--format", format)
            .put("--encoding", encoding)
            .put("--prefix", prefix)
            .put("--lenient", lenient)
            .put("--max-entries", maxEntries)
            .put("--max-bytes", maxBytes);
    table.addTo(given);
    return given.parse(
        command.commandLine(),
        options -> new ReadingOptions(options, isMapping() ? DictionaryFormat.MAPPING : null));
  }

  /** Returns the dictionary's files. */
  public List<Path> files() {
    return paths(isMapping() ? mappings : files);
  }

  /** Returns the files that the values of a repeated option name. */
  List<Path> paths(List<String> lists) {
    List<Path> paths = new ArrayList<>();
    for (String list : lists) {
      List<Path> listed = paths(list);
      require(!listed.isEmpty(), "A dictionary's file name is empty");
      paths.addAll(listed);
    }
    return paths;
  }

  /** A comma separates names, unless a file has the whole name. */
  private static List<Path> paths(String list) {
    Path whole = Utf8Arguments.path(list);
    if (!list.isEmpty() && Files.exists(whole)) {
      return List.of(whole);
    }
    return Arrays.stream(list.split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .map(Utf8Arguments::path)
        .toList();
  }

  private void require(boolean condition, String message) {
    if (!condition) {
      throw new ParameterException(command.commandLine(), message);
    }
  }

  boolean isMapping() {
    return !mappings.isEmpty();
  }

  /** Returns whether bad entries are only skipped. */
  public boolean lenient() {
    return lenient;
  }

  @Nullable Charset encoding() {
    return encoding;
  }
}
