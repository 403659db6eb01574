package io.phrasemark.cli.check;

import io.phrasemark.cli.console.UserText;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.token.EntryAnalysis;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sections of {@code check} on what the token filter makes of the entries. */
final class AnalysisCheck {
  /**
   * As in C++, C#, .NET and Yahoo!, whereas St. Louis or Acme Inc. mean the same without theirs.
   */
  private static final Pattern TELLING_SYMBOL =
      Pattern.compile("[\\p{S}#&@%*]|^[.:;!?/_-]|[:;!?/_-]$");

  private final PhraseDictionary dictionary;
  private final EntryAnalysis analysis;
  private final EntryGroups byWords = new EntryGroups();
  private final List<Problem> refused = new ArrayList<>();

  AnalysisCheck(PhraseDictionary dictionary, EntryAnalysis analysis) {
    this.dictionary = dictionary;
    this.analysis = analysis;
    for (int entry = 0; entry < dictionary.size(); entry++) {
      List<String> paths = paths(entry);
      if (paths.isEmpty()) {
        refused.add(
            dictionary
                .entries()
                .problem(entry, "the phrase analyses to nothing that the token filter can match"));
      }
      for (String path : paths) {
        byWords.add(path, entry);
      }
    }
  }

  /** Returns each word sequence that matches an entry, as in {@code [bill] [] [sale]}. */
  private List<String> paths(int entry) {
    try {
      return analysis.words(dictionary.phrase(entry)).stream()
          .map(words -> UserText.visible("[" + String.join("] [", words) + "]"))
          .distinct()
          .toList();
    } catch (IllegalArgumentException e) {
      return List.of();
    }
  }

  /** Returns the characters of an entry that set it apart, but that its words have lost. */
  String lostSymbols(int entry) {
    String phrase = dictionary.phrase(entry);
    String kept =
        analysis.words(phrase).stream().flatMap(List::stream).collect(Collectors.joining());
    return TELLING_SYMBOL
        .matcher(phrase)
        .results()
        .map(MatchResult::group)
        .filter(symbol -> !kept.contains(symbol))
        .collect(Collectors.joining());
  }

  /** Returns the entries that the token filter would refuse. */
  List<Problem> refused() {
    return refused;
  }

  void writeWords(CheckReport report) throws IOException {
    report.section(
        "Entries as analysed",
        dictionary.size(),
        IntStream.range(0, dictionary.size()).mapToObj(entry -> describe(entry, report)));
  }

  private String describe(int entry, CheckReport report) {
    List<String> paths = paths(entry);
    CaseMode caseMode = dictionary.caseMode(entry);
    return report.describe(entry)
        + " -> "
        + (paths.isEmpty() ? "nothing" : String.join(" or ", paths))
        + ", label "
        + UserText.quote(dictionary.label(entry))
        + ", type "
        + UserText.quote(dictionary.type(entry))
        + (caseMode == null ? "" : ", case " + caseMode.name().toLowerCase(Locale.ROOT));
  }

  /** Lists entries that analyse alike although their identities, as phrases, differ. */
  void writeCollisions(CheckReport report, IntFunction<String> identity) throws IOException {
    List<String> collisions = new ArrayList<>();
    Set<List<Integer>> listed = new HashSet<>();
    for (Map.Entry<String, List<Integer>> group : byWords.shared()) {
      Set<String> phrases = new HashSet<>();
      List<Integer> entries = new ArrayList<>(group.getValue());
      entries.removeIf(entry -> !phrases.add(identity.apply(entry)));
      if (entries.size() > 1 && listed.add(entries)) {
        int first = entries.get(0);
        String others =
            entries.stream()
                .skip(1)
                .map(entry -> report.describeBeside(entry, first))
                .collect(Collectors.joining(", "));
        collisions.add(
            "warning: "
                + report.describe(first)
                + " collides with "
                + others
                + " as "
                + group.getKey());
      }
    }
    report.section("Collisions after analysis", collisions);
  }
}
