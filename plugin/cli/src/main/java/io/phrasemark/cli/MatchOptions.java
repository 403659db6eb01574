package io.phrasemark.cli;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of matching text as the char filter does. */
final class MatchOptions {
  @Option(
      names = "--match",
      paramLabel = "HOW",
      description = "words (default): whole words only; substring: anywhere.")
  private @Nullable MatchMode match;

  @Option(
      names = "--overlaps",
      paramLabel = "POLICY",
      description =
          "all, outermost, leftmostLongest or leftmostFirst. Default: all; for replace,"
              + " leftmostLongest.")
  private @Nullable Overlaps overlaps;

  /** Loads the dictionary and compiles it. */
  PhraseMatcher matcher(DictionaryOptions options, Terminal terminal) throws IOException {
    PhraseDictionary dictionary = options.load(terminal);
    terminal.progress().begin("compiling the dictionary");
    return builder(dictionary, options).build();
  }

  PhraseMatcher.Builder builder(PhraseDictionary dictionary, DictionaryOptions options) {
    return PhraseMatcher.builder(dictionary)
        .match(mode(options))
        .ignoreCase(options.ignoreCase())
        .lenient(options.lenient());
  }

  MatchMode mode(DictionaryOptions options) {
    if (match != null) {
      return match;
    }
    return options.isMapping() ? MatchMode.SUBSTRING : MatchMode.WORDS;
  }

  boolean isModeGiven() {
    return match != null;
  }

  Overlaps overlaps(Overlaps byDefault) {
    return overlaps != null ? overlaps : byDefault;
  }
}
