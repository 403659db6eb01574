package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.automaton.Automaton;
import java.util.Objects;

/**
 * Tells which entries occur inside which others, by the matcher's rules for case and word edges.
 * Entries with the same phrase are duplicates, and not inside each other. Serves one thread.
 */
public final class NestedEntries {
  private final Lexicon<TextSegment> lexicon;
  private final Speller speller;
  private final StateVisits visits;

  /** Prepares to look into a matcher's entries. */
  public NestedEntries(PhraseMatcher matcher) {
    lexicon = Objects.requireNonNull(matcher, "matcher").lexicon();
    speller = new Speller(matcher);
    visits = new StateVisits(lexicon);
  }

  /** Returns how often each shorter entry occurs in an entry's phrase. A removed entry has none. */
  public EntryCounts inside(int entry) {
    visits.clear();
    visitInside(Objects.checkIndex(entry, lexicon.dictionary().size()));
    return visits.sum();
  }

  /**
   * Returns how often each entry occurs inside all the others together. The cost is the length of
   * the phrases, however many pairs nest.
   */
  public EntryCounts insideAll() {
    visits.clear();
    for (int entry = 0; entry < lexicon.dictionary().size(); entry++) {
      visitInside(entry);
    }
    return visits.sum();
  }

  private void visitInside(int entry) {
    if (!lexicon.isOn(entry)) {
      return;
    }
    int[] symbols = speller.entry(entry);
    for (int segment = 0; segment < lexicon.segments().size(); segment++) {
      Automaton automaton = lexicon.segments().get(segment).automaton();
      int state = ROOT;
      for (int i = 0; i < symbols.length; i++) {
        state = automaton.next(state, symbols[i]);
        int output = automaton.output(state);
        if (output != NONE && speller.mayEnd(symbols, i + 1)) {
          boolean whole = automaton.length(output) == symbols.length;
          visits.visit(segment, whole ? automaton.failure(state) : state);
        }
      }
    }
  }
}
