package io.phrasemark.cli.check;

import static io.phrasemark.cli.console.UserText.quote;

import io.phrasemark.match.Avoidance;
import io.phrasemark.match.PhraseMatcher;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The question that {@code check} answers for a block list: can an endless text get past it? */
final class AvoidanceCheck {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it
  private CommandSpec command;

  @Option(
      names = "--avoid",
      paramLabel = "ALPHABET",
      description =
          "Tell whether endless text made of these characters can avoid every entry. Mostly of use with --match substring.")
  private @Nullable String alphabet;

  /** Returns the report's line, if the question was asked. */
  Optional<String> answer(PhraseMatcher matcher) {
    if (alphabet == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          "Endless text over "
              + quote(alphabet)
              + " without a hit: "
              + describe(Avoidance.of(matcher, alphabet)));
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), "--avoid: " + e.getMessage(), e);
    }
  }

  private static String describe(Avoidance found) {
    String prefix = found.prefix();
    if (found.isEndless()) {
      String start = prefix.isEmpty() ? "" : quote(prefix) + " and then ";
      return "possible, such as " + start + quote(found.cycle()) + " over and over";
    }
    return prefix.isEmpty()
        ? "impossible; each character is a hit"
        : "impossible; no such text is longer than " + quote(prefix);
  }
}
