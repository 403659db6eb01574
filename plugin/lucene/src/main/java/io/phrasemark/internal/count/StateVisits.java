package io.phrasemark.internal.count;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.Walker;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.scan.TextCursor;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.text.Encoder;
import io.phrasemark.match.EntryCounts;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;

/**
 * Counts how often a hit could end in each state. An entry occurs once for each visit to its state
 * or to one below it in the failure tree, so hits are counted without being listed.
 */
public final class StateVisits {
  private final CompiledDictionary<TextPart> compiled;
  private final List<Tally> byPart;

  // Empty except while summing: counts by entry, and by output of one part.
  private final Tally entries;
  private final Tally sums;
  private int[] path = new int[16];

  public StateVisits(CompiledDictionary<TextPart> compiled) {
    this.compiled = compiled;
    byPart = compiled.parts().stream().map(s -> new Tally(s.automaton().stateLimit())).toList();
    entries = new Tally(compiled.dictionary().size());
    sums = new Tally(compiled.dictionary().size());
  }

  public void visit(int part, int state) {
    byPart.get(part).add(state, 1);
  }

  /** Walks every part over the cursor's block. */
  public void visitBlock(TextCursor cursor) {
    Walker walker = cursor.walker;
    Encoder encoder = cursor.encoder;
    for (int part = 0; part < byPart.size(); part++) {
      Tally visits = byPart.get(part);
      cursor.walk(part);
      for (int i = 0, size = cursor.blockSize(); i < size; i++) {
        if (encoder.mayEnd(i + 1)) {
          visits.add(walker.state(i), 1);
        }
      }
    }
  }

  public void clear() {
    byPart.forEach(Tally::clear);
  }

  /** Sums the visits up the tree, touching only the visited states and the entries that occur. */
  public EntryCounts sum() {
    for (int index = 0; index < byPart.size(); index++) {
      TextPart part = compiled.parts().get(index);
      gather(part.automaton(), byPart.get(index));
      passUp(part);
    }
    return EntryCounts.takeFrom(entries);
  }

  /**
   * Credits each visit to the longest output of its state. An output enters the sums after the
   * outputs on its last links, with a count of one that only marks it as listed.
   */
  private void gather(Automaton automaton, Tally visits) {
    for (int i = 0; i < visits.size(); i++) {
      int state = visits.key(i);
      int longest = automaton.output(state);
      int unlisted = 0;
      for (int output = longest;
          output != NONE && sums.get(output) == 0;
          output = automaton.nextOutput(output)) {
        path = ArrayUtil.grow(path, unlisted + 1);
        path[unlisted++] = output;
      }
      while (unlisted > 0) {
        sums.add(path[--unlisted], 1);
      }
      if (longest != NONE) {
        sums.add(longest, visits.get(state));
      }
    }
  }

  private void passUp(TextPart part) {
    for (int i = sums.size() - 1; i >= 0; i--) {
      int output = sums.key(i);
      long count = sums.get(output) - 1;
      int shorter = part.automaton().nextOutput(output);
      if (shorter != NONE) {
        sums.add(shorter, count);
      }
      credit(compiled, part, output, count, entries);
    }
    sums.clear();
  }

  /** Adds a count to each entry of an output that is on. */
  static void credit(
      CompiledDictionary<?> compiled, Part part, int output, long count, Tally entries) {
    for (int sequence = output;
        sequence != NONE;
        sequence = part.automaton().nextDuplicate(sequence)) {
      if (compiled.isOn(part.entry(sequence))) {
        entries.add(part.entry(sequence), count);
      }
    }
  }
}
