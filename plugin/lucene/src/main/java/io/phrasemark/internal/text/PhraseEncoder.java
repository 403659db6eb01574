package io.phrasemark.internal.text;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.scan.TextRules;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.util.ArrayUtil;

/** Spells short texts and entries in a matcher's symbols, for one thread. */
public final class PhraseEncoder {
  private final PhraseDictionary dictionary;
  private final boolean words;
  private final TextWindow window = new TextWindow();
  private final Encoder encoder;

  public PhraseEncoder(PhraseMatcher matcher) {
    this(matcher.dictionary(), matcher.rules());
  }

  public PhraseEncoder(PhraseDictionary dictionary, TextRules rules) {
    this.dictionary = dictionary;
    words = rules.match() == MatchMode.WORDS;
    encoder = rules.newEncoder();
  }

  public boolean mayEndBefore(int symbol) {
    return encoder.mayEndBefore(symbol);
  }

  /** Returns the symbols of an entry; none if it is only white space and must match words. */
  public int[] entry(int entry) {
    String phrase = dictionary.phrase(entry);
    if (!words) {
      return text(phrase);
    }
    StringBuilder spaced = new StringBuilder();
    int wordStart = 0;
    for (int at = 0; at <= phrase.length(); at++) {
      if (at == phrase.length() || Chars.isSpace(phrase.charAt(at))) {
        if (at > wordStart) {
          spaced.append(spaced.isEmpty() ? "" : " ").append(phrase, wordStart, at);
        }
        wordStart = at + 1;
      }
    }
    return text(spaced);
  }

  public int[] text(CharSequence text) {
    window.open(text);
    try {
      while (!window.ended) {
        window.fill(0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
    encoder.reset();
    int[] symbols = new int[text.length()];
    int size = 0;
    for (int block = encoder.nextBlock(window); block > 0; block = encoder.nextBlock(window)) {
      symbols = ArrayUtil.grow(symbols, size + block);
      for (int i = 0; i < block; i++) {
        symbols[size++] = encoder.symbol(i);
      }
    }
    return size == symbols.length ? symbols : ArrayUtil.copyOfSubArray(symbols, 0, size);
  }

  /** Returns the offset of a position in the text spelled last. */
  public int offset(int position) {
    return (int) encoder.offset(position);
  }

  /** Returns whether a hit may end after so many of a whole text's symbols. */
  public boolean mayEnd(int[] symbols, int count) {
    return count == symbols.length || encoder.mayEndBefore(symbols[count]);
  }

  /** Returns the UTF-16 unit that a symbol stands for, without the bit for a word edge. */
  public char unit(int symbol) {
    return (char) (words ? symbol >>> 1 : symbol);
  }
}
