package io.phrasemark.automaton;

/** What is known of a block of symbols while a {@link Walker} works on it. */
final class Block {
  int size;

  /** Whether the text ends with the block, so that no match goes on after it. */
  boolean endsText;

  /** For each symbol, the marked state after it. */
  final int[] markedStates = new int[Walker.BLOCK];

  /** Negative if any of those states may be marked. */
  int marks;

  // For each path through the trie, in the order of the text: its state, which may be marked, and
  // the place of its next symbol. Loops without branches write one path more than they keep.
  final int[] pathStates = new int[Walker.BLOCK + 1];
  final int[] pathPlaces = new int[Walker.BLOCK + 1];
  int paths;

  // For each path, while it takes a step: the slot that may be its child, and that slot's parent.
  final int[] children = new int[Walker.BLOCK];
  final int[] parents = new int[Walker.BLOCK];

  final Pieces pieces = new Pieces(Walker.BLOCK);
}
