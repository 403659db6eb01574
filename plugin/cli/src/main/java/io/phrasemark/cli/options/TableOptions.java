package io.phrasemark.cli.options;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which column of a table holds what. */
final class TableOptions {
  @Option(
      names = "--phrase-column",
      paramLabel = "COLUMN",
      description = "The column of phrases: its name in the header, or its number from 1.")
  private @Nullable String phrase;

  @Option(names = "--label-column", paramLabel = "COLUMN", description = "The column of labels.")
  private @Nullable String label;

  @Option(names = "--type-column", paramLabel = "COLUMN", description = "The column of types.")
  private @Nullable String type;

  @Option(
      names = "--alias-column",
      paramLabel = "COLUMN",
      description = "A column of further phrases for each row's label; may be repeated.")
  private List<String> aliases = new ArrayList<>();

  @Option(
      names = "--alias-separator",
      paramLabel = "TEXT",
      description = "What stands between two aliases. Default: a vertical bar.")
  private @Nullable String aliasSeparator;

  @Option(
      names = "--case-column",
      paramLabel = "COLUMN",
      description = "The column that says any, exact or smart for each row.")
  private @Nullable String caseMode;

  @Option(
      names = "--header",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "Whether tables have a header, where they do not show it.")
  private @Nullable Boolean header;

  void addTo(GivenOptions given) {
    given
        .put("--phrase-column", phrase)
        .put("--label-column", label)
        .put("--type-column", type)
        .putList("--alias-column", aliases)
        .put("--alias-separator", aliasSeparator)
        .put("--case-column", caseMode)
        .put("--header", header);
  }
}
