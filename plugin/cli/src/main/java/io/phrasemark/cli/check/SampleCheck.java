package io.phrasemark.cli.check;

import io.phrasemark.cli.console.UserText;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sections of {@code check} on a sample of text: what hits most, and what looks wrong. */
final class SampleCheck {
  /**
   * Why an entry's hits look wrong.
   *
   * @param isCommonWord whether most of them would be better not tagged at all
   */
  private record Fault(String cause, String remedy, String context, boolean isCommonWord) {}

  private final PhraseDictionary dictionary;
  private final PresetTrial presets;
  private final List<SampleHits> ranked;
  private final Map<Integer, List<Fault>> faults = new HashMap<>();

  /**
   * Judges a sample.
   *
   * @param lostSymbols gives the symbols of an entry that matching does not see
   */
  SampleCheck(PhraseDictionary dictionary, Sample sample, IntFunction<String> lostSymbols) {
    this.dictionary = dictionary;
    this.presets = sample.presets;
    this.ranked = sample.ranked();
    for (SampleHits hits : ranked) {
      judgeCase(hits, sample.spellings(hits.entry));
      String lost = lostSymbols.apply(hits.entry);
      if (!lost.isEmpty()) {
        String cause = "loses " + UserText.quote(lost) + " to the tokenizer";
        mark(hits, new Fault(cause, "--match words", hits.firstContext, false));
      }
    }
  }

  private void judgeCase(SampleHits hits, SampleHits spellings) {
    String phrase = dictionary.phrase(hits.entry);
    if (!SampleHits.hasCapital(phrase)) {
      return;
    }
    if (hits.areMostlyLowerCase()) {
      // Smart case leaves entries of several words alone, and a row's own rule overrides both.
      String remedy =
          dictionary.caseMode(hits.entry) != null
              ? "exact in its row of --case-column"
              : phrase.codePoints().anyMatch(Character::isWhitespace)
                  ? "--case exact"
                  : "--case smart";
      mark(hits, lowerCaseFault(hits, remedy + ", or --exclude", hits.lowerCaseContext));
    } else if (spellings.areMostlyLowerCase()
        && !SampleHits.hasCapital(phrase.substring(phrase.offsetByCodePoints(0, 1)))) {
      // No rule for case can tell the town of Reading from the first word of a sentence.
      mark(hits, lowerCaseFault(spellings, "--exclude", hits.firstContext));
    }
  }

  private static Fault lowerCaseFault(SampleHits counted, String remedy, String context) {
    String cause =
        "has capitals, but the sample has it in lower case "
            + (counted.lowerCase + " of " + counted.count + " times");
    return new Fault(cause, remedy, context, true);
  }

  private void mark(SampleHits hits, Fault fault) {
    faults.computeIfAbsent(hits.entry, entry -> new ArrayList<>()).add(fault);
  }

  /** Writes both sections; the first lists no more than {@code top} entries. */
  void write(CheckReport report, int top) throws IOException {
    presets.write(report);
    long total = ranked.stream().mapToLong(hits -> hits.count).sum();
    report.line(
        "Sample: "
            + (CheckReport.counted(total, "hit", "hits") + " of ")
            + CheckReport.counted(ranked.size(), "entry", "entries"));
    report.section(
        "Entries that hit most",
        Math.min(top, ranked.size()),
        ranked.stream().limit(top).map(hits -> describeHits(hits, report)));
    report.section(
        "Entries that look wrong",
        faults.size(),
        marked().map(hits -> describeFaults(hits, report)));
  }

  private Stream<SampleHits> marked() {
    return ranked.stream().filter(hits -> faults.containsKey(hits.entry));
  }

  private List<Fault> faultsOf(SampleHits hits) {
    return faults.getOrDefault(hits.entry, List.of());
  }

  private String describeHits(SampleHits hits, CheckReport report) {
    return (CheckReport.counted(hits.count, "hit", "hits") + ": " + report.describe(hits.entry))
        + (faults.containsKey(hits.entry) ? " (looks wrong)" : "")
        + (" in " + hits.firstContext);
  }

  private String describeFaults(SampleHits hits, CheckReport report) {
    return report.describe(hits.entry)
        + faultsOf(hits).stream()
            .map(fault -> " " + fault.cause() + "; try " + fault.remedy())
            .collect(Collectors.joining("; it also"))
        + ("\n    " + faultsOf(hits).get(0).context());
  }

  /**
   * Returns the phrases that are mostly ordinary words in the sample. An entry that only loses its
   * symbols is not among them: an option mends it, and excluding it would lose its right hits.
   */
  List<String> commonWords() {
    return marked()
        .filter(hits -> faultsOf(hits).stream().anyMatch(Fault::isCommonWord))
        .map(hits -> dictionary.phrase(hits.entry))
        .distinct()
        .toList();
  }
}
