package io.phrasemark.cli;

import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Reports what is wrong with a dictionary, and what may surprise its author. */
@Command(
    name = "check",
    description = "Reports a dictionary's bad lines and size.",
    footer = "  phrasemark check -d places.tsv")
final class CheckCommand extends Subcommand {
  @Mixin private DictionaryOptions dictionaryOptions = new DictionaryOptions();

  @Override
  void run(Terminal terminal) throws IOException {
    PhraseDictionary dictionary = dictionaryOptions.load(terminal);
    CheckReport report = new CheckReport(terminal, dictionary, 20);
    report.line("Entries: " + dictionary.size());
  }
}
