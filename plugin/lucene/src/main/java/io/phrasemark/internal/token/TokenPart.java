package io.phrasemark.internal.token;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CasePatterns;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.Part;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.RamUsageEstimator;

/** A part over word ids. An entry has a sequence for each path through its tokens. */
public final class TokenPart implements Part {
  // A state's record. The first field is its depth, shifted left for a bit that says whether it has
  // children. The last two are the halves of its hit id.
  private static final int DEPTH_AND_CHILDREN = 0;
  private static final int LAST_LINK = 1;
  private static final int ENTRY = 2;
  private static final int SEQUENCE = 3;
  private static final int FIELDS = 4;

  final WordTable words;
  final WordFilter filter;
  private final List<Problem> skipped;
  private final CasePatterns cases;
  private final BitSet needText;
  private final Automaton automaton;
  private final int firstEntry;

  /** Empty if each entry has just one sequence. */
  private final int[] entries;

  /**
   * All that a step needs to know of its state, on one cache line. With a large dictionary, cache
   * misses are most of the filter's cost.
   */
  private final int[] states;

  TokenPart(
      Automaton automaton,
      WordTable words,
      WordFilter filter,
      int firstEntry,
      int[] entries,
      BitSet needText,
      CasePatterns cases,
      List<Problem> skipped) {
    this.automaton = automaton;
    this.words = words;
    this.filter = filter;
    this.firstEntry = firstEntry;
    this.needText = needText;
    this.cases = cases;
    this.skipped = skipped;
    boolean inStep = IntStream.range(0, entries.length).allMatch(i -> entries[i] == firstEntry + i);
    this.entries = inStep ? new int[0] : entries;
    this.states = new int[Math.multiplyExact(automaton.stateLimit(), FIELDS)];
    describeStates(entries.length);
  }

  private void describeStates(int sequences) {
    int[] depths = automaton.depths();
    int[] endStates = new int[sequences];
    for (int state = 0; state < depths.length; state++) {
      int output = automaton.output(state);
      boolean own = output != NONE && automaton.length(output) == depths[state];
      long id = own ? CompiledDictionary.idOf(this, output) : NONE;
      states[state * FIELDS + DEPTH_AND_CHILDREN] = depths[state] << 1;
      states[state * FIELDS + ENTRY] = (int) (id >> Integer.SIZE);
      states[state * FIELDS + SEQUENCE] = (int) id;
      if (own) {
        endStates[output] = state;
      }
    }
    for (int state = 1; state < depths.length; state++) {
      if (automaton.isState(state)) {
        states[automaton.parent(state) * FIELDS + DEPTH_AND_CHILDREN] |= 1;
        int shorter = automaton.output(automaton.failure(state));
        states[state * FIELDS + LAST_LINK] = shorter == NONE ? ROOT : endStates[shorter];
      }
    }
  }

  /** Returns the number of symbols that a state stands for. */
  int depth(int state) {
    return states[state * FIELDS + DEPTH_AND_CHILDREN] >>> 1;
  }

  /** Returns whether a longer sequence goes through a state. */
  boolean hasChildren(int state) {
    return (states[state * FIELDS + DEPTH_AND_CHILDREN] & 1) != 0;
  }

  /** Returns the hit id of the sequences that end just in a state, or a negative number. */
  long hitId(int state) {
    int at = state * FIELDS;
    return (long) states[at + ENTRY] << Integer.SIZE
        | Integer.toUnsignedLong(states[at + SEQUENCE]);
  }

  /** Returns the longest proper suffix in which a sequence ends, or the root. */
  int lastLink(int state) {
    return states[state * FIELDS + LAST_LINK];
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
  public boolean needsText(int sequence) {
    return needText.get(sequence);
  }

  @Override
  public CasePatterns cases() {
    return cases;
  }

  @Override
  public List<Problem> skipped() {
    return skipped;
  }

  @Override
  public long ramBytesUsed() {
    return automaton.ramBytesUsed()
        + cases.ramBytesUsed()
        + needText.size() / Byte.SIZE
        + words.ramBytesUsed()
        + filter.ramBytesUsed()
        + RamUsageEstimator.sizeOf(entries)
        + RamUsageEstimator.sizeOf(states);
  }
}
