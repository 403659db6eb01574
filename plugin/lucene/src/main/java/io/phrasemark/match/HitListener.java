package io.phrasemark.match;

/** Receives hits from a {@link TextScanner} without any being allocated. */
@FunctionalInterface
public interface HitListener {
  /**
   * Called once for each distinct pair of label and type on a span.
   *
   * @param start the offset of the first character, in UTF-16 units
   * @param end the offset after the last character
   * @param entry the number of the first dictionary entry that gives the span this pair
   */
  void hit(long start, long end, int entry);
}
