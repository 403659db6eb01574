package io.phrasemark.automaton;

/** The cheap start of a {@link Walker}'s work on a block, which leaves it few paths to follow. */
sealed interface FirstPass permits TransitionTable, FirstWordFilter, FirstSymbols {
  /** Chooses the pass that suits an automaton and its sequences. */
  static FirstPass of(Automaton automaton, SymbolSequences sequences) {
    if (TransitionTable.fitsWhole(automaton)) {
      return new TransitionTable(automaton);
    }
    if (FirstWordFilter.suits(sequences)) {
      return new FirstWordFilter(sequences);
    }
    return TransitionTable.fitsFirstLevel(automaton)
        ? new TransitionTable(automaton)
        : new FirstSymbols(automaton);
  }

  /**
   * Fills in a block as if the text began with it. Each place gets the state of the deepest match
   * that the pass has followed there, and each match that it has not followed to its end gets a
   * path.
   */
  void run(int[] symbols, Block block);

  long ramBytesUsed();
}
