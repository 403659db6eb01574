package io.phrasemark.internal.compiled;

import org.jspecify.annotations.Nullable;

/**
 * An immutable set of bits. Flipping one copies a path of a shallow tree and shares the rest, so
 * every version stays valid for the threads that hold it.
 */
public final class PersistentBits {
  private static final int WORD_BITS = 6;
  private static final int BRANCH_BITS = 4;
  private static final int BRANCHES = 1 << BRANCH_BITS;

  /** A node covers 2 to the power of {@code bits} indexes. One of a single word has no children. */
  private final int bits;

  private final long word;

  /** A null child has no bit set. */
  private final @Nullable PersistentBits[] children;

  private PersistentBits(int bits, long word, @Nullable PersistentBits[] children) {
    this.bits = bits;
    this.word = word;
    this.children = children;
  }

  /** Returns a set with room for so many bits, none of them set. */
  public static PersistentBits none(int size) {
    int bits = WORD_BITS;
    while ((1L << bits) < size) {
      bits += BRANCH_BITS;
    }
    return emptyNode(bits);
  }

  private static PersistentBits emptyNode(int bits) {
    return new PersistentBits(bits, 0, new PersistentBits[bits == WORD_BITS ? 0 : BRANCHES]);
  }

  /** Returns whether a bit is set. */
  public boolean get(int index) {
    PersistentBits node = this;
    while (node != null && node.bits > WORD_BITS) {
      node = node.children[node.branch(index)];
    }
    return node != null && (node.word & (1L << index)) != 0;
  }

  /** Returns a set that differs in one bit. */
  public PersistentBits flip(int index) {
    if (bits == WORD_BITS) {
      return new PersistentBits(bits, word ^ (1L << index), children);
    }
    @Nullable PersistentBits[] copy = children.clone();
    PersistentBits child = copy[branch(index)];
    copy[branch(index)] = (child != null ? child : emptyNode(bits - BRANCH_BITS)).flip(index);
    return new PersistentBits(bits, 0, copy);
  }

  private int branch(int index) {
    return (index >>> (bits - BRANCH_BITS)) % BRANCHES;
  }
}
