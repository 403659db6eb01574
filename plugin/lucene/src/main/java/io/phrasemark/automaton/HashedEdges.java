package io.phrasemark.automaton;

import java.util.concurrent.ThreadLocalRandom;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * The edges of nodes that found no room in the double array. A node with hundreds of children among
 * a hundred thousand words fits only where the array is nearly empty, so a dictionary of many such
 * nodes would otherwise take ten times its size.
 */
final class HashedEdges {
  private static final int PARENT = 0;
  private static final int RANK = 1;
  private static final int CHILD = 2;
  private static final int FIELDS = 3;

  /** Random, so that no dictionary can be made to collide. */
  private final long multiplier = ThreadLocalRandom.current().nextLong() | 1;

  /** Open addressing. A child of 0, the root, marks an empty slot. */
  private int[] slots = new int[2 * FIELDS];

  private int size;

  int child(int parent, int rank) {
    int child = slots[find(parent, rank) + CHILD];
    return child == Automaton.ROOT ? Automaton.NONE : child;
  }

  void add(int parent, int rank, int child) {
    if (++size > slots.length / FIELDS * 3L / 4) {
      int[] old = slots;
      slots = new int[Math.multiplyExact(old.length / FIELDS * 3 / 2 + 1, FIELDS)];
      for (int at = 0; at < old.length; at += FIELDS) {
        if (old[at + CHILD] != Automaton.ROOT) {
          put(old[at + PARENT], old[at + RANK], old[at + CHILD]);
        }
      }
    }
    put(parent, rank, child);
  }

  private void put(int parent, int rank, int child) {
    int at = find(parent, rank);
    slots[at + PARENT] = parent;
    slots[at + RANK] = rank;
    slots[at + CHILD] = child;
  }

  private int find(int parent, int rank) {
    long hash = ((long) parent << Integer.SIZE | rank) * multiplier;
    hash = ((hash ^ hash >>> Integer.SIZE) * multiplier) >>> Integer.SIZE;
    // A 32-bit hash times the capacity, shifted down, lies in range without a division.
    int at = (int) ((hash * (slots.length / FIELDS)) >>> Integer.SIZE) * FIELDS;
    while (slots[at + CHILD] != Automaton.ROOT
        && (slots[at + PARENT] != parent || slots[at + RANK] != rank)) {
      at = at + FIELDS == slots.length ? 0 : at + FIELDS;
    }
    return at;
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(slots);
  }
}
