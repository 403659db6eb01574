package io.phrasemark.cli.check;

import io.phrasemark.cli.console.BadInputException;
import io.phrasemark.cli.console.Failures;
import io.phrasemark.cli.console.LibraryWarnings;
import io.phrasemark.cli.console.Subcommand;
import io.phrasemark.cli.console.Terminal;
import io.phrasemark.cli.options.DictionaryOptions;
import io.phrasemark.cli.options.MatchOptions;
import io.phrasemark.cli.options.Matching;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.token.EntryAnalysis;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reports what is wrong with a dictionary, and what may surprise its author. */
@Command(
    name = "check",
    description = {
      "Shows how a dictionary is read and what each entry analyses to, and reports bad"
          + " lines, duplicates, collisions, nested entries, entities and size.",
      "With --text, also tries it on a sample: lists the entries that hit most, marks those that"
          + " look wrong, and names the option that would help.",
      "Bad lines make the exit status 1, unless --lenient. A phrase that analyses to nothing is"
          + " a bad line, unless --match or the mapping format says that characters are matched."
    },
    footer = {
      "  phrasemark check -d places.csv",
      "  phrasemark check -d places.csv --text reports/ --write-exclude common.txt",
      "  phrasemark check -d languages.txt --tokenizer-factory whitespace",
      "  phrasemark check -d terms.tsv --filter-factories lowercase,stop,porterStem"
    })
public final class CheckCommand extends Subcommand {
  private static final int ITEMS_ON_SCREEN = 20;

  @Mixin private DictionaryOptions dictionaryOptions = new DictionaryOptions();
  @Mixin private MatchOptions matchOptions = new MatchOptions();
  @Mixin private AnalysisOptions analysisOptions = new AnalysisOptions();
  @Mixin private SampleOptions sampleOptions = new SampleOptions();
  @Mixin private AvoidanceCheck avoidance = new AvoidanceCheck();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List at most N items a section. Default: 20 on a terminal, else all.")
  private @Nullable Integer limit;

  @Override
  protected void run(Terminal terminal) throws IOException {
    if (limit != null && limit < 0) {
      throw badUsage("--limit must not be negative");
    }
    List<Path> dictionaries = new ArrayList<>(dictionaryOptions.files());
    dictionaries.addAll(matchOptions.excludedFiles(dictionaryOptions));
    sampleOptions.validate(dictionaries);
    // The report lists what is skipped.
    LibraryWarnings.mute();
    try (Analyzer analyzer = newAnalyzer()) {
      check(analyzer, terminal);
    }
  }

  private Analyzer newAnalyzer() throws IOException {
    try {
      return analysisOptions.newAnalyzer();
    } catch (IllegalArgumentException e) {
      throw badUsage(Failures.withoutName(e));
    }
  }

  private void check(Analyzer analyzer, Terminal terminal) throws IOException {
    Matching matching = matchOptions.preferringTokens(dictionaryOptions, terminal);
    ReadingCheck reading = new ReadingCheck(terminal);
    PhraseDictionary dictionary = load(reading, terminal);
    terminal.progress().begin("checking the dictionary");
    PhraseMatcher matcher = matching.forText(dictionary, true);
    Optional<String> avoidable = avoidance.answer(matcher);
    boolean ignoreCase = matching.byCharacters().caseMode() != CaseMode.EXACT;
    AnalysisCheck analysis =
        new AnalysisCheck(
            dictionary,
            new EntryAnalysis(analyzer, "", ignoreCase, matching.rules().get(Rule.GAPS)));
    DuplicateCheck duplicates = new DuplicateCheck(dictionary, matching.byCharacters());
    boolean byTokens =
        !matching.rules().matchesCharacters()
            && (matchOptions.isModeGiven() || !reading.isAllMapping());

    List<Problem> bad = new ArrayList<>(dictionary.skipped());
    bad.addAll(matcher.skipped());
    if (byTokens) {
      bad.addAll(analysis.refused());
    }
    int byDefault = terminal.isOutputOnScreen() ? ITEMS_ON_SCREEN : Integer.MAX_VALUE;
    CheckReport report = new CheckReport(terminal, dictionary, limit != null ? limit : byDefault);
    try {
      // The sample comes first, so that its list is written even if the output's reader has gone.
      SampleCheck sample = null;
      Optional<String> listed = Optional.empty();
      if (sampleOptions.isGiven()) {
        try (Sample tried = new Sample(dictionary, matching, byTokens ? analyzer : null)) {
          sampleOptions.readInto(tried, dictionaryOptions, terminal);
          sample = new SampleCheck(dictionary, tried, byTokens ? analysis::lostSymbols : e -> "");
        }
        listed = sampleOptions.writeExclusions(sample.commonWords(), dictionaryOptions);
      }
      reading.writeDecisions();
      analysis.writeWords(report);
      duplicates.write(report);
      new EntityCheck(dictionary.entries()).write(report, duplicates::identity);
      if (!reading.isAllMapping()) {
        analysis.writeCollisions(report, duplicates::identity);
      }
      NestingCheck.write(report, matcher);
      if (avoidable.isPresent()) {
        report.line(avoidable.get());
      }
      reading.writeDoubts(report, dictionary);
      report.section("Bad lines", bad.size(), bad.stream().map(Problem::toString));
      writeSize(report, matcher);
      if (sample != null) {
        sample.write(report, limit != null ? limit : ITEMS_ON_SCREEN);
      }
      if (listed.isPresent()) {
        report.line(listed.get());
      }
      terminal.out().flush();
    } finally {
      // The verdict stands even if nobody reads the report to its end.
      if (!bad.isEmpty() && !dictionaryOptions.lenient()) {
        terminal.error(bad.get(0) + (bad.size() > 1 ? "; the report lists more bad lines" : ""));
      }
    }
  }

  /** Loads past bad lines, to report them all. If nothing loads, it still says how it read. */
  private PhraseDictionary load(ReadingCheck reading, Terminal terminal) throws IOException {
    try {
      PhraseDictionary dictionary = dictionaryOptions.load(true, reading, terminal);
      if (dictionary.size() == 0 && !dictionaryOptions.lenient()) {
        terminal.error("the dictionary has no entries; to allow that, set --lenient");
      }
      return dictionary;
    } catch (DictionaryException e) {
      reading.writeDecisions();
      terminal.out().flush();
      throw new BadInputException(oneOfEachKind(e.problems()));
    }
  }

  /** The same fault on every row of a table would scroll the advice off the screen. */
  private static String oneOfEachKind(List<Problem> problems) {
    Set<List<String>> kinds = new HashSet<>();
    List<Problem> shown =
        problems.stream().filter(p -> kinds.add(List.of(p.source(), p.reason()))).toList();
    return new DictionaryException(shown, shown.size()).getMessage()
        + (shown.size() < problems.size() ? "\n  and more lines with the same faults" : "");
  }

  private static void writeSize(CheckReport report, PhraseMatcher matcher) throws IOException {
    PhraseDictionary dictionary = matcher.dictionary();
    long labels =
        IntStream.range(0, dictionary.size()).mapToObj(dictionary::label).distinct().count();
    long types =
        IntStream.range(0, dictionary.size()).mapToObj(dictionary::type).distinct().count();
    report.line(
        String.format(
            Locale.ROOT,
            "Size: %s, %s, %s; the automaton for text takes %s",
            CheckReport.counted(dictionary.size(), "entry", "entries"),
            CheckReport.counted(labels, "label", "labels"),
            CheckReport.counted(types, "type", "types"),
            RamUsageEstimator.humanReadableUnits(matcher.ramBytesUsed())));
  }
}
