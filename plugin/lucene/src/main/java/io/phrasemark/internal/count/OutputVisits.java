package io.phrasemark.internal.count;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.scan.TextPart;
import org.apache.lucene.util.ArrayUtil;

/**
 * Counts how often each output was the longest to end at a place. An entry occurs once for each
 * visit to its output, or to one whose last links lead to it, so hits are counted without being
 * listed. An output is known here by its first entry, which is unique among all parts.
 */
final class OutputVisits {
  private final CompiledDictionary<TextPart> entries;
  private final Tally visits;

  /** Empty except while summing. */
  private final Tally sums;

  private int[] path = new int[16];

  OutputVisits(CompiledDictionary<TextPart> entries) {
    this.entries = entries;
    visits = new Tally(entries.dictionary().size());
    sums = new Tally(entries.dictionary().size());
  }

  void visit(TextPart part, int output) {
    visits.add(part.entry(output), 1);
  }

  void clear() {
    visits.clear();
  }

  /** Adds each entry's occurrences to a tally, touching only the entries that occur. */
  void sumInto(Tally counts) {
    for (int i = 0; i < visits.size(); i++) {
      list(visits.key(i));
      sums.add(visits.key(i), visits.get(visits.key(i)));
    }
    for (int i = sums.size() - 1; i >= 0; i--) {
      int first = sums.key(i);
      long count = sums.get(first) - 1;
      int shorter = shorter(first);
      if (shorter != NONE) {
        sums.add(shorter, count);
      }
      TextPart part = entries.partOf(first);
      for (int same = first - part.firstEntry();
          same != NONE;
          same = part.automaton().nextDuplicate(same)) {
        if (entries.isOn(part.entry(same))) {
          counts.add(part.entry(same), count);
        }
      }
    }
    sums.clear();
  }

  /**
   * Enters an output in the sums after the outputs on its last links, so that going through them
   * backwards passes every count on before it is needed. A count of one only marks it as listed.
   */
  private void list(int longest) {
    int unlisted = 0;
    for (int output = longest; output != NONE && sums.get(output) == 0; output = shorter(output)) {
      path = ArrayUtil.grow(path, unlisted + 1);
      path[unlisted++] = output;
    }
    while (unlisted > 0) {
      sums.add(path[--unlisted], 1);
    }
  }

  private int shorter(int first) {
    TextPart part = entries.partOf(first);
    int next = part.automaton().nextOutput(first - part.firstEntry());
    return next == NONE ? NONE : part.entry(next);
  }
}
