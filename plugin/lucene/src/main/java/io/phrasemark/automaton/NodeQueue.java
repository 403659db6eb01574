package io.phrasemark.automaton;

import org.apache.lucene.util.ArrayUtil;

/** Trie nodes waiting for a visit: a queue for breadth-first order, a stack for depth-first. */
final class NodeQueue {
  private static final int FIELDS = 4;

  private int[] nodes = new int[4 * FIELDS];
  private int head;
  private int tail;

  /** The node taken last; its fields hold until the next {@link #add}. */
  private int taken;

  /** Adds the node shared by a range of {@link SortedSequences}. */
  void add(int from, int to, int depth, int state) {
    nodes = ArrayUtil.grow(nodes, tail + FIELDS);
    nodes[tail++] = from;
    nodes[tail++] = to;
    nodes[tail++] = depth;
    nodes[tail++] = state;
  }

  boolean takeOldest() {
    if (head == tail) {
      return false;
    }
    taken = head;
    head += FIELDS;
    return true;
  }

  boolean takeNewest() {
    if (head == tail) {
      return false;
    }
    tail -= FIELDS;
    taken = tail;
    return true;
  }

  int from() {
    return nodes[taken];
  }

  int to() {
    return nodes[taken + 1];
  }

  int depth() {
    return nodes[taken + 2];
  }

  int state() {
    return nodes[taken + 3];
  }
}
