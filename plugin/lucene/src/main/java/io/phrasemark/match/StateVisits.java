package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.Walker;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;

/**
 * Counts how often a hit could end in each state. An entry occurs once for each visit to its state
 * or to one below it in the failure tree, so hits are counted without being listed.
 */
final class StateVisits {
  private final Lexicon<TextSegment> lexicon;
  private final List<Tally> bySegment;

  // Empty except while summing: counts by entry, and by output of one segment.
  private final Tally entries;
  private final Tally sums;
  private int[] path = new int[16];

  StateVisits(Lexicon<TextSegment> lexicon) {
    this.lexicon = lexicon;
    bySegment =
        lexicon.segments().stream().map(s -> new Tally(s.automaton().stateLimit())).toList();
    entries = new Tally(lexicon.dictionary().size());
    sums = new Tally(lexicon.dictionary().size());
  }

  void visit(int segment, int state) {
    bySegment.get(segment).add(state, 1);
  }

  /** Walks every segment over the cursor's block. */
  void visitBlock(TextCursor cursor) {
    Walker walker = cursor.walker;
    Encoder encoder = cursor.encoder;
    for (int segment = 0; segment < bySegment.size(); segment++) {
      Tally visits = bySegment.get(segment);
      cursor.walk(segment);
      for (int i = 0, size = cursor.blockSize(); i < size; i++) {
        if (encoder.mayEnd(i + 1)) {
          visits.add(walker.state(i), 1);
        }
      }
    }
  }

  void clear() {
    bySegment.forEach(Tally::clear);
  }

  /** Sums the visits up the tree, touching only the visited states and the entries that occur. */
  EntryCounts sum() {
    for (int index = 0; index < bySegment.size(); index++) {
      TextSegment segment = lexicon.segments().get(index);
      gather(segment.automaton(), bySegment.get(index));
      passUp(segment);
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

  private void passUp(TextSegment segment) {
    for (int i = sums.size() - 1; i >= 0; i--) {
      int output = sums.key(i);
      long count = sums.get(output) - 1;
      int shorter = segment.automaton().nextOutput(output);
      if (shorter != NONE) {
        sums.add(shorter, count);
      }
      credit(lexicon, segment, output, count, entries);
    }
    sums.clear();
  }

  /** Adds a count to each entry of an output that is on. */
  static void credit(Lexicon<?> lexicon, Segment segment, int output, long count, Tally entries) {
    for (int sequence = output;
        sequence != NONE;
        sequence = segment.automaton().nextDuplicate(sequence)) {
      if (lexicon.isOn(segment.entry(sequence))) {
        entries.add(segment.entry(sequence), count);
      }
    }
  }
}
