package io.phrasemark.internal.count;

import org.apache.lucene.util.ArrayUtil;

/** A counter for each of many keys. Listing and clearing cost only the keys that were counted. */
public final class Tally {
  private final long[] counts;
  private int[] keys = new int[16];
  private int size;

  Tally(int keyLimit) {
    counts = new long[keyLimit];
  }

  /** Adds a positive amount. */
  void add(int key, long amount) {
    assert amount > 0;
    long before = counts[key];
    if (before == 0) {
      list(key);
    }
    counts[key] = before + amount;
  }

  private void list(int key) {
    keys = ArrayUtil.grow(keys, size + 1);
    keys[size++] = key;
  }

  /** Returns a key's count. */
  public long get(int key) {
    return counts[key];
  }

  /** Returns the number of keys counted. */
  public int size() {
    return size;
  }

  /** Returns a counted key; they are in the order of their first addition. */
  public int key(int index) {
    return keys[index];
  }

  void clear() {
    while (size > 0) {
      counts[keys[--size]] = 0;
    }
  }
}
