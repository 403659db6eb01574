package io.phrasemark.cli.check;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.phrasemark.internal.config.Options;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Writes options so that they can be pasted into a shell, or into each server's configuration. */
final class PastedOptions {
  private PastedOptions() {}

  /** Returns a line for each host. The keys are the options' names in camel case. */
  static List<String> lines(Map<String, String> options) {
    Options json = Options.snakeCase(Map.of());
    Options shell = Options.kebabCase(Map.of());
    return List.of(
        "command line:              "
            + join(options, " ", (name, value) -> shell.spell(name) + "=" + forShell(value)),
        "Elasticsearch, OpenSearch: "
            + join(
                options, ", ", (name, value) -> '"' + json.spell(name) + "\": " + forJson(value)),
        "Solr:                      "
            + join(options, " ", (name, value) -> name + "=" + forXml(value)));
  }

  private static String join(
      Map<String, String> options, String separator, BinaryOperator<String> writer) {
    return options.entrySet().stream()
        .map(option -> writer.apply(option.getKey(), option.getValue()))
        .collect(Collectors.joining(separator));
  }

  private static String forShell(String value) {
    return value.matches("[\\w.,-]+") ? value : "'" + value.replace("'", "'\\''") + "'";
  }

  private static String forJson(String value) {
    return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(value)) + '"';
  }

  private static String forXml(String value) {
    return '"' + value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;") + '"';
  }
}
