package io.phrasemark.automaton;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.packed.PackedInts;

/**
 * The trie and its failure links. A state is a slot, which holds a base and a parent. The child of
 * a state on a rank is the slot {@code base + rank}, if that slot names the state as its parent.
 * The failure links are packed apart, since a walker seldom reads one and they would fill the
 * cache.
 *
 * <p>A <em>marked</em> state has the sign bit set if some sequence ends there, which spares a scan
 * a second look-up at each symbol. Only the builder writes to a double array.
 */
final class DoubleArray {
  /** Clears the mark of a marked state. */
  static final int STATE = Integer.MAX_VALUE;

  private static final int BASE = 0;
  private static final int MARKED_PARENT = 1;
  private static final int FIELDS = 2;

  static final int MAX_SLOTS = ArrayUtil.MAX_ARRAY_LENGTH / FIELDS;

  private static final int NO_PARENT = STATE;

  /** The base of a state whose edges are hashed; no rank brings it into the array. */
  private static final int HASHED = Integer.MIN_VALUE;

  private final HashedEdges hashedEdges;
  private int[] slots;
  private int size;

  /** Empty until the last edge has been added. */
  private PackedInts.Mutable failures = PackedInts.getMutable(0, 1, PackedInts.COMPACT);

  DoubleArray(int capacity) {
    hashedEdges = new HashedEdges();
    slots = new int[capacity * FIELDS];
    size = capacity;
    for (int at = MARKED_PARENT; at < slots.length; at += FIELDS) {
      slots[at] = NO_PARENT;
    }
  }

  /** Returns the number of slots, free ones included. */
  int size() {
    return size;
  }

  boolean isState(int slot) {
    return slot == Automaton.ROOT || parent(slot) != NO_PARENT;
  }

  int parent(int state) {
    return slots[state * FIELDS + MARKED_PARENT] & STATE;
  }

  int failure(int state) {
    return (int) failures.get(state);
  }

  boolean hasOutput(int state) {
    return slots[state * FIELDS + MARKED_PARENT] < 0;
  }

  /** Returns the marked child, or {@link Automaton#NONE}, which is no marked state. */
  int markedChild(int state, int rank) {
    int base = slots[state * FIELDS + BASE];
    int child = base + rank;
    if (child >= 0 && child < size) {
      // All bits but the mark cancel if the slot is this state's.
      int mark = slots[child * FIELDS + MARKED_PARENT] ^ state;
      return (mark & STATE) == 0 ? child | mark : Automaton.NONE;
    }
    return base == HASHED ? markedHashedChild(state, rank) : Automaton.NONE;
  }

  /**
   * Moves each of several paths along the edge for the symbol at its place, to a marked state.
   * Drops the paths that have no such edge, and returns how many are left.
   *
   * <p>Reading the children misses the cache. It has a loop of its own, because the processor
   * overlaps more misses the less lies between them. Whether an edge exists is a coin toss to the
   * branch predictor, so the answer is a number, never a branch.
   */
  int descend(int paths, Block block, Alphabet alphabet, int[] symbols) {
    int[] slots = this.slots;
    int[] states = block.pathStates;
    int[] places = block.pathPlaces;
    int[] children = block.children;
    int[] parents = block.parents;
    for (int path = 0; path < paths; path++) {
      int state = states[path] & STATE;
      int rank = alphabet.rank(symbols[places[path]]);
      children[path] = slotToTry(slots[state * FIELDS + BASE], state, rank);
    }
    for (int path = 0; path < paths; path++) {
      parents[path] = slots[children[path] * FIELDS + MARKED_PARENT];
    }
    int kept = 0;
    for (int path = 0; path < paths; path++) {
      int mark = parents[path] ^ (states[path] & STATE);
      // A dropped path is written too, and then overwritten by the next.
      states[kept] = children[path] | mark;
      places[kept] = places[path] + 1;
      // The masked bits are 0 just if the slot is this state's, and only 0 turns negative less 1.
      kept += ((mark & STATE) - 1) >>> 31;
    }
    return kept;
  }

  /** Returns where a child would be or, outside the array, the root, which is nobody's child. */
  private int slotToTry(int base, int state, int rank) {
    int wanted = base == HASHED ? hashedEdges.child(state, rank) : base + rank;
    // Both operands have the sign bit set just if 0 <= wanted < size; the shift spreads that bit.
    return wanted & (((wanted - size) & ~wanted) >> 31);
  }

  private int markedHashedChild(int state, int rank) {
    int child = hashedEdges.child(state, rank);
    return child != Automaton.NONE && hasOutput(child) ? child | ~STATE : child;
  }

  /** Takes one step, through failure links if need be, and returns the marked state. */
  int markedNext(int state, int rank) {
    if (rank == Alphabet.UNKNOWN) {
      return Automaton.ROOT;
    }
    for (int from = state; ; from = failure(from)) {
      int child = markedChild(from, rank);
      if (child != Automaton.NONE) {
        return child;
      }
      if (from == Automaton.ROOT) {
        return Automaton.ROOT;
      }
    }
  }

  /** Returns the rank on the edge into a state other than the root. */
  int rankInto(int state) {
    int parent = parent(state);
    int base = slots[parent * FIELDS + BASE];
    if (base != HASHED) {
      return state - base;
    }
    int rank = 1;
    while (hashedEdges.child(parent, rank) != state) {
      rank++;
    }
    return rank;
  }

  /**
   * Adds an edge. Unless hashed, the children of one state lie at one distance from their ranks.
   */
  void addChild(int parent, int rank, int child, boolean hashed) {
    assert !isState(child) : "slot " + child + " is taken";
    slots[parent * FIELDS + BASE] = hashed ? HASHED : child - rank;
    slots[child * FIELDS + MARKED_PARENT] = parent;
    if (hashed) {
      hashedEdges.add(parent, rank, child);
    }
  }

  void setFailure(int state, int failure) {
    failures.set(state, failure);
  }

  void markOutput(int state) {
    slots[state * FIELDS + MARKED_PARENT] |= ~STATE;
  }

  /**
   * Makes room for the failure links. Drops the unused tail, unless the copy would cost far more
   * memory than it frees.
   */
  void finishEdges(int newSize) {
    if (size - newSize > size / 32) {
      slots = Arrays.copyOf(slots, newSize * FIELDS);
    }
    size = newSize;
    failures = PackedInts.getMutable(size, PackedInts.bitsRequired(size), PackedInts.COMPACT);
  }

  long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(slots) + failures.ramBytesUsed() + hashedEdges.ramBytesUsed();
  }
}
