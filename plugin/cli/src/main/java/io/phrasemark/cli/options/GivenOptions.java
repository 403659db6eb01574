package io.phrasemark.cli.options;

import io.phrasemark.cli.console.Failures;
import io.phrasemark.internal.options.Options;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Hands flags to the library's own option classes, so that they mean what they do on a server. */
final class GivenOptions {
  private final Map<String, String> values = new HashMap<>();

  /** Adds a flag, unless it was not given. */
  GivenOptions put(String flag, @Nullable Object value) {
    if (value != null) {
      values.put(flag, value.toString());
    }
    return this;
  }

  /** Adds a flag that may be repeated, as a list between commas. */
  GivenOptions putList(String flag, List<String> items) {
    return put(flag, items.isEmpty() ? null : String.join(",", items));
  }

  /** Returns what the library makes of the flags. What it refuses is bad usage. */
  <T> T parse(CommandLine command, Function<Options, T> parser) {
    try {
      Options options = Options.kebabCase(values);
      T parsed = parser.apply(options);
      options.rejectUnknown();
      return parsed;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command, Failures.withoutName(e), e);
    }
  }
}
