package io.phrasemark.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;

/**
 * Where a window's text comes from.
 *
 * @param <E> what reading may throw; for a text in memory, nothing that must be caught
 */
@FunctionalInterface
public interface TextSource<E extends Exception> {
  /** Adds some more of the text to a window that has had all of it so far. */
  void readInto(TextWindow window) throws E;

  /** Returns the source of a text in memory. */
  static TextSource<RuntimeException> of(CharSequence text) {
    Objects.requireNonNull(text, "text");
    return window -> window.read(text);
  }

  /** Returns the source of all that a reader gives. It does not close the reader. */
  static TextSource<IOException> of(Reader reader) {
    Objects.requireNonNull(reader, "reader");
    return window -> window.read(reader);
  }
}
