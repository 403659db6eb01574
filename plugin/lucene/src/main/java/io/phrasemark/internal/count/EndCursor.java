package io.phrasemark.internal.count;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.scan.TextCursor;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Visits the places in a text where some entry ends, be it on or off, for one thread. Within a part
 * they come in the order of the text.
 */
public final class EndCursor {
  /** What to do at such a place. */
  public interface Visitor {
    /**
     * Returns whether to go on.
     *
     * @param output the longest of the part's outputs that end here
     * @param end the position after its last symbol
     */
    boolean visit(TextPart part, int output, long end);
  }

  private final List<TextPart> parts;
  private final TextCursor cursor;

  public EndCursor(PhraseMatcher matcher) {
    parts = matcher.compiled().parts();
    cursor = new TextCursor(matcher);
  }

  /** Returns false if the visitor stopped the scan. */
  public boolean scan(CharSequence text, Visitor visitor) {
    cursor.open(text);
    try {
      return scanOpenText(visitor);
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
  }

  /** Returns false if the visitor stopped the scan. */
  public boolean scan(Reader reader, Visitor visitor) throws IOException {
    cursor.open(reader);
    return scanOpenText(visitor);
  }

  /** Called by a visitor, returns the offset of a position within one of its outputs. */
  public long offset(long position) {
    return cursor.encoder.offset(position);
  }

  private boolean scanOpenText(Visitor visitor) throws IOException {
    try {
      while (cursor.nextBlock()) {
        for (int part = 0; part < parts.size(); part++) {
          cursor.walk(part);
          if (!scanBlock(parts.get(part), visitor)) {
            return false;
          }
        }
      }
      return true;
    } finally {
      cursor.open("");
    }
  }

  private boolean scanBlock(TextPart part, Visitor visitor) {
    Automaton automaton = part.automaton();
    for (int i = 0, size = cursor.blockSize(); i < size; i++) {
      int output = automaton.output(cursor.walker.state(i));
      if (output != NONE
          && cursor.encoder.mayEnd(i + 1)
          && !visitor.visit(part, output, cursor.blockStart() + i + 1)) {
        return false;
      }
    }
    return true;
  }
}
