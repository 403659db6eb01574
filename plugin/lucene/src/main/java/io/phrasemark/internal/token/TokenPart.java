package io.phrasemark.internal.token;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.compiled.Sequences;
import java.util.BitSet;
import org.apache.lucene.util.RamUsageEstimator;

/** A part over word ids. An entry has a sequence for each path through its tokens. */
public final class TokenPart extends Part {
  // A state's record. The first field is its depth, shifted left for a bit that says whether it has
  // children. The last two are the halves of its hit id.
  private static final int DEPTH_AND_CHILDREN = 0;
  private static final int LAST_LINK = 1;
  private static final int ENTRY = 2;
  private static final int SEQUENCE = 3;
  private static final int FIELDS = 4;

  final TokenCompiler.Shape shape;
  final WordTable words;
  final WordFilter filter;
  private final BitSet needText;

  /**
   * All that a step needs to know of its state, on one cache line. With a large dictionary, cache
   * misses are most of the filter's cost.
   */
  private final int[] states;

  TokenPart(TokenCompiler.Shape shape, Sequences sequences, WordTable words, BitSet needText) {
    super(Automaton.build(sequences.symbols()), sequences);
    words.finish(automaton());
    this.shape = shape;
    this.words = words;
    this.filter = new WordFilter(sequences.symbols(), words.sketches(), automaton().stateLimit());
    this.needText = needText;
    this.states = new int[Math.multiplyExact(automaton().stateLimit(), FIELDS)];
    describeStates(automaton(), sequences.symbols().size());
  }

  private void describeStates(Automaton automaton, int sequences) {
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
  public boolean needsText(int sequence) {
    return needText.get(sequence);
  }

  @Override
  public long ramBytesUsed() {
    return super.ramBytesUsed()
        + needText.size() / Byte.SIZE
        + words.ramBytesUsed()
        + filter.ramBytesUsed()
        + RamUsageEstimator.sizeOf(states);
  }
}
