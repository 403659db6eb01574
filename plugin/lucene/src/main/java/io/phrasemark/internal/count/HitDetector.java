package io.phrasemark.internal.count;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.TextSource;
import io.phrasemark.match.Overlaps;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Tells whether a text has any hit, for one thread. */
public final class HitDetector {
  private final CompiledText compiled;

  /** Null where hits must be listed. */
  private final @Nullable EndCursor ends;

  /** By entry number, the outputs known to be off together with all those on their last links. */
  private final BitSet silent = new BitSet();

  /** Makes a detector of a dictionary's entries. */
  public HitDetector(CompiledText compiled) {
    this.compiled = compiled;
    this.ends = compiled.isScreened() ? null : new EndCursor(compiled);
  }

  /** Returns whether there is a hit, and stops reading soon after the first. */
  public <E extends Exception> boolean hasHit(TextSource<E> text) throws E {
    return ends == null
        ? !compiled.scan(text, Overlaps.ALL, Reports.ENTRIES, (start, end, entry) -> false)
        : !ends.scan(text, this::isSilent);
  }

  /** Remembers the answer yes, so that a long chain of entries that are off is walked once. */
  private boolean isSilent(TextPart part, int longest) {
    Automaton automaton = part.automaton();
    int known = longest;
    while (known != NONE && !silent.get(part.entry(known))) {
      if (compiled.entries().hitId(part, known) >= 0) {
        return false;
      }
      known = automaton.nextOutput(known);
    }
    for (int output = longest; output != known; output = automaton.nextOutput(output)) {
      silent.set(part.entry(output));
    }
    return true;
  }
}
