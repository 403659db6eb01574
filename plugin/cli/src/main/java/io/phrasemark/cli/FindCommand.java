package io.phrasemark.cli;

import io.phrasemark.cli.console.JsonLines;
import io.phrasemark.cli.console.Subcommand;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.cli.options.MatchOptions;
import io.phrasemark.cli.options.TextFiles;
import io.phrasemark.cli.records.RecordOptions;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextScanner;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists hits. */
@Command(
    name = "find",
    description = {
      "Prints a JSON line for each hit: file, start, end, text, label and type.",
      "Offsets count UTF-16 units from the start of the file's text, end exclusive."
    },
    footer = {
      "  phrasemark find -d places.tsv report.txt archive.txt.gz",
      "  phrasemark find -d places.csv --overlaps leftmostLongest < report.txt",
      "  phrasemark find -d places.tsv --case smart --fold all --whole-names report.txt",
      "  phrasemark find -d drugs.csv --phrase-column name --label-column id notes.txt",
      "  phrasemark find -d diseases.obo --entities --jsonl --field body --id id docs.jsonl",
      "  phrasemark find -e he -e she --match substring --ignore-case=false report.txt"
    })
final class FindCommand extends Subcommand {
  @Mixin private DictionaryOptions dictionaryOptions = new DictionaryOptions();
  @Mixin private MatchOptions matchOptions = new MatchOptions();
  @Mixin private TextFiles textFiles = new TextFiles();

  @Mixin private RecordOptions records = new RecordOptions();

  @Option(names = "--entities", description = "Also print each hit's name, broader and attributes.")
  private boolean withEntities;

  @Parameters(paramLabel = "FILE", description = "Text files; none, or -, is standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  protected void run(Terminal terminal) throws IOException {
    String contradiction = records.contradiction();
    if (contradiction != null) {
      throw badUsage(contradiction);
    }
    PhraseMatcher matcher = matchOptions.matcher(dictionaryOptions, terminal);
    TextScanner scanner = matcher.newScanner(matchOptions.overlaps(Overlaps.ALL));
    HitPrinter printer =
        new HitPrinter(
            scanner, matcher.dictionary().entries(), withEntities, new JsonLines(terminal));
    textFiles.forEach(
        files,
        dictionaryOptions,
        terminal,
        (name, text) -> {
          if (records.isGiven()) {
            records.read(
                name,
                text,
                terminal,
                value -> printer.printHits(name, value, new StringReader(value.text())));
          } else {
            printer.printHits(name, null, text);
          }
        });
  }
}
