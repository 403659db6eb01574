package io.phrasemark.internal.text;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what recent clusters were folded to, for one thread, so that scripts with a mark on
 * most letters do not allocate for each.
 */
public final class ClusterCache {
  private static final int SLOT_BITS = 10;

  private final UnaryOperator<String> folding;

  /** Pairs of a cluster and its folded form; made on first use, as most texts need none. */
  private @Nullable String[] slots = new String[0];

  /** Makes an empty cache of a function's results. */
  public ClusterCache(UnaryOperator<String> folding) {
    this.folding = folding;
  }

  /** Returns one cluster, folded. */
  public String fold(char[] chars, int from, int to) {
    if (slots.length == 0) {
      slots = new String[2 << SLOT_BITS];
    }
    int hash = 0;
    for (int i = from; i < to; i++) {
      // The golden ratio's bits mix every unit into the top of the hash, which picks the slot.
      hash = (hash + chars[i]) * 0x9E3779B1;
    }
    int slot = 2 * (hash >>> (Integer.SIZE - SLOT_BITS));
    String folded = slots[slot + 1];
    if (folded == null || !holds(slots[slot], chars, from, to)) {
      String cluster = new String(chars, from, to - from);
      folded = folding.apply(cluster);
      slots[slot] = cluster;
      slots[slot + 1] = folded;
    }
    return folded;
  }

  private static boolean holds(@Nullable String cluster, char[] chars, int from, int to) {
    if (cluster == null || cluster.length() != to - from) {
      return false;
    }
    for (int i = from; i < to; i++) {
      if (cluster.charAt(i - from) != chars[i]) {
        return false;
      }
    }
    return true;
  }
}
