package io.phrasemark.cli;

import io.phrasemark.cli.console.Subcommand;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.cli.options.MatchOptions;
import io.phrasemark.cli.options.TextFiles;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rewrites text as the char filter does. */
@Command(
    name = "replace",
    description = "Prints the text, in UTF-8, with each hit replaced by its label.",
    footer = {
      "  phrasemark replace -d spellings.tsv draft.txt > final.txt",
      "  phrasemark replace -d places.tsv --mode tag --template '[{text}|{label}]' a.txt",
      "  phrasemark replace -d banned.txt --fold all --template '{mask}' comments.txt",
      "  phrasemark replace --mapping mapping-FoldToASCII.txt < in.txt"
    })
final class ReplaceCommand extends Subcommand {
  enum Mode {
    REPLACE,
    TAG
  }

  @Mixin private DictionaryOptions dictionaryOptions = new DictionaryOptions();
  @Mixin private MatchOptions matchOptions = new MatchOptions();
  @Mixin private TextFiles textFiles = new TextFiles();

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "replace (default) writes the first label; tag writes the template.")
  private @Nullable Mode mode;

  @Option(
      names = "--template",
      paramLabel = "TEXT",
      description =
          "Text with {text}, {label}, {type} and {mask} in it; implies --mode tag. Default: '{text}"
              + " {label}'.")
  private @Nullable String template;

  @Parameters(paramLabel = "FILE", description = "Text files; none, or -, is standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  protected void run(Terminal terminal) throws IOException {
    Overlaps overlaps = matchOptions.overlaps(Overlaps.LEFTMOST_LONGEST);
    if (!overlaps.isDisjoint()) {
      throw badUsage(
          "Overlapping hits cannot all be replaced: --overlaps must be leftmostLongest,"
              + " leftmostFirst or longestFirst");
    }
    Template replacement = replacement();
    PhraseMatcher matcher = matchOptions.matcher(dictionaryOptions, terminal);
    textFiles.forEach(
        files,
        dictionaryOptions,
        terminal,
        (name, text) -> matcher.rewrite(text, overlaps, replacement).transferTo(terminal.out()));
  }

  private Template replacement() {
    if (template == null) {
      return mode == Mode.TAG ? Template.parse("{text} {label}") : Template.LABEL;
    }
    if (mode == Mode.REPLACE) {
      throw badUsage("--template is written only with --mode tag");
    }
    try {
      return Template.parse(template);
    } catch (IllegalArgumentException e) {
      throw badUsage(String.valueOf(e.getMessage()));
    }
  }
}
