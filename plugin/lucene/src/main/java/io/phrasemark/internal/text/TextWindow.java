package io.phrasemark.internal.text;

import io.phrasemark.automaton.Walker;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The part of a text that is in memory: from the oldest character still needed to the newest. */
public final class TextWindow {
  private static final int USUAL_CAPACITY = 4 * Walker.BLOCK;

  public char[] chars = new char[USUAL_CAPACITY];

  /** The text's offset of {@code chars[0]}. */
  public long base;

  public int length;

  /** Whether the window reaches the end of the text. */
  public boolean ended;

  private @Nullable Reader reader;
  private CharSequence text = "";

  public void open(Reader reader) {
    open("");
    this.reader = reader;
  }

  /** Starts on a text, letting go of the last one and of any room that it alone needed. */
  public void open(CharSequence text) {
    this.text = text;
    reader = null;
    base = 0;
    length = 0;
    ended = false;
    if (chars.length > USUAL_CAPACITY) {
      chars = new char[USUAL_CAPACITY];
    }
  }

  public int index(long offset) {
    return (int) (offset - base);
  }

  /** Reads more of the text, and may drop what lies before an offset. */
  public void fill(long keepFrom) throws IOException {
    if (chars.length - length < Walker.BLOCK) {
      int kept = length - index(keepFrom);
      char[] target = kept > chars.length / 2 ? new char[2 * chars.length] : chars;
      System.arraycopy(chars, index(keepFrom), target, 0, kept);
      chars = target;
      base = keepFrom;
      length = kept;
    }
    if (reader == null) {
      copyText();
      return;
    }
    int count = reader.read(chars, length, chars.length - length);
    ended = count < 0;
    length += Math.max(count, 0);
  }

  private void copyText() {
    int from = (int) base + length;
    int to = from + Math.min(text.length() - from, chars.length - length);
    if (text instanceof String string) {
      string.getChars(from, to, chars, length);
    } else {
      for (int i = from; i < to; i++) {
        chars[length + i - from] = text.charAt(i);
      }
    }
    length += to - from;
    ended = to == text.length();
  }
}
