package io.phrasemark.internal.token;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.DropRules;
import io.phrasemark.match.Breaks;
import org.jspecify.annotations.Nullable;

/**
 * A dictionary and its exclusions, compiled for tokens by the same rules.
 *
 * @param exclusions null if there are none
 */
public record CompiledTokens(
    TokenRules rules,
    CompiledDictionary<TokenPart> entries,
    @Nullable CompiledDictionary<TokenPart> exclusions) {
  /**
   * Returns the option for which the filter must be shown the text, or null if it can do without.
   */
  public @Nullable String optionThatNeedsText() {
    String option = optionThatNeedsText(rules.drops());
    if (option != null || !hasCasePatterns() || rules.checksExactCaseInText()) {
      return option;
    }
    return rules.drops().caseMode() == CaseMode.EXACT ? "case=exact" : "caseColumn (case_column)";
  }

  /** Returns such an option among some rules, whatever the entries are. */
  public static @Nullable String optionThatNeedsText(DropRules drops) {
    if (drops.caseMode() == CaseMode.SMART) {
      return "case=smart";
    }
    if (drops.breaks() != Breaks.NONE) {
      return "breaks=punctuation";
    }
    return drops.wholeNames() ? "wholeNames (whole_names)" : null;
  }

  /** Returns whether the filter looks at the text, if it is shown. */
  boolean readsText() {
    return hasCasePatterns() || optionThatNeedsText() != null;
  }

  private boolean hasCasePatterns() {
    return entries.hasCasePatterns() || (exclusions != null && exclusions.hasCasePatterns());
  }

  /**
   * Returns the bytes that the words and automata keep, with the exclusions but without the
   * entries.
   */
  public long ramBytesUsed() {
    return entries.ramBytesUsed()
        + (exclusions == null
            ? 0
            : exclusions.ramBytesUsed() + exclusions.dictionary().ramBytesUsed());
  }
}
