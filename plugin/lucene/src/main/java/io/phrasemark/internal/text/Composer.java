package io.phrasemark.internal.text;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;

/**
 * Brings text to NFC a cluster at a time, for one thread. A cluster is a code point with the
 * combining ones after it. Results are remembered, so that scripts with a mark on most letters do
 * not allocate for each.
 */
public final class Composer {
  /** Longer runs of marks are cut, which bounds the look-ahead; no language has them. */
  static final int MAX_CLUSTER = 32;

  private static final int CACHE_BITS = 10;

  /** Pairs of a cluster and its composed form; made on first use, as most texts need none. */
  private @Nullable String[] cache = new String[0];

  /** Makes a composer that remembers nothing yet. */
  public Composer() {}

  /** Returns the end of the cluster that starts at {@code from}. */
  public static int clusterEnd(char[] chars, int from, int limit) {
    int end = from + Character.charCount(Character.codePointAt(chars, from, limit));
    while (end < limit) {
      int next = Character.codePointAt(chars, end, limit);
      if (!Chars.isCombining(next) || end + Character.charCount(next) - from > MAX_CLUSTER) {
        break;
      }
      end += Character.charCount(next);
    }
    return end;
  }

  /** Returns one cluster in NFC. */
  public String compose(char[] chars, int from, int to) {
    if (cache.length == 0) {
      cache = new String[2 << CACHE_BITS];
    }
    int hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + chars[i]) * 0x9E3779B1;
    }
    int slot = 2 * (hash >>> (Integer.SIZE - CACHE_BITS));
    String composed = cache[slot + 1];
    if (composed == null || !holds(cache[slot], chars, from, to)) {
      String cluster = new String(chars, from, to - from);
      composed = Normalizer.normalize(cluster, Normalizer.Form.NFC);
      cache[slot] = cluster;
      cache[slot + 1] = composed;
    }
    return composed;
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
