package io.phrasemark.cli.options;

import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.Utf8Arguments;
import io.phrasemark.cli.skos.SkosConcepts;
import io.phrasemark.dictionary.DictionaryFormat;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.ReadingOptions;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.internal.read.ReadingListener;
import io.phrasemark.internal.read.ReadingOption;
import io.phrasemark.internal.read.ReadingSettings;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say which entries there are. */
public final class DictionaryOptions {
  @SuppressWarnings("NullAway.Init") // picocli calls the setter
  private CommandSpec command;

  private final List<OptionSpec> readingFlags = new ArrayList<>();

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

  /** Gives the command a flag for each row of the library's table. */
  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    this.command = command;
    for (ReadingOption option : ReadingOption.values()) {
      readingFlags.add(flag(option).description(option.help).build());
    }
    readingFlags.forEach(command::addOption);
  }

  private static OptionSpec.Builder flag(ReadingOption option) {
    OptionSpec.Builder flag = OptionSpec.builder(Options.kebabCase(Map.of()).spell(option.key));
    return switch (option.shape) {
      case FORMAT, TEXT, CHARACTER, COLUMN ->
          flag.type(String.class).paramLabel(option.shape.name());
      case COLUMNS, LIST ->
          flag.type(List.class).auxiliaryTypes(String.class).paramLabel(option.shape.name());
      case ENCODING -> flag.type(Charset.class).paramLabel("NAME");
      case COUNT, BYTES -> flag.type(Long.class).paramLabel("N");
      case SWITCH -> flag.type(Boolean.class).arity("0");
      case ANSWER -> flag.type(Boolean.class).arity("0..1").paramLabel("BOOL");
    };
  }

  /** Reads the dictionary. Warnings go to the log, which the user sees. */
  public PhraseDictionary load(Terminal terminal) throws IOException {
    return load(lenient(), ReadingListener.LOG, terminal);
  }

  /** Reads the dictionary, and tells a listener how. */
  public PhraseDictionary load(boolean lenient, ReadingListener listener, Terminal terminal)
      throws IOException {
    require(
        !files.isEmpty() || !entries.isEmpty() || isMapping(),
        "Missing dictionary: give a file with -d DICT, or a line with -e LINE");
    require(files.isEmpty() || !isMapping(), "--mapping stands in place of -d; give only one");
    DictionaryReader reader =
        new DictionaryReader(settings().with(ReadingOption.LENIENT, lenient), false)
            .skos(SkosConcepts::read);
    files().forEach(file -> reader.add(Source.ofFile(file)));
    terminal.progress().begin("loading the dictionary");
    return PhraseDictionary.of(
        (entries.isEmpty() ? reader : reader.addLines("entries", entries))
            .listener(listener)
            .load());
  }

  /** Returns the values of the reading options. */
  public ReadingSettings settings() {
    GivenOptions given = new GivenOptions();
    for (OptionSpec flag : readingFlags) {
      Object value = flag.getValue();
      if (value instanceof List<?> items) {
        given.putList(flag.longestName(), items.stream().map(String::valueOf).toList());
      } else {
        given.put(flag.longestName(), value);
      }
    }
    DictionaryFormat format = isMapping() ? DictionaryFormat.MAPPING : null;
    return given.parse(
        command.commandLine(), options -> new ReadingOptions(options, format).settings());
  }

  /** Returns whether one file is given, with no lines and no reading options. */
  public boolean isOneFileAsItIs() {
    return files().size() == 1
        && entries.isEmpty()
        && !isMapping()
        && readingFlags.stream()
            .allMatch(
                flag -> flag.originalStringValues().isEmpty() && flag.typedValues().isEmpty());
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
    return settings().lenient();
  }

  @Nullable Charset encoding() {
    return settings().get(ReadingOption.ENCODING, Charset.class);
  }
}
