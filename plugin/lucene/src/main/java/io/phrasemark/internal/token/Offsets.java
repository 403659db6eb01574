package io.phrasemark.internal.token;

/** A start and an end offset in one long, which sorts by the start. */
public final class Offsets {
  private Offsets() {}

  static long of(int start, int end) {
    return (long) start << Integer.SIZE | Integer.toUnsignedLong(end);
  }

  static int start(long offsets) {
    return (int) (offsets >> Integer.SIZE);
  }

  static int end(long offsets) {
    return (int) offsets;
  }
}
