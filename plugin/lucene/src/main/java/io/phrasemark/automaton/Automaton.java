package io.phrasemark.automaton;

import io.phrasemark.InternalApi;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable Aho-Corasick automaton over int symbols, shared between threads. It reports every
 * occurrence of every sequence; choosing among overlapping ones is the caller's business.
 *
 * <p>A state stands for a prefix of some sequence. An <em>output</em> is the lowest number among
 * equal sequences. For long runs of symbols a {@link Walker} is faster than {@link #next}.
 */
@InternalApi
public final class Automaton {
  /** The state in which nothing has matched. */
  public static final int ROOT = 0;

  /** No state, output or sequence. */
  public static final int NONE = -1;

  /** For a {@link Walker}, the bit of a symbol that joins it to the one before. */
  public static final int JOINED = 1;

  final Alphabet alphabet;
  final DoubleArray trie;
  final StateOutputs stateOutputs;
  private final OutputForest forest;
  private final OutputForest leftmostFirstForest;
  private final Duplicates duplicates;
  private final int maxLength;

  /** Null unless the automaton was built for a walker. */
  private final @Nullable FirstPass firstPass;

  Automaton(
      Alphabet alphabet,
      DoubleArray trie,
      StateOutputs stateOutputs,
      OutputForest forest,
      OutputForest leftmostFirstForest,
      Duplicates duplicates,
      int maxLength) {
    this.alphabet = alphabet;
    this.trie = trie;
    this.stateOutputs = stateOutputs;
    this.forest = forest;
    this.leftmostFirstForest = leftmostFirstForest;
    this.duplicates = duplicates;
    this.maxLength = maxLength;
    this.firstPass = null;
  }

  private Automaton(Automaton linked, FirstPass firstPass) {
    this.alphabet = linked.alphabet;
    this.trie = linked.trie;
    this.stateOutputs = linked.stateOutputs;
    this.forest = linked.forest;
    this.leftmostFirstForest = linked.leftmostFirstForest;
    this.duplicates = linked.duplicates;
    this.maxLength = linked.maxLength;
    this.firstPass = firstPass;
  }

  /** Builds an automaton to be run a step at a time, of sequences that may end anywhere. */
  public static Automaton build(SymbolSequences sequences) {
    return build(sequences, false);
  }

  /**
   * Builds an automaton to be run by a {@link Walker}. Its forest also has {@linkplain
   * OutputForest#prefix prefix links}, and no hit may end before a {@link #JOINED} symbol.
   */
  public static Automaton buildForWalker(SymbolSequences sequences) {
    return buildForWalker(sequences, automaton -> FirstPass.of(automaton, sequences));
  }

  static Automaton buildForWalker(SymbolSequences sequences, Function<Automaton, FirstPass> pass) {
    Automaton automaton = build(sequences, true);
    return new Automaton(automaton, pass.apply(automaton));
  }

  private static Automaton build(SymbolSequences sequences, boolean forWalker) {
    Alphabet alphabet = new Alphabet(sequences.frequencies());
    SortedSequences sorted = new SortedSequences(sequences);
    DoubleArray trie = TriePlacer.place(sorted, alphabet);
    return new Linker(sequences, alphabet, trie, forWalker ? JOINED : 0).link(sorted, forWalker);
  }

  FirstPass firstPass() {
    return Objects.requireNonNull(firstPass, "the automaton was not built for a walker");
  }

  /** Returns the state after one more symbol: the longest suffix that begins some sequence. */
  public int next(int state, int symbol) {
    return trie.markedNext(state, alphabet.rank(symbol)) & DoubleArray.STATE;
  }

  /** Follows a trie edge alone; returns {@link #NONE} if there is none. */
  public int child(int state, int symbol) {
    int child = trie.markedChild(state, alphabet.rank(symbol));
    return child == NONE ? NONE : child & DoubleArray.STATE;
  }

  /** Returns the state of the longest proper suffix; the root's is the root. */
  public int failure(int state) {
    return trie.failure(state);
  }

  /** Returns the longest output that ends in a state, or {@link #NONE}. */
  public int output(int state) {
    return trie.hasOutput(state) ? stateOutputs.get(state) : NONE;
  }

  /** Follows a last link: returns the next shorter output at the same end, or {@link #NONE}. */
  public int nextOutput(int output) {
    return forest.next(output);
  }

  /** Returns the number of symbols in an output. */
  public int length(int output) {
    return forest.length(output);
  }

  /** Returns the next sequence equal to this one, or {@link #NONE}. */
  public int nextDuplicate(int sequence) {
    return duplicates.next(sequence);
  }

  /** Returns the number of symbols in the longest sequence. */
  public int maxLength() {
    return maxLength;
  }

  /** Returns the last links. */
  public OutputForest forest() {
    return forest;
  }

  /**
   * Returns last links that may pass over any output that begins with a lower-numbered one. Such an
   * output is never the first of those that start at one place.
   */
  public OutputForest leftmostFirstForest() {
    return leftmostFirstForest;
  }

  /** Returns a number above every state. A few numbers below it are not states. */
  public int stateLimit() {
    return trie.size();
  }

  /** Returns whether a number below {@link #stateLimit} is a state. */
  public boolean isState(int number) {
    return trie.isState(number);
  }

  /** Returns the trie parent of a state other than the root. */
  public int parent(int state) {
    assert state != ROOT && isState(state);
    return trie.parent(state);
  }

  /** Returns the last symbol of a state other than the root. Not meant for hot loops. */
  public int symbolInto(int state) {
    return alphabet.symbol(trie.rankInto(state));
  }

  /** Computes the number of symbols that each state stands for, indexed by state. */
  public int[] depths() {
    int[] depths = new int[stateLimit()];
    for (int slot = 1; slot < depths.length; slot++) {
      if (isState(slot)) {
        int known = slot;
        int steps = 0;
        for (; known != ROOT && depths[known] == 0; known = parent(known)) {
          steps++;
        }
        for (int state = slot; state != known; state = parent(state)) {
          depths[state] = depths[known] + steps--;
        }
      }
    }
    return depths;
  }

  /** Returns the bytes that the automaton keeps. */
  public long ramBytesUsed() {
    return alphabet.ramBytesUsed()
        + trie.ramBytesUsed()
        + stateOutputs.ramBytesUsed()
        + forest.ramBytesUsed()
        + (forest.isDeep() ? leftmostFirstForest.ramBytesUsed() : 0)
        + duplicates.ramBytesUsed()
        + (firstPass == null ? 0 : firstPass.ramBytesUsed());
  }
}
