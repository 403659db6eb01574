package io.phrasemark.cli;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.analysis.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.util.FilesystemResourceLoader;
import org.apache.lucene.util.ResourceLoader;
import picocli.CommandLine.Option;

/** The token filter's options that say how entries are analysed. */
final class AnalysisOptions {
  private final Map<String, String> chain = new LinkedHashMap<>();

  @Option(
      names = "--tokenizer-factory",
      paramLabel = "NAME",
      description = "The tokenizer's SPI name. Default: standard.")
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
          "A factory's argument as the token filter names it, such as filterFactories.stop.words=stop.txt.")
  private Map<String, String> arguments = new LinkedHashMap<>();

  @Option(
      names = "--gaps",
      paramLabel = "GAPS",
      description = "match (default) or ignore: whether removed stop words leave holes that count.")
  private Gaps gaps = Gaps.MATCH;

  /**
   * Returns the analyzer. Its factories look for files in the current folder.
   *
   * @throws IllegalArgumentException if a name or an argument is unknown
   */
  Analyzer newAnalyzer() throws IOException {
    ResourceLoader resources =
        new FilesystemResourceLoader(Path.of("").toAbsolutePath(), getClass().getClassLoader());
    if (chain.containsKey("analyzer")) {
      if (chain.size() > 1 || !arguments.isEmpty()) {
        throw new IllegalArgumentException("Give either --analyzer or factories, not both");
      }
      return instantiate(chain.get("analyzer"), resources);
    }
    Options names = Options.camelCase(chain);
    CustomAnalyzer.Builder builder = CustomAnalyzer.builder(resources);
    for (String name : names.list("charFilterFactories")) {
      builder.addCharFilter(name, takeArguments("charFilterFactories." + name));
    }
    builder.withTokenizer(
        names.text("tokenizerFactory", "standard"), takeArguments("tokenizerFactory"));
    for (String name : names.list("filterFactories")) {
      builder.addTokenFilter(name, takeArguments("filterFactories." + name));
    }
    if (!arguments.isEmpty()) {
      throw new IllegalArgumentException(
          "No factory takes "
              + arguments.keySet()
              + "; write tokenizerFactory.ARG or filterFactories.NAME.ARG");
    }
    return builder.build();
  }

  private static Analyzer instantiate(String name, ResourceLoader resources) {
    try {
      return resources.newInstance(name, Analyzer.class);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(
          "--analyzer must name an Analyzer class that takes no arguments, not " + name, e);
    }
  }

  private Map<String, String> takeArguments(String factory) {
    Map<String, String> taken = new HashMap<>();
    String prefix = factory + ".";
    arguments.forEach(
        (key, value) -> {
          if (key.startsWith(prefix)) {
            taken.put(key.substring(prefix.length()), value);
          }
        });
    arguments.keySet().removeIf(key -> key.startsWith(prefix));
    return taken;
  }

  Gaps gaps() {
    return gaps;
  }
}
