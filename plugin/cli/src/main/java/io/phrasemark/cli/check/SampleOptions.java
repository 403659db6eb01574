package io.phrasemark.cli.check;

import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.cli.options.TextFiles;
import io.phrasemark.cli.options.TextFolders;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The files of {@code check --text}: the sample that it reads, and the list that it writes. */
final class SampleOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it
  private CommandSpec command;

  @Option(
      names = "--text",
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Try the dictionary on these texts or folders, and mark the entries that look wrong.")
  private List<String> texts = new ArrayList<>();

  @Option(
      names = "--write-exclude",
      paramLabel = "OUT",
      description =
          "With --text, write the entries that are mostly ordinary words to a file for --exclude.")
  private @Nullable Path exclusions;

  @Mixin private TextFiles textFiles = new TextFiles();

  boolean isGiven() {
    return !texts.isEmpty();
  }

  /** Refuses to write a list without a sample, or over a file that is read. */
  void validate(List<Path> dictionaries) throws IOException {
    if (exclusions == null) {
      return;
    }
    if (!isGiven()) {
      throw new ParameterException(command.commandLine(), "--write-exclude needs --text");
    }
    boolean isRead = TextFolders.includes(texts, exclusions);
    for (Path file : dictionaries) {
      isRead |=
          Files.exists(file) && Files.exists(exclusions) && Files.isSameFile(file, exclusions);
    }
    if (isRead) {
      throw new ParameterException(
          command.commandLine(),
          "--write-exclude would overwrite " + exclusions + ", which is among the files to read");
    }
  }

  void readInto(Sample sample, DictionaryOptions options, Terminal terminal) throws IOException {
    textFiles.forEach(
        TextFolders.list(texts, exclusions),
        options,
        terminal,
        (name, reader) -> {
          StringWriter text = new StringWriter();
          reader.transferTo(text);
          sample.add(text.toString());
        });
  }

  /** Writes the list if one was asked for, and returns a line for the report. */
  Optional<String> writeExclusions(List<String> phrases, DictionaryOptions options)
      throws IOException {
    if (exclusions == null) {
      return phrases.isEmpty()
          ? Optional.empty()
          : Optional.of("To list those in lower case for --exclude, add --write-exclude FILE");
    }
    ExclusionFile.write(exclusions, phrases, options.settings());
    return Optional.of(
        ("Wrote " + CheckReport.counted(phrases.size(), "phrase", "phrases"))
            + (" to " + exclusions + ", for --exclude"));
  }
}
