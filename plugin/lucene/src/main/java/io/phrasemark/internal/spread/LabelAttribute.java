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

  /** Marks the token as a label. */
  void setLabel(int hitLength);
}
