package io.phrasemark.internal.rewrite;

import org.apache.lucene.util.ArrayUtil;

/** Rewritten text that is waiting to be read. It is drained before it is filled again. */
final class OutputBuffer {
  /** Enough to spread the cost of filling. The last hit, with the text before it, may go beyond. */
  private static final int FULL = 4096;

  char[] chars = {};
  private int length;
  private int taken;

  void clear() {
    length = 0;
    taken = 0;
  }

  /** Lets go of any room that one odd text alone needed. */
  void shrink() {
    if (chars.length > 4 * FULL) {
      chars = new char[0];
    }
  }

  /** Returns the number of characters added since {@link #clear}. */
  int length() {
    return length;
  }

  boolean isFull() {
    return length >= FULL;
  }

  boolean isDrained() {
    return taken == length;
  }

  void append(String string) {
    int at = extend(string.length());
    string.getChars(0, string.length(), chars, at);
  }

  void append(char[] text, int from, int to) {
    int at = extend(to - from);
    System.arraycopy(text, from, chars, at, to - from);
  }

  /** Makes room for more characters, which may replace {@link #chars}, and returns where. */
  int extend(int count) {
    length += count;
    if (length > chars.length) {
      chars = ArrayUtil.grow(chars, length);
    }
    return length - count;
  }

  /** Hands out as much as there is room for, and returns how much that is. */
  int drainTo(char[] target, int offset, int room) {
    int count = Math.min(room, length - taken);
    System.arraycopy(chars, taken, target, offset, count);
    taken += count;
    return count;
  }
}
