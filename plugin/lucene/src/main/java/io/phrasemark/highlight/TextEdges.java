package io.phrasemark.highlight;

import java.text.BreakIterator;
import java.text.StringCharacterIterator;

/**
 * Finds the word or sentence edges near an offset. A break iterator may read any distance in search
 * of one, so it is only ever shown a window of the text.
 */
final class TextEdges {
  static final int NONE = -1;

  /** Text shown beyond the range of interest, so that the edges within it are judged rightly. */
  private static final int CONTEXT = 32;

  private final BreakIterator breaks;
  private String text = "";

  TextEdges(BreakIterator breaks) {
    this.breaks = breaks;
  }

  void setText(String text) {
    this.text = text;
  }

  /** Returns the first edge from one offset to another, both included, or {@link #NONE}. */
  int first(int from, int to) {
    if (from == 0) {
      return 0;
    }
    if (from > to) {
      return NONE;
    }
    showWindow(from, to);
    int edge = breaks.following(wholeCharacterStart(text, from - 1));
    return edge >= from && edge <= to ? edge : NONE;
  }

  /** Returns the last edge from one offset to another, both included, or {@link #NONE}. */
  int last(int from, int to) {
    if (to == text.length()) {
      return to;
    }
    int last = NONE;
    int edge = first(from, to);
    if (edge == 0) {
      showWindow(from, to);
      breaks.first();
    }
    for (; edge != NONE && edge <= to; edge = breaks.next()) {
      last = edge;
    }
    return last;
  }

  private void showWindow(int from, int to) {
    int begin = wholeCharacterStart(text, Math.max(0, from - CONTEXT));
    int end = wholeCharacterStart(text, (int) Math.min(text.length(), (long) to + CONTEXT));
    breaks.setText(new StringCharacterIterator(text, begin, end, begin));
  }

  static boolean splitsPair(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
  }

  /** Returns an offset, moved back if it lies inside a surrogate pair. */
  static int wholeCharacterStart(String text, int offset) {
    return splitsPair(text, offset) ? offset - 1 : offset;
  }
}
