package io.phrasemark.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import io.phrasemark.cli.console.JsonLines;
import io.phrasemark.cli.console.Subcommand;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.cli.options.MatchOptions;
import io.phrasemark.cli.options.TextFiles;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.HitListener;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextScanner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
      "  phrasemark find -e he -e she --match substring --ignore-case=false report.txt"
    })
final class FindCommand extends Subcommand {
  @Mixin private DictionaryOptions dictionaryOptions = new DictionaryOptions();
  @Mixin private MatchOptions matchOptions = new MatchOptions();
  @Mixin private TextFiles textFiles = new TextFiles();

  @Parameters(paramLabel = "FILE", description = "Text files; none, or -, is standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  protected void run(Terminal terminal) throws IOException {
    PhraseMatcher matcher = matchOptions.matcher(dictionaryOptions, terminal);
    TextScanner scanner = matcher.newScanner(matchOptions.overlaps(Overlaps.ALL));
    JsonLines lines = new JsonLines(terminal.out());
    textFiles.forEach(
        files,
        dictionaryOptions,
        terminal,
        (name, text) -> scanner.scan(text, printer(name, scanner, matcher.dictionary(), lines)));
  }

  private static HitListener printer(
      String file, TextScanner scanner, PhraseDictionary dictionary, JsonLines lines) {
    return (start, end, entry) -> {
      try {
        JsonGenerator json = lines.begin();
        json.writeStringField("file", file);
        json.writeNumberField("start", start);
        json.writeNumberField("end", end);
        json.writeStringField("text", scanner.text(start, end));
        json.writeStringField("label", dictionary.label(entry));
        json.writeStringField("type", dictionary.type(entry));
        lines.end();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
