package io.phrasemark.cli.check;

import io.phrasemark.cli.console.UserText;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The sections of {@code check} on phrases that are written more than once. */
final class DuplicateCheck {
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");

  private final PhraseDictionary dictionary;
  private final Rules options;

  DuplicateCheck(PhraseDictionary dictionary, Rules options) {
    this.dictionary = dictionary;
    this.options = options;
  }

  /** Returns what entries have in common when they are one phrase, spelled alike or not. */
  String identity(int entry) {
    return normalized(entry, options.caseMode() != CaseMode.EXACT);
  }

  /** Entries of one phrase are still no duplicates if their rules for case tell them apart. */
  private String identityWithCase(int entry) {
    CaseMode rule = Objects.requireNonNullElse(dictionary.caseMode(entry), options.caseMode());
    if (rule == CaseMode.SMART && SPACES.matcher(dictionary.phrase(entry)).find()) {
      rule = CaseMode.ANY;
    }
    return rule.name().charAt(0) + normalized(entry, rule == CaseMode.ANY);
  }

  private String normalized(int entry, boolean ignoreCase) {
    String phrase = dictionary.phrase(entry);
    if (options.get(Rule.MATCH) == Match.WORDS) {
      phrase = SPACES.matcher(Normalizer.normalize(phrase, Normalizer.Form.NFC)).replaceAll(" ");
    }
    if (!ignoreCase) {
      return phrase;
    }
    StringBuilder folded = new StringBuilder();
    phrase
        .codePoints()
        .forEach(c -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c))));
    return folded.toString();
  }

  void write(CheckReport report) throws IOException {
    EntryGroups phrases = new EntryGroups();
    for (int entry = 0; entry < dictionary.size(); entry++) {
      phrases.add(identityWithCase(entry), entry);
    }
    List<String> duplicates = new ArrayList<>();
    List<String> relabelled = new ArrayList<>();
    for (Map.Entry<String, List<Integer>> group : phrases.shared()) {
      int first = group.getValue().get(0);
      Set<String> labels = new HashSet<>();
      Map<List<String>, Integer> firstAlike = new HashMap<>();
      for (int entry : group.getValue()) {
        Integer earlier =
            firstAlike.putIfAbsent(List.of(dictionary.label(entry), dictionary.type(entry)), entry);
        boolean isNewLabel = labels.add(dictionary.label(entry));
        if (earlier != null) {
          duplicates.add(
              report.describe(entry) + " repeats " + report.describeBeside(earlier, entry));
        } else if (entry != first) {
          relabelled.add(
              report.describe(entry)
                  + (isNewLabel ? " adds the label " : " adds the type ")
                  + UserText.quote(isNewLabel ? dictionary.label(entry) : dictionary.type(entry))
                  + " to "
                  + report.describeBeside(first, entry));
        }
      }
    }
    report.section("Duplicates", duplicates);
    report.section("Further labels on a phrase", relabelled);
  }
}
