package io.phrasemark.cli.console;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What all subcommands share. {@link Failures} turns what they throw into a message and status. */
@Command(mixinStandardHelpOptions = true, footerHeading = "%nExamples:%n")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private Supplier<Terminal> main;
  @Spec private CommandSpec spec;

  /** Does the work. */
  protected abstract void run(Terminal terminal) throws IOException;

  /** Returns the exception to throw for options that make no sense together. */
  protected final ParameterException badUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  @Override
  public final Integer call() throws IOException {
    run(main.get());
    return main.get().hasErrors() ? Failures.BAD_INPUT : ExitCode.OK;
  }
}
