package io.phrasemark.automaton;

import org.apache.lucene.util.ArrayUtil;

/** Gives each trie node a slot in a double array. */
final class TriePlacer {
  /**
   * Nodes near the root are placed breadth first. They are the widest and need the most room, and
   * as the most visited they are best kept together. The rest go depth first, so that the tail of a
   * phrase shares cache lines.
   */
  private static final int BREADTH_FIRST_NODES = 1 << 14;

  /** Spare slots, in which wide nodes can spread, are as many as the nodes up to this number. */
  private static final int MAX_SPARE_SLOTS = 1 << 19;

  private final SortedSequences sorted;
  private final Alphabet alphabet;
  private final DoubleArray trie;
  private final FreeSlots free;
  private final NodeQueue open = new NodeQueue();

  // The children of the node being placed; child i has the sequences from starts[i] to starts[i+1].
  private int[] ranks = new int[1];
  private int[] starts = new int[2];
  private int[] distances = new int[1];

  private TriePlacer(SortedSequences sorted, Alphabet alphabet) {
    this.sorted = sorted;
    this.alphabet = alphabet;
    long nodes = sorted.nodeCount();
    long capacity = nodes + Math.min(nodes, MAX_SPARE_SLOTS) + 2 * Long.SIZE;
    if (capacity > DoubleArray.MAX_SLOTS) {
      throw new IllegalArgumentException(
          "the dictionary needs " + nodes + " states, more than one automaton can hold");
    }
    this.trie = new DoubleArray((int) capacity);
    this.free = new FreeSlots((int) capacity);
  }

  static DoubleArray place(SortedSequences sorted, Alphabet alphabet) {
    return new TriePlacer(sorted, alphabet).placeAll();
  }

  private DoubleArray placeAll() {
    free.take(Automaton.ROOT);
    open.add(0, sorted.size(), 0, Automaton.ROOT);
    for (int placed = 0;
        placed < BREADTH_FIRST_NODES ? open.takeOldest() : open.takeNewest();
        placed++) {
      if (placed >= BREADTH_FIRST_NODES && open.to() - open.from() == 1) {
        placeTail(open.state(), open.from(), open.depth());
        continue;
      }
      int children = findChildren(open.from(), open.to(), open.depth());
      if (children > 0) {
        placeChildren(open.state(), children, open.depth() + 1);
      }
    }
    trie.finishEdges(free.end());
    return trie;
  }

  /** Places the rest of a sequence that shares it with no other. Most nodes lie in such tails. */
  private void placeTail(int state, int place, int depth) {
    int parent = state;
    for (int at = depth; sorted.symbol(place, at) != SortedSequences.END; at++) {
      int child = free.first();
      trie.addChild(parent, alphabet.rank(sorted.symbol(place, at)), child, false);
      free.take(child);
      parent = child;
    }
  }

  private int findChildren(int from, int to, int depth) {
    int count = 0;
    for (int place = from, previous = SortedSequences.END; place < to; place++) {
      int symbol = sorted.symbol(place, depth);
      if (symbol != previous) {
        ranks = ArrayUtil.grow(ranks, count + 1);
        starts = ArrayUtil.grow(starts, count + 2);
        ranks[count] = alphabet.rank(symbol);
        starts[count++] = place;
        previous = symbol;
      }
    }
    starts[count] = to;
    return count;
  }

  private void placeChildren(int parent, int count, int depth) {
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (int i = 0; i < count; i++) {
      lowest = Math.min(lowest, ranks[i]);
      highest = Math.max(highest, ranks[i]);
    }
    distances = ArrayUtil.grow(distances, count);
    for (int i = 0; i < count; i++) {
      distances[i] = ranks[i] - lowest;
    }
    int first = free.find(distances, count, highest - lowest);
    boolean hashed = first == FreeSlots.NO_ROOM;
    for (int i = 0; i < count; i++) {
      int child = hashed ? free.first() : first + distances[i];
      trie.addChild(parent, ranks[i], child, hashed);
      free.take(child);
      open.add(starts[i], starts[i + 1], depth, child);
    }
  }
}
