package io.phrasemark.internal.text;

import io.phrasemark.match.Fold;
import io.phrasemark.match.WordEdges;
import java.util.Set;

/**
 * What counts as the same in entries and text, and where words begin and end.
 *
 * @param words whether hits are whole words, in which a space stands for any white space
 * @param loose whether trade mark signs and Cyrillic stress marks are passed over, and ё is е
 */
public record Encoding(
    boolean words, boolean ignoreCase, Set<Fold> folds, WordEdges edges, boolean loose) {
  /** Copies the folds. */
  public Encoding {
    folds = Set.copyOf(folds);
  }

  /**
   * Returns an encoder for one thread.
   *
   * @param lookAhead how many characters beyond a block must be in the window, or the text's end
   */
  public Encoder newEncoder(int lookAhead) {
    return words || isFolding()
        ? new ClusterEncoder(this, lookAhead)
        : new UnitEncoder(ignoreCase, lookAhead);
  }

  /** Returns whether one character of a text may become several, or none. */
  public boolean isFolding() {
    return loose || !folds.isEmpty();
  }

  Folding folding() {
    return new Folding(ignoreCase, folds, loose);
  }

  boolean has(Fold fold) {
    return folds.contains(fold);
  }
}
