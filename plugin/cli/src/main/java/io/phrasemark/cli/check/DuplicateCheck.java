package io.phrasemark.cli.check;

import io.phrasemark.cli.console.UserText;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.config.MatchingOptions;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The sections of {@code check} on phrases that are written more than once. */
final class DuplicateCheck {
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");

  private final PhraseDictionary dictionary;
  private final MatchingOptions options;

  DuplicateCheck(PhraseDictionary dictionary, MatchingOptions options) {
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
    if (options.match() == MatchingOptions.Match.WORDS) {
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
      Map<String, Integer> firstWithLabel = new HashMap<>();
      for (int entry : group.getValue()) {
        Integer earlier = firstWithLabel.putIfAbsent(dictionary.label(entry), entry);
        if (earlier != null) {
          duplicates.add(
              report.describe(entry) + " repeats " + report.describeBeside(earlier, entry));
        } else if (entry != first) {
          relabelled.add(
              report.describe(entry)
                  + " adds the label "
                  + UserText.quote(dictionary.label(entry))
                  + " to "
                  + report.describeBeside(first, entry));
        }
      }
    }
    report.section("Duplicates", duplicates);
    report.section("Further labels on a phrase", relabelled);
  }
}
