package io.phrasemark.cli;

import io.phrasemark.cli.check.CheckCommand;
import io.phrasemark.cli.console.Failures;
import io.phrasemark.cli.console.LibraryWarnings;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.console.Utf8Arguments;
import io.phrasemark.cli.explain.ExplainCommand;
import io.phrasemark.cli.options.OptionValues;
import io.phrasemark.cli.remote.DownloadCommand;
import io.phrasemark.cli.remote.UploadCommand;
import io.phrasemark.cli.search.SearchCommand;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point: parses the arguments and runs a subcommand. */
@Command(
    name = "phrasemark",
    description = "Finds, counts, replaces and searches a dictionary's phrases in text files.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      FindCommand.class,
      ReplaceCommand.class,
      CountCommand.class,
      ExplainCommand.class,
      CheckCommand.class,
      SearchCommand.class,
      UploadCommand.class,
      DownloadCommand.class,
      CommandLine.HelpCommand.class,
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  phrasemark check -d places.tsv",
      "  phrasemark find -d places.tsv report.txt",
      "  phrasemark replace -e 'colour => color' < in.txt > out.txt",
      "  phrasemark find --help",
      "",
      "Exit status: 0 done, 1 bad input, 2 bad usage."
    })
public final class Main implements Supplier<Terminal> {
  private final Terminal terminal;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs the command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(Terminal.system(), Utf8Arguments.recover(args)));
  }

  static int run(Terminal terminal, String... args) {
    CommandLine command =
        new CommandLine(new Main(terminal))
            .setOut(new PrintWriter(terminal.out()))
            .setErr(terminal.err())
            .setExpandAtFiles(false)
            .registerConverter(Path.class, Utf8Arguments::path)
            .registerConverter(Charset.class, OptionValues::charset)
            .setParameterExceptionHandler((e, unused) -> Failures.badUsage(e, terminal))
            .setExecutionExceptionHandler((e, unused, parsed) -> Failures.report(e, terminal));
    command.getSubcommands().values().forEach(Main::addSharedBehaviour);
    LibraryWarnings.sendTo(terminal);
    int status;
    try {
      status = command.execute(args);
    } catch (OutOfMemoryError e) {
      status = Failures.outOfMemory(terminal);
    }
    try {
      terminal.close();
      return status;
    } catch (IOException e) {
      return status == 0 ? Failures.report(e, terminal) : status;
    }
  }

  private static void addSharedBehaviour(CommandLine subcommand) {
    CommandSpec spec = subcommand.getCommandSpec();
    spec.versionProvider(new Version());
    spec.usageMessage().abbreviateSynopsis(true).sortOptions(false).longOptionsMaxWidth(24);
    for (OptionSpec option : spec.options()) {
      for (Class<?> type : option.auxiliaryTypes()) {
        if (type.isEnum()) {
          OptionValues.registerEnum(subcommand, type);
        }
      }
    }
  }

  /** Returns the terminal that the subcommands run on. */
  @Override
  public Terminal get() {
    return terminal;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
        return new String[] {new String(in.readAllBytes(), StandardCharsets.UTF_8).strip()};
      }
    }
  }
}
