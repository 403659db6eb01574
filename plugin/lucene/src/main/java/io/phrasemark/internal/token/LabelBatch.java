package io.phrasemark.internal.token;

import io.phrasemark.dictionary.PhraseDictionary;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.util.ArrayUtil;

/**
 * The labels and types of the next few hits. Fetching a label takes two cache misses, for its
 * length and for its characters; in short loops of their own, those of a whole batch overlap.
 */
final class LabelBatch {
  private static final int MAX_HITS = 128;

  /** Holds at least one label, however long. */
  private static final int MAX_CHARS = 4096;

  private final int[] lengths = new int[MAX_HITS];
  private final String[] types = new String[MAX_HITS];
  private char[] chars = new char[MAX_CHARS];
  private int size;

  // The current label, and where its characters start.
  private int index;
  private int start;

  void clear() {
    size = 0;
    index = 0;
  }

  /** Moves to the label of {@code entries[from]}, which must be the hit after the last call's. */
  void next(PhraseDictionary dictionary, int[] entries, int from, int to) {
    if (index + 1 < size) {
      start += lengths[index++];
      return;
    }
    int count = Math.min(MAX_HITS, to - from);
    dictionary.labelLengths(entries, from, count, lengths);
    chars = ArrayUtil.grow(chars, lengths[0]);
    size = 0;
    for (int at = 0; size < count && at + lengths[size] <= chars.length; at += lengths[size++]) {
      dictionary.copyLabel(entries[from + size], chars, at);
      types[size] = dictionary.type(entries[from + size]);
    }
    index = 0;
    start = 0;
  }

  int length() {
    return lengths[index];
  }

  String type() {
    return types[index];
  }

  void copyTo(CharTermAttribute term) {
    term.copyBuffer(chars, start, lengths[index]);
  }
}
