package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.count.StateVisits;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.text.PhraseEncoder;
import java.util.Objects;

/**
 * Tells which entries occur inside which others, by the matcher's rules for case and word edges.
 * Entries with the same phrase are duplicates, and not inside each other. Serves one thread.
 */
public final class NestedEntries {
  private final CompiledDictionary<TextPart> compiled;
  private final PhraseEncoder phrases;
  private final StateVisits visits;

  /** Prepares to look into a matcher's entries. */
  public NestedEntries(PhraseMatcher matcher) {
    compiled = Objects.requireNonNull(matcher, "matcher").compiled();
    phrases = new PhraseEncoder(matcher);
    visits = new StateVisits(compiled);
  }

  /** Returns how often each shorter entry occurs in an entry's phrase. A removed entry has none. */
  public EntryCounts inside(int entry) {
    visits.clear();
    visitInside(Objects.checkIndex(entry, compiled.dictionary().size()));
    return visits.sum();
  }

  /**
   * Returns how often each entry occurs inside all the others together. The cost is the length of
   * the phrases, however many pairs nest.
   */
  public EntryCounts insideAll() {
    visits.clear();
    for (int entry = 0; entry < compiled.dictionary().size(); entry++) {
      visitInside(entry);
    }
    return visits.sum();
  }

  private void visitInside(int entry) {
    if (!compiled.isOn(entry)) {
      return;
    }
    int[] symbols = phrases.entry(entry);
    for (int part = 0; part < compiled.parts().size(); part++) {
      Automaton automaton = compiled.parts().get(part).automaton();
      int state = ROOT;
      for (int i = 0; i < symbols.length; i++) {
        state = automaton.next(state, symbols[i]);
        int output = automaton.output(state);
        if (output != NONE && phrases.mayEnd(symbols, i + 1)) {
          boolean whole = automaton.length(output) == symbols.length;
          visits.visit(part, whole ? automaton.failure(state) : state);
        }
      }
    }
  }
}
