package io.phrasemark.internal.token;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.select.DropRules;

/** The options that shape a dictionary compiled for tokens, apart from its analyzer. */
public record TokenRules(boolean ignoreCase, Gaps gaps, DropRules drops, boolean lenient) {
  /**
   * Returns whether terms are compared exactly, and a hit's case is checked in the text too if that
   * is shown. The chain may then lower-case the text without being told to do so for the entries.
   */
  boolean checksExactCaseInText() {
    return !ignoreCase && drops.caseMode() == CaseMode.EXACT;
  }
}
