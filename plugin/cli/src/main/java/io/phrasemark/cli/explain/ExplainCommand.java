package io.phrasemark.cli.explain;

import io.phrasemark.cli.console.Subcommand;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.UserText;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.cli.options.MatchOptions;
import io.phrasemark.internal.count.AutomatonView;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatch;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the automaton at work. */
@Command(
    name = "explain",
    description = {
      "Shows the automaton's state, failure link and last links after each character of a text, and then the hits.",
      "A state is named by the text it stands for; * marks one that is an entry."
    },
    footer = {
      "  phrasemark explain -d places.tsv 'from New York City'",
      "  phrasemark explain -e he -e she -e hers --match substring ushers",
      "  phrasemark explain -e he -e she -e hers --match substring --dot | dot -Tsvg > trie.svg"
    })
public final class ExplainCommand extends Subcommand {
  @Mixin private DictionaryOptions dictionaryOptions = new DictionaryOptions();
  @Mixin private MatchOptions matchOptions = new MatchOptions();

  @Option(
      names = "--dot",
      description =
          "Print a small automaton for Graphviz instead; with TEXT, shade the states it visits.")
  private boolean dot;

  @Parameters(paramLabel = "TEXT", arity = "0..1", description = "The text itself, not a file.")
  private @Nullable String text;

  @Override
  protected void run(Terminal terminal) throws IOException {
    if (text == null && !dot) {
      throw badUsage("Missing TEXT: give a text to explain, or --dot to draw the automaton");
    }
    String walked = text != null ? text : "";
    PhraseMatcher matcher = matchOptions.matcher(dictionaryOptions, terminal);
    AutomatonView view = new AutomatonView(matcher.compiled());
    if (dot) {
      DotGraph.write(view, walked, terminal);
      return;
    }
    StepTable.write(view, walked, terminal);
    List<PhraseMatch> hits = matcher.findAll(walked, matchOptions.overlaps(Overlaps.ALL));
    terminal.println("Hits: " + hits.size());
    for (PhraseMatch hit : hits) {
      String span = UserText.quote(walked.substring(hit.start(), hit.end()));
      String label = UserText.quote(hit.label());
      terminal.println("  " + hit.start() + "-" + hit.end() + " " + span + ", label " + label);
    }
  }
}
