package io.phrasemark.internal.text;

import io.phrasemark.automaton.Walker;
import java.io.IOException;
import java.io.Reader;

/** The part of a text that is in memory: from the oldest character still needed to the newest. */
public final class TextWindow implements TextView {
  private static final int USUAL_CAPACITY = 4 * Walker.BLOCK;

  private char[] chars = new char[USUAL_CAPACITY];
  private long base;
  private int length;
  private long keepFrom;
  private boolean ended;

  /** Makes an empty window. */
  public TextWindow() {}

  /** Starts on another text, and lets go of any room that the last one alone needed. */
  public void clear() {
    base = 0;
    length = 0;
    keepFrom = 0;
    ended = false;
    if (chars.length > USUAL_CAPACITY) {
      chars = new char[USUAL_CAPACITY];
    }
  }

  /** Returns the characters. Adding more may replace the array, or move them within it. */
  public char[] chars() {
    return chars;
  }

  /** Returns the offset of the array's first character. */
  public long base() {
    return base;
  }

  /** Returns the number of characters in the array. */
  public int length() {
    return length;
  }

  /** Returns whether the window reaches the end of the text. */
  public boolean ended() {
    return ended;
  }

  /** Returns the place of an offset in the array. */
  public int index(long offset) {
    assert offset >= base && offset <= base + length : offset + " is outside the window";
    return (int) (offset - base);
  }

  @Override
  public char charAt(long offset) {
    assert offset >= base || offset < 0 : offset + " has been dropped";
    return offset >= base && offset - base < length ? chars[(int) (offset - base)] : OUTSIDE;
  }

  /** Allows the text before an offset to be dropped, apart from its {@link #CONTEXT}. */
  public void forgetBefore(long offset) {
    keepFrom = Math.max(keepFrom, offset - 2 * CONTEXT);
  }

  /** Adds what one read gives, or notes the end. */
  public void read(Reader reader) throws IOException {
    makeRoom(Walker.BLOCK);
    int count = reader.read(chars, length, chars.length - length);
    ended = count < 0;
    length += Math.max(count, 0);
  }

  /** Adds the next stretch of a text that the window has been following from its start. */
  public void read(CharSequence text) {
    makeRoom(Walker.BLOCK);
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

  /** Adds characters, and notes whether they are the text's last. */
  public void append(char[] more, int from, int count, boolean last) {
    assert !ended;
    makeRoom(count);
    System.arraycopy(more, from, chars, length, count);
    length += count;
    ended = last;
  }

  /** Grows once half the array must be kept, so that moving the text takes linear time. */
  private void makeRoom(int room) {
    if (chars.length - length >= room) {
      return;
    }
    int kept = length - index(keepFrom);
    boolean grows = kept > chars.length / 2 || kept + room > chars.length;
    char[] target = grows ? new char[Math.max(2 * chars.length, kept + room)] : chars;
    System.arraycopy(chars, index(keepFrom), target, 0, kept);
    chars = target;
    base = keepFrom;
    length = kept;
  }
}
