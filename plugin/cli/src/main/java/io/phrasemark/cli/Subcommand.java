package io.phrasemark.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What all subcommands share. {@link Failures} turns what they throw into a message and status. */
@Command(mixinStandardHelpOptions = true, footerHeading = "%nExamples:%n")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Spec private CommandSpec spec;

  abstract void run(Terminal terminal) throws IOException;

  /** Returns the exception to throw for options that make no sense together. */
  final ParameterException badUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  @Override
  public final Integer call() throws IOException {
    run(main.terminal());
    return main.terminal().hasErrors() ? Failures.BAD_INPUT : ExitCode.OK;
  }
}
