package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Visits the places in a text where some entry ends, be it on or off, for one thread. Within a
 * segment they come in the order of the text.
 */
final class EndCursor {
  /** What to do at such a place. */
  interface Visitor {
    /**
     * Returns whether to go on.
     *
     * @param output the longest of the segment's outputs that end here
     * @param end the position after its last symbol
     */
    boolean visit(TextSegment segment, int output, long end);
  }

  private final List<TextSegment> segments;
  private final TextCursor cursor;

  EndCursor(PhraseMatcher matcher) {
    segments = matcher.lexicon().segments();
    cursor = new TextCursor(matcher);
  }

  /** Returns false if the visitor stopped the scan. */
  boolean scan(CharSequence text, Visitor visitor) {
    cursor.open(text);
    try {
      return scanOpenText(visitor);
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
  }

  /** Returns false if the visitor stopped the scan. */
  boolean scan(Reader reader, Visitor visitor) throws IOException {
    cursor.open(reader);
    return scanOpenText(visitor);
  }

  /** Called by a visitor, returns the offset of a position within one of its outputs. */
  long offset(long position) {
    return cursor.encoder.offset(position);
  }

  private boolean scanOpenText(Visitor visitor) throws IOException {
    try {
      while (cursor.nextBlock()) {
        for (int segment = 0; segment < segments.size(); segment++) {
          cursor.walk(segment);
          if (!scanBlock(segments.get(segment), visitor)) {
            return false;
          }
        }
      }
      return true;
    } finally {
      cursor.open("");
    }
  }

  private boolean scanBlock(TextSegment segment, Visitor visitor) {
    Automaton automaton = segment.automaton();
    for (int i = 0, size = cursor.blockSize(); i < size; i++) {
      int output = automaton.output(cursor.walker.state(i));
      if (output != NONE
          && cursor.encoder.mayEnd(i + 1)
          && !visitor.visit(segment, output, cursor.blockStart() + i + 1)) {
        return false;
      }
    }
    return true;
  }
}
