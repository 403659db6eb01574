package io.phrasemark.internal.text;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/** Maps recent positions to offsets. The difference is stored only where it changes. */
final class Shifts {
  private long[] positions = new long[8];
  private long[] shifts = new long[8];
  private int first;
  private int last;

  /** The shift that served last. Hits come in order, so it mostly serves the next too. */
  private int recent;

  void reset() {
    recent = 0;
    first = 0;
    last = 0;
    positions[0] = 0;
    shifts[0] = 0;
  }

  /** Ties a position, no earlier than the last one tied, and those after it to offsets. */
  void tie(long position, long offset) {
    assert position >= positions[last];
    if (offset - position == shifts[last]) {
      return;
    }
    if (position > positions[last]) {
      last++;
      positions = ArrayUtil.grow(positions, last + 1);
      shifts = ArrayUtil.grow(shifts, last + 1);
      positions[last] = position;
    }
    shifts[last] = offset - position;
  }

  long offset(long position) {
    return position + shifts[find(position)];
  }

  void forgetBefore(long position) {
    first = find(position);
    if (first > last - first) {
      System.arraycopy(positions, first, positions, 0, last - first + 1);
      System.arraycopy(shifts, first, shifts, 0, last - first + 1);
      last -= first;
      first = 0;
      recent = 0;
    }
  }

  private int find(long position) {
    if (position < positions[recent] || (recent < last && position >= positions[recent + 1])) {
      int found = Arrays.binarySearch(positions, first, last + 1, position);
      recent = found >= 0 ? found : -found - 2;
    }
    return recent;
  }
}
