package io.phrasemark.internal.passage;

import java.util.Comparator;

/**
 * A stretch that a passage shows whole or not at all: a hit, or one word of a very wide hit.
 *
 * @param hit the index of the hit among the field's
 */
public record Mark(int valueIndex, int start, int end, String label, int hit) {
  /** By value, then by start, longest first, as hits are ordered. */
  public static final Comparator<Mark> ORDER =
      Comparator.comparingInt(Mark::valueIndex)
          .thenComparingInt(Mark::start)
          .thenComparingInt(mark -> -mark.end)
          .thenComparingInt(Mark::hit);
}
