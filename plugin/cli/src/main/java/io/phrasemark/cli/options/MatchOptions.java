package io.phrasemark.cli.options;

import io.phrasemark.cli.console.Terminal;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.MatchingOptions;
import io.phrasemark.internal.config.MatchingOptions.Match;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.WordEdges;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say what counts as a hit. {@link MatchingOptions} gives them their meaning. */
public final class MatchOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init") // picocli sets it
  private CommandSpec command;

  @Option(
      names = "--match",
      paramLabel = "HOW",
      description =
          "words (default): whole words only; substring: anywhere. For check and search also"
              + " tokens, their default: what the tokenizer makes of the text.")
  private @Nullable Match match;

  @Option(
      names = "--case",
      paramLabel = "RULE",
      description =
          "any (default), exact, or smart: a one-word entry's capitals must be capitals in the"
              + " text.")
  private @Nullable String caseMode;

  @Option(
      names = "--ignore-case",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "true is --case any, and false is --case exact.")
  private @Nullable Boolean ignoreCase;

  @Option(
      names = "--fold",
      paramLabel = "KINDS",
      description =
          "Differences to pass over, separated by commas: accents, forms, punctuation, invisible;"
              + " or all.")
  private List<String> folds = new ArrayList<>();

  @Option(
      names = "--breaks",
      paramLabel = "WHERE",
      description =
          "none (default), or punctuation: no hit runs across the end of a clause or a blank line.")
  private @Nullable String breaks;

  @Option(
      names = "--edges",
      paramLabel = "RULE",
      description = "simple (default), or unicode: no hit begins or ends within don't or 6.5.")
  private @Nullable String edges;

  @Option(
      names = "--whole-names",
      arity = "0..1",
      paramLabel = "BOOL",
      description = "Drop a hit that is only part of a name, as America is of South America.")
  private @Nullable Boolean wholeNames;

  @Option(
      names = "--exclude",
      paramLabel = "FILE",
      description = "Files of phrases that are never hits, and that shield the hits inside them.")
  private List<String> excludeFiles = new ArrayList<>();

  @Option(
      names = "--exclude-entries",
      paramLabel = "LINE",
      description = "One such phrase; may be repeated.")
  private List<String> excludeEntries = new ArrayList<>();

  @Option(
      names = "--overlaps",
      paramLabel = "POLICY",
      description =
          "all, outermost, leftmostLongest or leftmostFirst. Default: all; for replace,"
              + " leftmostLongest.")
  private @Nullable Overlaps overlaps;

  /** Loads the dictionary and compiles it for text. */
  public PhraseMatcher matcher(DictionaryOptions options, Terminal terminal) throws IOException {
    if (match == Match.TOKENS) {
      throw new ParameterException(
          command.commandLine(),
          "Only check and search can match tokens: --match must be words or substring");
    }
    MatchingOptions matching = byCharacters(options);
    PhraseDictionary dictionary = options.load(terminal);
    PhraseDictionary exclusions = exclusions(options, terminal);
    terminal.progress().begin("compiling the dictionary");
    return matching.matcher(dictionary, exclusions).lenient(options.lenient()).build();
  }

  /** Returns the options for a command that matches tokens unless they ask for characters. */
  public Matching preferringTokens(DictionaryOptions options, Terminal terminal)
      throws IOException {
    MatchingOptions byCharacters = byCharacters(options);
    boolean needsCharacters =
        !byCharacters.folds().isEmpty() || byCharacters.edges() != WordEdges.SIMPLE;
    boolean tokens = match == null ? !needsCharacters : match == Match.TOKENS;
    return new Matching(
        byCharacters,
        tokens ? read(Match.TOKENS, options) : null,
        exclusions(options, terminal),
        overlaps(Overlaps.ALL));
  }

  private MatchingOptions byCharacters(DictionaryOptions options) {
    Match byDefault = options.isMapping() ? Match.SUBSTRING : Match.WORDS;
    return read(match == null || match == Match.TOKENS ? byDefault : match, options);
  }

  private MatchingOptions read(Match how, DictionaryOptions options) {
    CaseMode defaultCase = options.isMapping() ? CaseMode.EXACT : CaseMode.ANY;
    return new GivenOptions()
        .put("--case", caseMode)
        .put("--ignore-case", ignoreCase)
        .putList("--fold", folds)
        .put("--breaks", breaks)
        .put("--edges", edges)
        .put("--whole-names", wholeNames)
        .parse(
            command.commandLine(), given -> MatchingOptions.read(given, List.of(how), defaultCase));
  }

  private PhraseDictionary exclusions(DictionaryOptions options, Terminal terminal)
      throws IOException {
    DictionaryReader loader =
        new DictionaryReader(options.settings(), true).listener(terminal::warn);
    excludedFiles(options).forEach(file -> loader.add(Source.ofFile(file)));
    return (excludeEntries.isEmpty()
            ? loader
            : loader.addLines("--exclude-entries", excludeEntries))
        .load();
  }

  /** Returns the files of phrases to exclude. */
  public List<Path> excludedFiles(DictionaryOptions options) {
    return options.paths(excludeFiles);
  }

  /** Returns whether {@code --match} was given. */
  public boolean isModeGiven() {
    return match != null;
  }

  /** Returns the policy that was given, or else the command's own. */
  public Overlaps overlaps(Overlaps byDefault) {
    return overlaps != null ? overlaps : byDefault;
  }
}
