package io.phrasemark.internal.options;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.match.Breaks;
import io.phrasemark.match.Fold;
import io.phrasemark.match.Preset;
import java.util.Set;

/** What each preset sets. A released row never changes; a better one gets a new name. */
final class Presets {
  private static final Rules GENERAL =
      Rules.DEFAULTS
          .with(Rule.MATCH, Match.WORDS)
          .with(Rule.CASE, CaseMode.SMART)
          .with(Rule.FOLD, Set.of(Fold.ACCENTS, Fold.FORMS, Fold.PUNCTUATION, Fold.INVISIBLE))
          .with(Rule.BREAKS, Breaks.PUNCTUATION)
          .with(Rule.LOOSE_SPELLING, true)
          .with(Rule.ADDRESSES, Rule.Addresses.SKIP);

  private Presets() {}

  static Rules of(Preset preset) {
    return switch (preset) {
      case GENERAL -> GENERAL;
      case TERMS -> GENERAL.with(Rule.PLURALS, Rule.Plurals.ENGLISH).with(Rule.ABBREVIATIONS, true);
      case NAMES ->
          GENERAL
              .with(Rule.CASE, CaseMode.NAMES)
              .with(Rule.WHOLE_NAMES, true)
              .with(Rule.COMMON_WORDS, CommonWords.ENGLISH);
    };
  }
}
