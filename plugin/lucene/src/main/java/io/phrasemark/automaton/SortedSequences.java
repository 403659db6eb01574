package io.phrasemark.automaton;

import java.util.Arrays;

/**
 * The non-empty sequences in lexicographic order, equal ones by number. This is the trie without
 * its nodes: a node is the range of sequences that share a prefix.
 */
final class SortedSequences {
  /** What {@link #symbol} returns past the end of a sequence; it sorts first. */
  static final int END = -1;

  private final SymbolSequences sequences;
  private final int[] order;
  private final int nodeCount;

  SortedSequences(SymbolSequences sequences) {
    this.sequences = sequences;
    int[] all = new int[sequences.size()];
    int size = 0;
    for (int sequence = 0; sequence < all.length; sequence++) {
      if (sequences.length(sequence) > 0) {
        all[size++] = sequence;
      }
    }
    order = size == all.length ? all : Arrays.copyOf(all, size);
    nodeCount = sort();
  }

  /** Sorts one symbol at a time, and returns the number of trie nodes met on the way. */
  private int sort() {
    long[] keys = new long[order.length];
    NodeQueue open = new NodeQueue();
    open.add(0, order.length, 0, 0);
    int nodes = 1;
    while (open.takeNewest()) {
      int from = open.from();
      int to = open.to();
      int depth = open.depth();
      if (to - from == 1) {
        nodes += sequences.length(order[from]) - depth;
        continue;
      }
      for (int i = from; i < to; i++) {
        keys[i] = (long) symbol(i, depth) << Integer.SIZE | order[i];
      }
      Arrays.sort(keys, from, to);
      for (int i = from, groupStart = from; i < to; i++) {
        order[i] = (int) keys[i];
        long symbol = keys[i] >> Integer.SIZE;
        if (i + 1 == to || keys[i + 1] >> Integer.SIZE != symbol) {
          if (symbol != END) {
            open.add(groupStart, i + 1, depth + 1, 0);
            nodes++;
          }
          groupStart = i + 1;
        }
      }
    }
    return nodes;
  }

  int size() {
    return order.length;
  }

  int nodeCount() {
    return nodeCount;
  }

  /** Returns the number of the sequence at a place in the order. */
  int sequence(int place) {
    return order[place];
  }

  int symbol(int place, int depth) {
    int sequence = order[place];
    return depth < sequences.length(sequence) ? sequences.symbol(sequence, depth) : END;
  }
}
