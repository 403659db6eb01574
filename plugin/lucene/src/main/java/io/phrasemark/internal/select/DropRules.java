package io.phrasemark.internal.select;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Breaks;

/**
 * The options that drop a hit for how the text is written, before the overlap policy sees it.
 *
 * @param caseMode what to check of an entry without a rule of its own; {@link CaseMode#ANY} also
 *     where the automaton compares case itself
 */
public record DropRules(CaseMode caseMode, Breaks breaks, boolean wholeNames) {
  /** Returns whether an automaton must ignore case, and leave each entry's rule to be checked. */
  public static boolean ignoresCase(
      CaseMode caseMode, PhraseDictionary entries, PhraseDictionary exclusions) {
    return caseMode != CaseMode.EXACT || entries.hasCaseModes() || exclusions.hasCaseModes();
  }

  /** Returns whether a rule other than case applies. */
  public boolean readsAroundWords() {
    return breaks != Breaks.NONE || wholeNames;
  }
}
