package io.phrasemark.internal.count;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.scan.TextPart;
import java.util.stream.IntStream;

/**
 * For each output, how many counted entries it ends with. Outputs are numbered depth-first in the
 * failure tree, so those that end with one entry form a range. A Fenwick tree adds to a range and
 * reads one place in logarithmic time.
 */
final class SuffixCounts {
  // By entry, its range of places. An output's own place is the first; a skipped entry has none.
  private final int[] from;
  private final int[] to;

  /** Holds the differences between neighbouring places, from index 1. */
  private final int[] fenwick;

  private int places;

  /** Starts with no entry counted. */
  SuffixCounts(CompiledDictionary<TextPart> compiled) {
    from = new int[compiled.dictionary().size()];
    to = new int[from.length];
    compiled.parts().forEach(this::number);
    fenwick = new int[places + 1];
  }

  /** A last link leads to a shorter output, so passes by length take the place of recursion. */
  private void number(TextPart part) {
    Automaton automaton = part.automaton();
    int[] outputs = shortestFirst(automaton);
    int[] sizes = new int[IntStream.of(outputs).max().orElse(0) + 1];
    for (int i = outputs.length - 1; i >= 0; i--) {
      int parent = automaton.nextOutput(outputs[i]);
      sizes[outputs[i]]++;
      if (parent != NONE) {
        sizes[parent] += sizes[outputs[i]];
      }
    }
    int[] nextFree = new int[sizes.length];
    for (int output : outputs) {
      int parent = automaton.nextOutput(output);
      int place = parent == NONE ? places : nextFree[parent];
      if (parent == NONE) {
        places += sizes[output];
      } else {
        nextFree[parent] += sizes[output];
      }
      nextFree[output] = place + 1;
      for (int same = output; same != NONE; same = automaton.nextDuplicate(same)) {
        from[part.entry(same)] = place;
        to[part.entry(same)] = place + sizes[output];
      }
    }
  }

  private static int[] shortestFirst(Automaton automaton) {
    int[] depths = automaton.depths();
    return IntStream.range(0, automaton.stateLimit())
        .filter(state -> automaton.isState(state) && automaton.output(state) != NONE)
        .filter(state -> automaton.length(automaton.output(state)) == depths[state])
        .mapToLong(state -> ((long) depths[state] << Integer.SIZE) | automaton.output(state))
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Changes how many times an entry is counted. */
  void add(int entry, int change) {
    addFrom(from[entry], change);
    addFrom(to[entry], -change);
  }

  private void addFrom(int place, int change) {
    for (int i = place + 1; i < fenwick.length; i += Integer.lowestOneBit(i)) {
      fenwick[i] += change;
    }
  }

  /** Returns how many counted entries of its part an output ends with, its own included. */
  int get(TextPart part, int output) {
    int count = 0;
    for (int i = from[part.entry(output)] + 1; i > 0; i -= Integer.lowestOneBit(i)) {
      count += fenwick[i];
    }
    return count;
  }
}
