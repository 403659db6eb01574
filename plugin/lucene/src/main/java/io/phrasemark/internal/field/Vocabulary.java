package io.phrasemark.internal.field;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.CharArrayMap;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;

/** Numbers the terms of a query. Filled by one thread, then only read. */
public final class Vocabulary {
  /** The number of a term that the query does not spell out. */
  public static final int UNKNOWN = -1;

  private static final int OUTLINE_BITS = 16;

  private final List<BytesRef> terms = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final Map<BytesRef, Integer> byBytes = new HashMap<>();

  // Between them, these two spare the encoding of the text's tokens.
  private final ShortWords shortWords = new ShortWords();
  private final CharArrayMap<Integer> longWords = new CharArrayMap<>(0, false);

  /** A bit for each word's {@link #outline}, which rules out most tokens without reading them. */
  private final FixedBitSet outlines = new FixedBitSet(1 << OUTLINE_BITS);

  Vocabulary() {}

  /** Returns a term's number, which is the next free one if the term is new. */
  public int add(BytesRef term) {
    int word = terms.size();
    Integer known = byBytes.putIfAbsent(term, word);
    if (known != null) {
      return known;
    }
    String text = textOf(term);
    terms.add(term);
    texts.add(text);
    // Only ASCII has as many characters as bytes, and it needs no encoding to compare.
    boolean isUtf8 = text.length() == term.length || new BytesRef(text).bytesEquals(term);
    if (isUtf8) {
      char[] chars = text.toCharArray();
      outlines.set(outline(chars, chars.length));
      long key = ShortWords.key(chars, chars.length);
      if (key != ShortWords.NO_KEY) {
        shortWords.add(key, word);
      } else {
        longWords.put(chars, word);
      }
    }
    return word;
  }

  /** Returns a term's text, or its bytes in hexadecimal if they are not UTF-8. */
  static String textOf(BytesRef term) {
    String text = new String(term.bytes, term.offset, term.length, StandardCharsets.UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : Term.toString(term);
  }

  int find(BytesRef term) {
    return byBytes.getOrDefault(term, UNKNOWN);
  }

  int find(CharTermAttribute term) {
    if (!outlines.get(outline(term.buffer(), term.length()))) {
      return UNKNOWN;
    }
    long key = ShortWords.key(term.buffer(), term.length());
    if (key != ShortWords.NO_KEY) {
      return shortWords.get(key, UNKNOWN);
    }
    Integer word = longWords.get(term.buffer(), 0, term.length());
    return word == null ? UNKNOWN : word;
  }

  /** Hashes a word's length and three of its characters. */
  private static int outline(char[] chars, int length) {
    if (length == 0) {
      return 0;
    }
    int sample = length ^ (chars[0] << 8) ^ (chars[length >>> 1] << 16) ^ (chars[length - 1] << 24);
    // Multiplying by 2^32 divided by the golden ratio lets every bit of the sample reach the top.
    return (sample * 0x9E3779B9) >>> (Integer.SIZE - OUTLINE_BITS);
  }

  int size() {
    return terms.size();
  }

  BytesRef term(int word) {
    return terms.get(word);
  }

  /** Returns a word's term as text. */
  public String text(int word) {
    return texts.get(word);
  }
}
