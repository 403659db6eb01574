package io.phrasemark.cli.console;

import io.phrasemark.dictionary.DictionaryException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit status. Only our own bugs show a trace. */
public final class Failures {
  static final int BAD_INPUT = 1;

  private Failures() {}

  /** Says what is wrong with the arguments and what is valid, and returns the status. */
  public static int badUsage(ParameterException e, Terminal terminal) {
    terminal.error(String.valueOf(e.getMessage()));
    boolean suggested = UnmatchedArgumentException.printSuggestions(e, terminal.err());
    if (!suggested && e.getCommandLine().getParent() == null) {
      e.getCommandLine().usage(terminal.err());
      return ExitCode.USAGE;
    }
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    if (e instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      List<String> names =
          e.getCommandLine().getCommandSpec().options().stream()
              .map(OptionSpec::longestName)
              .toList();
      terminal.err().println("Valid options: " + String.join(", ", names));
    }
    terminal.err().println("Try '" + command + " --help'.");
    return ExitCode.USAGE;
  }

  /** Returns the message of the library's error about an option, which the terminal names again. */
  public static String withoutName(IllegalArgumentException e) {
    return String.valueOf(e.getMessage()).replaceFirst("^phrasemark: ", "");
  }

  /** Says why a command failed, and returns the status. */
  public static int report(Exception e, Terminal terminal) {
    if (e instanceof UncheckedIOException && e.getCause() instanceof IOException cause) {
      return report(cause, terminal);
    }
    if (e instanceof OutputException output && output.isClosedPipe()) {
      return terminal.hasErrors() ? BAD_INPUT : ExitCode.OK;
    }
    if (e instanceof NoSuchFileException missing) {
      terminal.error(missing.getFile() + ": no such file or folder");
    } else if (e instanceof AccessDeniedException denied) {
      terminal.error(denied.getFile() + ": permission denied");
    } else if (e instanceof IOException || e instanceof DictionaryException) {
      terminal.error(String.valueOf(e.getMessage()));
    } else {
      terminal.error("internal error; please report it with this trace");
      e.printStackTrace(terminal.err());
    }
    return BAD_INPUT;
  }

  /** Says how to give Java more memory, and returns the status. */
  public static int outOfMemory(Terminal terminal) {
    terminal.error("out of memory; give Java more, as in: java -Xmx8g -jar phrasemark.jar ...");
    return BAD_INPUT;
  }
}
