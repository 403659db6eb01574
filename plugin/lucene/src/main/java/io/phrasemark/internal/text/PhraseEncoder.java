package io.phrasemark.internal.text;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/** Turns entries and other short texts into symbols, for one thread. */
public final class PhraseEncoder {
  private static final int SPACE = ' ' << 1;

  private final boolean words;
  private final TextWindow window = new TextWindow();
  private final Encoder encoder;

  /** Makes an encoder that agrees with all others of the same encoding. */
  public PhraseEncoder(Encoding encoding) {
    words = encoding.words();
    encoder = encoding.newEncoder(0);
  }

  /** Returns the symbols of an entry's phrase. Words have no white space around them. */
  public int[] phrase(String phrase) {
    if (!words) {
      return text(phrase);
    }
    int[] symbols = text(withSingleSpaces(phrase));
    int from = symbols.length > 0 && symbols[0] == SPACE ? 1 : 0;
    int to =
        symbols.length - (symbols.length > from && symbols[symbols.length - 1] == SPACE ? 1 : 0);
    return to - from == symbols.length ? symbols : Arrays.copyOfRange(symbols, from, to);
  }

  /** A text's runs of white space have a limit, but an entry's do not. */
  private static CharSequence withSingleSpaces(String phrase) {
    if (hasSingleSpaces(phrase)) {
      return phrase;
    }
    StringBuilder spaced = new StringBuilder(phrase.length());
    for (int at = 0; at < phrase.length(); at++) {
      if (!Chars.isSpace(phrase.charAt(at))) {
        spaced.append(phrase.charAt(at));
      } else if (at > 0 && !Chars.isSpace(phrase.charAt(at - 1))) {
        spaced.append(' ');
      }
    }
    return spaced;
  }

  /** Returns whether each run of white space is one plain space, and none starts the phrase. */
  private static boolean hasSingleSpaces(String phrase) {
    char previous = ' ';
    for (int at = 0; at < phrase.length(); at++) {
      char c = phrase.charAt(at);
      if (c == ' ' ? previous == ' ' : Chars.isSpace(c)) {
        return false;
      }
      previous = c;
    }
    return true;
  }

  /** Returns the symbols of a whole text. */
  public int[] text(CharSequence text) {
    window.clear();
    while (!window.ended()) {
      window.read(text);
    }
    encoder.reset();
    int[] symbols = new int[text.length()];
    int size = 0;
    for (int block = encoder.nextBlock(window); block > 0; block = encoder.nextBlock(window)) {
      symbols = ArrayUtil.grow(symbols, size + block);
      System.arraycopy(encoder.symbols(), 0, symbols, size, block);
      size += block;
    }
    return size == symbols.length ? symbols : ArrayUtil.copyOfSubArray(symbols, 0, size);
  }

  /** Returns the offset of a position in the text encoded last. */
  public int offset(int position) {
    return (int) encoder.startOffset(position);
  }

  /** Returns whether a hit may end after so many of a whole text's symbols. */
  public static boolean mayEnd(int[] symbols, int count) {
    return count == symbols.length || Encoder.mayEndBefore(symbols[count]);
  }
}
