package io.phrasemark.cli;

import io.phrasemark.cli.console.Subcommand;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.cli.options.MatchOptions;
import io.phrasemark.cli.options.TextFiles;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.EntryCounts;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseCounter;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Counts hits. */
@Command(
    name = "count",
    description = {
      "Prints each entry's number of hits in all the files, a tab and its phrase.",
      "Entries come in dictionary order, those with no hit too."
    },
    footer = {
      "  phrasemark count -d places.tsv report.txt archive.txt.gz",
      "  phrasemark count -d places.csv --top 10 --overlaps leftmostLongest < report.txt"
    })
final class CountCommand extends Subcommand {
  @Mixin private DictionaryOptions dictionaryOptions = new DictionaryOptions();
  @Mixin private MatchOptions matchOptions = new MatchOptions();
  @Mixin private TextFiles textFiles = new TextFiles();

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Print only the N most frequent of the entries that occur, highest first.")
  private @Nullable Integer top;

  @Parameters(paramLabel = "FILE", description = "Text files; none, or -, is standard input.")
  private List<String> files = new ArrayList<>();

  @Override
  protected void run(Terminal terminal) throws IOException {
    if (top != null && top < 1) {
      throw badUsage("--top must be at least 1");
    }
    PhraseMatcher matcher = matchOptions.matcher(dictionaryOptions, terminal);
    PhraseCounter counter = new PhraseCounter(matcher, matchOptions.overlaps(Overlaps.ALL));
    textFiles.forEach(files, dictionaryOptions, terminal, (name, text) -> counter.add(text));
    EntryCounts counts = counter.counts();
    PhraseDictionary dictionary = matcher.dictionary();
    int[] entries = top != null ? counts.top(top) : IntStream.range(0, dictionary.size()).toArray();
    for (int entry : entries) {
      terminal.println(counts.count(entry) + "\t" + asField(dictionary.phrase(entry)));
    }
  }

  /** Escapes what would end a field or a line, or drive a terminal; all else stays as written. */
  private static String asField(String phrase) {
    StringBuilder field = new StringBuilder(phrase.length());
    for (int i = 0; i < phrase.length(); i++) {
      char c = phrase.charAt(i);
      switch (c) {
        case '\t' -> field.append("\\t");
        case '\n' -> field.append("\\n");
        case '\r' -> field.append("\\r");
        default -> {
          if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
            field.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
          } else {
            field.append(c);
          }
        }
      }
    }
    return field.toString();
  }
}
