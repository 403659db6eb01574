package io.phrasemark.internal.token;

/** How many tokens, partial matches or hits the token filter may hold at once. */
record BufferLimit(int max) {
  BufferLimit {
    if (max < 1) {
      throw new IllegalArgumentException("maxBuffered must be at least 1, not " + max);
    }
  }

  void check(int held) {
    if (held > max) {
      throw new IllegalArgumentException(
          "phrasemark would have to hold more than "
              + max
              + " tokens or hits at once, because entries nest or tokens stack that deeply in this"
              + " text, or so many hits come before the next token; choose an overlaps policy"
              + " that keeps fewer hits, or raise maxBuffered (max_buffered)");
    }
  }
}
