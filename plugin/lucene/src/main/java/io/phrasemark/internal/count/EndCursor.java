package io.phrasemark.internal.count;

import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.TextCursor;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.text.TextSource;
import java.util.List;

/**
 * Visits the places in a text where some entry ends, be it on or off, for one thread. Within a part
 * they come in the order of the text. It serves only a dictionary that is not {@linkplain
 * CompiledText#isScreened screened}.
 */
final class EndCursor {
  /** What to do at such a place. */
  interface Visitor {
    /** Takes the longest of a part's outputs that end here, and returns whether to go on. */
    boolean visit(TextPart part, int output);
  }

  private final List<TextPart> parts;
  private final TextCursor cursor;

  EndCursor(CompiledText compiled) {
    assert !compiled.isScreened();
    parts = compiled.entries().parts();
    cursor = new TextCursor(compiled.encoding().newEncoder(0), parts);
  }

  /** Returns false if the visitor stopped the scan. */
  <E extends Exception> boolean scan(TextSource<E> text, Visitor visitor) throws E {
    try {
      while (!cursor.window().ended()) {
        text.readInto(cursor.window());
        while (cursor.nextBlock(Long.MAX_VALUE)) {
          if (!scanBlock(visitor)) {
            return false;
          }
        }
      }
      return true;
    } finally {
      cursor.clear();
    }
  }

  private boolean scanBlock(Visitor visitor) {
    for (int part = 0; part < parts.size(); part++) {
      for (int find = 0, found = cursor.walk(part); find < found; find++) {
        if (!visitor.visit(parts.get(part), cursor.walker().output(find))) {
          return false;
        }
      }
    }
    return true;
  }
}
