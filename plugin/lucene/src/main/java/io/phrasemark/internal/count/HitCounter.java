package io.phrasemark.internal.count;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.HitVisitor;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.PhraseEncoder;
import io.phrasemark.internal.text.TextSource;
import io.phrasemark.match.Overlaps;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Counts each entry's hits over many texts, for one thread. Where every find is a hit it counts
 * along the last links, and else it lists the hits.
 */
public final class HitCounter {
  private final CompiledText compiled;
  private final Overlaps overlaps;
  private final OutputVisits visits;
  private final Tally listed;
  private final Tally counts;

  /** Null where hits must be listed. */
  private final @Nullable EndCursor ends;

  /** Makes a counter of the hits that a policy keeps. */
  public HitCounter(CompiledText compiled, Overlaps overlaps) {
    this.compiled = compiled;
    this.overlaps = overlaps;
    visits = new OutputVisits(compiled.entries());
    listed = new Tally(compiled.entries().dictionary().size());
    counts = new Tally(compiled.entries().dictionary().size());
    ends = overlaps == Overlaps.ALL && !compiled.isScreened() ? new EndCursor(compiled) : null;
  }

  /** Counts the hits in one more text. */
  public <E extends Exception> void add(TextSource<E> text) throws E {
    if (ends == null) {
      list(text, (start, end, entry) -> true);
      return;
    }
    ends.scan(
        text,
        (part, output) -> {
          visits.visit(part, output);
          return true;
        });
  }

  /** Counts the hits in a phrase that are shorter than it. The policy must keep all. */
  public void addInside(String phrase, PhraseEncoder encoder) {
    assert overlaps == Overlaps.ALL;
    int[] symbols = encoder.phrase(phrase);
    if (ends == null) {
      list(
          TextSource.of(phrase),
          (start, end, entry) ->
              !Arrays.equals(
                  symbols, encoder.phrase(compiled.entries().dictionary().phrase(entry))));
      return;
    }
    for (TextPart part : compiled.entries().parts()) {
      Automaton automaton = part.automaton();
      for (int count = 1, state = Automaton.ROOT; count <= symbols.length; count++) {
        state = automaton.next(state, symbols[count - 1]);
        int output = automaton.output(state);
        if (output != Automaton.NONE && automaton.length(output) == symbols.length) {
          output = automaton.nextOutput(output);
        }
        if (output != Automaton.NONE && PhraseEncoder.mayEnd(symbols, count)) {
          visits.visit(part, output);
        }
      }
    }
  }

  private <E extends Exception> void list(TextSource<E> text, HitVisitor isCounted) throws E {
    compiled.scan(
        text,
        overlaps,
        Reports.ENTRIES,
        (start, end, entry) -> {
          if (isCounted.visit(start, end, entry)) {
            listed.add(entry, 1);
          }
          return true;
        });
  }

  /** Returns the counts so far, by entry. They hold until the next call. */
  public Tally counts() {
    counts.clear();
    visits.sumInto(counts);
    for (int i = 0; i < listed.size(); i++) {
      counts.add(listed.key(i), listed.get(listed.key(i)));
    }
    return counts;
  }

  /** Forgets all texts. */
  public void reset() {
    visits.clear();
    listed.clear();
  }
}
