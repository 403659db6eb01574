package io.phrasemark.analysis;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.match.Segment;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.RamUsageEstimator;

/** A segment over word ids. An entry has a sequence for each path through its tokens. */
final class TokenSegment implements Segment {
  final WordTable words;
  final List<Problem> skipped;
  private final Automaton automaton;
  private final int firstEntry;

  /** Empty if each entry has just one sequence. */
  private final int[] entries;

  /** For each state, its depth if a longer sequence goes through it, else 0. */
  private final char[] openDepths;

  TokenSegment(
      Automaton automaton, WordTable words, int firstEntry, int[] entries, List<Problem> skipped) {
    this.automaton = automaton;
    this.words = words;
    this.firstEntry = firstEntry;
    this.skipped = skipped;
    boolean inStep = IntStream.range(0, entries.length).allMatch(i -> entries[i] == firstEntry + i);
    this.entries = inStep ? new int[0] : entries;
    int[] depths = automaton.depths();
    this.openDepths = new char[depths.length];
    for (int state = 1; state < depths.length; state++) {
      if (automaton.isState(state)) {
        int parent = automaton.parent(state);
        openDepths[parent] = (char) depths[parent];
      }
    }
  }

  /** Returns the number of symbols matched in a state, or 0 if no match can go on from it. */
  int openDepth(int state) {
    return openDepths[state];
  }

  @Override
  public Automaton automaton() {
    return automaton;
  }

  @Override
  public int firstEntry() {
    return firstEntry;
  }

  @Override
  public int entry(int sequence) {
    return entries.length == 0 ? firstEntry + sequence : entries[sequence];
  }

  @Override
  public long ramBytesUsed() {
    return automaton.ramBytesUsed()
        + words.ramBytesUsed()
        + RamUsageEstimator.sizeOf(entries)
        + RamUsageEstimator.sizeOf(openDepths);
  }
}
