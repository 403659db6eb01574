package io.phrasemark.internal.token;

import io.phrasemark.analysis.Gaps;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;

/** The tokens that one entry analyses to, and the paths through them. */
final class EntryGraph {
  /** Alternatives multiply: ten words with two forms each give this many paths. */
  static final int MAX_PATHS = 1024;

  /** Bounds a path, holes included, so that a state's depth fits in a char. */
  static final int MAX_PATH_LENGTH = Character.MAX_VALUE;

  private final Gaps gaps;
  private int[] positions = new int[8];
  private int[] ends = new int[8];
  private int[] words = new int[8];
  private int size;

  /** The tokens on the path being followed. */
  private int[] path = new int[8];

  EntryGraph(Gaps gaps) {
    this.gaps = gaps;
  }

  void clear() {
    size = 0;
  }

  void add(int position, int length, int word) {
    for (int i = size - 1; i >= 0 && positions[i] == position; i--) {
      if (words[i] == word && ends[i] == position + length) {
        return;
      }
    }
    positions = ArrayUtil.grow(positions, size + 1);
    ends = ArrayUtil.grow(ends, size + 1);
    words = ArrayUtil.grow(words, size + 1);
    positions[size] = position;
    ends[size] = position + length;
    words[size++] = word;
  }

  /** Returns the number of positions from the first token to the last. */
  int span() {
    return size == 0 ? 0 : positions[size - 1] - positions[0] + 1;
  }

  /**
   * Adds the symbols of each path to a list. Holes before the first token and after the last do not
   * count, as they have no offsets.
   *
   * @return false if there were more than {@link #MAX_PATHS}, and the rest were left out
   */
  boolean addPathsTo(List<int[]> paths) {
    path = ArrayUtil.grow(path, size);
    int depth = 0;
    for (int token = 0, count = 0; token < size; count++) {
      if (count == MAX_PATHS) {
        return false;
      }
      for (; token < size; token = firstFrom(token)) {
        path[depth++] = token;
      }
      paths.add(symbols(depth));
      // Back up to the last token that has an alternative after it on its position.
      while (token == size && depth > 0) {
        int last = path[--depth];
        token = last + 1 < size && positions[last + 1] == positions[last] ? last + 1 : size;
      }
    }
    return true;
  }

  /** Returns the first token that starts at or after the end of the given one. */
  private int firstFrom(int token) {
    int next = token + 1;
    while (next < size && positions[next] < ends[token]) {
      next++;
    }
    return next;
  }

  private int[] symbols(int depth) {
    int[] symbols = new int[gaps == Gaps.MATCH ? span() : depth];
    int length = 0;
    for (int i = 0; i < depth; i++) {
      if (i > 0 && gaps == Gaps.MATCH) {
        int holes = positions[path[i]] - ends[path[i - 1]];
        Arrays.fill(symbols, length, length + holes, WordTable.HOLE);
        length += holes;
      }
      symbols[length++] = words[path[i]];
    }
    return length == symbols.length ? symbols : Arrays.copyOf(symbols, length);
  }
}
