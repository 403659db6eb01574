package io.phrasemark.cli.options;

import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.skos.SkosConcepts;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.decode.Source;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.read.DictionaryReader;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/**
 * The options that say what counts as a hit: a flag for each row of the library's {@link Rule}
 * table.
 */
public final class MatchOptions {
  private static final Options SPELLING = Options.kebabCase(Map.of());

  @SuppressWarnings("NullAway.Init") // picocli calls the setter
  private CommandSpec command;

  @Option(
      names = "--overlaps",
      paramLabel = "POLICY",
      description =
          "all, outermost, leftmostLongest, leftmostFirst or longestFirst. Default: all; for replace,"
              + " leftmostLongest.")
  private @Nullable Overlaps overlaps;

  @Spec(Spec.Target.MIXEE)
  void addTo(CommandSpec command) {
    this.command = command;
    for (Rule<?> rule : Rule.all()) {
      OptionSpec.Builder flag =
          OptionSpec.builder(SPELLING.spell(rule.name())).description(rule.help());
      switch (rule.shape()) {
        case FLAG -> flag.type(Boolean.class).arity("0..1").paramLabel("BOOL");
        case VALUE -> flag.type(String.class).paramLabel("VALUE");
        case LIST, FILES, LINES ->
            flag.type(List.class).auxiliaryTypes(String.class).paramLabel(rule.shape().name());
      }
      command.addOption(flag.build());
    }
  }

  /** Loads the dictionary and compiles it for text. */
  public PhraseMatcher matcher(DictionaryOptions options, Terminal terminal) throws IOException {
    Rules rules = rules(options, Match.WORDS);
    if (!rules.matchesCharacters()) {
      throw new ParameterException(
          command.commandLine(),
          "Only check and search can match tokens: --match must be words or substring");
    }
    PhraseDictionary dictionary = options.load(terminal);
    Matching matching = matching(rules, options, terminal);
    terminal.progress().begin("compiling the dictionary");
    return matching.forText(dictionary, options.lenient());
  }

  /** Returns the options for a command that matches tokens unless they ask for characters. */
  public Matching preferringTokens(DictionaryOptions options, Terminal terminal)
      throws IOException {
    Rules given = given();
    boolean needsCharacters =
        given.isGiven(Rule.PRESET)
            || Rule.all().stream()
                .anyMatch(
                    rule ->
                        rule.refusals().containsKey(Match.TOKENS)
                            && !given.get(rule).equals(rule.byDefault()));
    return matching(
        rules(options, needsCharacters ? Match.WORDS : Match.TOKENS), options, terminal);
  }

  private Matching matching(Rules given, DictionaryOptions options, Terminal terminal)
      throws IOException {
    DictionaryReader reader =
        new DictionaryReader(options.settings(), true)
            .skos(SkosConcepts::read)
            .listener(terminal::warn);
    excludedFiles(options).forEach(file -> reader.add(Source.ofFile(file)));
    List<String> lines = values(Rule.EXCLUDE_ENTRIES);
    Entries exclusions =
        (lines.isEmpty() ? reader : reader.addLines("--exclude-entries", lines)).load();
    DictionaryReader common =
        new DictionaryReader(options.settings(), true)
            .skos(SkosConcepts::read)
            .listener(terminal::warn);
    options
        .paths(given.get(Rule.COMMON_WORDS).files())
        .forEach(file -> common.add(Source.ofFile(file)));
    Rules rules =
        new DictionaryCompiler(given, EntryAnalyzer.NONE).withCommonWords(common.load()).rules();
    Match inText =
        rules.matchesCharacters()
            ? rules.get(Rule.MATCH)
            : options.isMapping() ? Match.SUBSTRING : Match.WORDS;
    return new Matching(rules, rules.matching(inText), exclusions, overlaps(Overlaps.ALL));
  }

  private Rules rules(DictionaryOptions options, Match byDefault) {
    Rules defaults = options.isMapping() ? Rules.MAPPING : Rules.DEFAULTS;
    Rules withMatch = byDefault == Match.TOKENS ? defaults.with(Rule.MATCH, byDefault) : defaults;
    return flags().parse(command.commandLine(), given -> Rules.parse(given).over(withMatch, given));
  }

  private Rules given() {
    return flags().parse(command.commandLine(), Rules::parse);
  }

  /** Files and lines are left out, since the command line reads those in its own way. */
  private GivenOptions flags() {
    GivenOptions flags = new GivenOptions();
    for (Rule<?> rule : Rule.all()) {
      String name = SPELLING.spell(rule.name());
      switch (rule.shape()) {
        case FLAG, VALUE -> flags.put(name, command.findOption(name).getValue());
        case LIST -> flags.putList(name, values(rule));
        case FILES, LINES -> {}
      }
    }
    return flags;
  }

  private List<String> values(Rule<?> repeatable) {
    List<String> values = command.findOption(SPELLING.spell(repeatable.name())).getValue();
    return values == null ? List.of() : values;
  }

  /** Returns the files of phrases to exclude. */
  public List<Path> excludedFiles(DictionaryOptions options) {
    return options.paths(values(Rule.EXCLUDE));
  }

  /** Returns whether {@code --match} was given. */
  public boolean isModeGiven() {
    return given().isGiven(Rule.MATCH);
  }

  /** Returns the policy that was given, or else the command's own. */
  public Overlaps overlaps(Overlaps byDefault) {
    return overlaps != null ? overlaps : byDefault;
  }
}
