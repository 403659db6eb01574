package io.phrasemark.internal.spread;

import org.apache.lucene.util.Attribute;

/** Tells a label that {@link SpreadFilter} has put on a word from the words themselves. */
public interface LabelAttribute extends Attribute {
  /** Returns whether the token is such a label. */
  boolean isLabel();

  /**
   * Returns how many positions the label's longest hit covers that begins on this word, or 0 if its
   * hits began earlier.
   */
  int hitLength();

  /** Returns the boost with which the label counts once over all the words that it covers. */
  float share();

  /** Marks the token as a label. */
  void setLabel(int hitLength, float share);
}
