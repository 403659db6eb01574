package io.phrasemark.internal.scan;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.OutputForest;
import io.phrasemark.automaton.Walker;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.select.HitSelector;
import io.phrasemark.match.Overlaps;

/**
 * Offers the finds of a dictionary with one part to a selector, by end. It leaves out hits that
 * cannot win, so the time does not grow with how deeply the entries nest.
 */
final class FindOfferer {
  private final CompiledDictionary<TextPart> entries;
  private final TextPart part;
  private final TextCursor cursor;
  private final Walker walker;
  private final HitSelector selector;
  private final int[] outermost = new int[Walker.BLOCK];

  FindOfferer(CompiledDictionary<TextPart> entries, TextCursor cursor, HitSelector selector) {
    this.entries = entries;
    this.part = entries.parts().get(0);
    this.cursor = cursor;
    this.walker = cursor.walker();
    this.selector = selector;
  }

  void offerBlock(Overlaps overlaps) {
    assert overlaps != Overlaps.ALL && entries.parts().size() == 1;
    OutputForest forest = entries.forest(0, overlaps);
    int found = cursor.walk(0);
    if (overlaps == Overlaps.LEFTMOST_LONGEST && entries.isAllOn()) {
      offerOutermostFirst(forest, found);
      return;
    }
    for (int find = 0; find < found; find++) {
      offer(forest, find);
    }
  }

  /**
   * The finds since the last outermost one all lie inside the next. If the selector will keep that,
   * as it mostly does, they need not be offered.
   */
  private void offerOutermostFirst(OutputForest forest, int found) {
    int count = 0;
    for (int find = found - 1, earliest = Walker.BLOCK; find >= 0; find--) {
      int start = walker.end(find) - walker.length(find);
      // Always written, but counted only if it starts before all later finds: the difference's
      // sign.
      outermost[count] = find;
      count += (start - earliest) >>> 31;
      earliest = Math.min(earliest, start);
    }
    for (int next = 0; count > 0; next++) {
      int outer = outermost[--count];
      if (selector.keepsAsLongest(cursor.end(outer) - walker.length(outer))) {
        next = outer;
      }
      for (; next < outer; next++) {
        offer(forest, next);
      }
      offer(forest, outer);
    }
  }

  /** Offers the hits that end at one place, for as long as the selector might keep one. */
  private void offer(OutputForest forest, int find) {
    long end = cursor.end(find);
    for (int output = walker.output(find); output != NONE; ) {
      long start = end - forest.length(output);
      long id = entries.hitId(part, output);
      long nextStart = id < 0 ? start + 1 : selector.offer(start, end, id, 0);
      output = forest.nextWithin(output, (int) (end - nextStart));
    }
  }
}
