package io.phrasemark.cli.check;

import io.phrasemark.internal.config.EntryChain;
import io.phrasemark.internal.options.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.util.FilesystemResourceLoader;
import picocli.CommandLine.Option;

/** The token filter's options that say how entries are analysed. */
final class AnalysisOptions {
  private final Map<String, String> chain = new LinkedHashMap<>();

  @Option(
      names = "--tokenizer-factory",
      paramLabel = "NAME",
      description = "The tokenizer's SPI name or class. Default: standard.")
  void tokenizerFactory(String name) {
    chain.put("tokenizerFactory", name);
  }

  @Option(
      names = "--filter-factories",
      paramLabel = "NAMES",
      description = "Token filters' SPI names, separated by commas.")
  void filterFactories(String names) {
    chain.put("filterFactories", names);
  }

  @Option(
      names = "--char-filter-factories",
      paramLabel = "NAMES",
      description = "Char filters' SPI names, separated by commas.")
  void charFilterFactories(String names) {
    chain.put("charFilterFactories", names);
  }

  @Option(
      names = "--analyzer",
      paramLabel = "CLASS",
      description = "An Analyzer class, in place of the factories.")
  void analyzer(String className) {
    chain.put("analyzer", className);
  }

  @Option(
      names = {"-A", "--factory-argument"},
      paramLabel = "KEY=VALUE",
      description =
          "A factory's argument as the token filter names it, such as"
              + " filterFactories.stop.words=stop.txt.")
  private Map<String, String> arguments = new LinkedHashMap<>();

  /**
   * Returns the analyzer. Its factories look for files in the current folder.
   *
   * @throws IllegalArgumentException if a name or an argument is unknown
   */
  Analyzer newAnalyzer() throws IOException {
    Map<String, String> all = new LinkedHashMap<>(arguments);
    all.putAll(chain);
    Options options = Options.camelCase(all);
    EntryChain described = new EntryChain(options);
    options.rejectUnknown();
    return described.newAnalyzer(
        new FilesystemResourceLoader(Path.of("").toAbsolutePath(), getClass().getClassLoader()));
  }
}
