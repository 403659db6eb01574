package io.phrasemark.internal.fieldtype;

import java.nio.charset.StandardCharsets;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * The terms of tags, in version 1 of the field's format: an opening mark, a private-use character
 * for each UTF-8 byte of the label or type, and a closing mark. The marks are noncharacters. So no
 * word, prefix, wildcard or fuzzy word that people type finds a tag.
 *
 * <p>The index forgets position lengths, and the one-document indexes of highlighters and
 * percolators forget payloads too. So each tag has a twin for phrases, whose term goes on with its
 * {@link Extent}.
 */
public final class TagTerms {
  private static final char LABEL = '\uFDD0';
  private static final char TYPE = '\uFDD1';
  private static final char END = '\uFDD2';
  private static final char FIRST_BYTE = '\uE000';
  private static final char REPLACEMENT = '\uFFFD';

  /** Only so much of a label counts, since each byte takes three of a term's 32,766. */
  private static final int MAX_BYTES = 10_000;

  private static final BytesRef LABEL_BYTES = new BytesRef(String.valueOf(LABEL));
  private static final BytesRef TYPE_BYTES = new BytesRef(String.valueOf(TYPE));

  private TagTerms() {}

  static String ofLabel(String label) {
    return encode(LABEL, label);
  }

  static String ofType(String type) {
    return encode(TYPE, type);
  }

  private static String encode(char mark, String name) {
    return mark + hidden(name) + END;
  }

  private static String hidden(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    char[] chars = new char[Math.min(bytes.length, MAX_BYTES)];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) (FIRST_BYTE + Byte.toUnsignedInt(bytes[i]));
    }
    return new String(chars);
  }

  private static String revealed(String hidden) {
    byte[] bytes = new byte[hidden.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (hidden.charAt(i) - FIRST_BYTE);
    }
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Returns what a tag's twin adds to its term. */
  static String suffix(Extent extent) {
    return hidden(extent.before() + "," + extent.length());
  }

  /** Returns the extent in a twin's term. */
  static Extent extentOf(String twin) {
    String numbers = revealed(twin.substring(twin.indexOf(END) + 1));
    int comma = numbers.indexOf(',');
    return new Extent(
        Integer.parseInt(numbers.substring(0, comma)),
        Integer.parseInt(numbers.substring(comma + 1)));
  }

  /** Returns the tag that a term is, or is the twin of. */
  static String tagOf(String term) {
    return term.substring(0, term.indexOf(END) + 1);
  }

  /** Returns whether a term is a tag, and no word. */
  public static boolean isTag(BytesRef term) {
    return StringHelper.startsWith(term, LABEL_BYTES) || StringHelper.startsWith(term, TYPE_BYTES);
  }

  /** Returns a term before which no tag sorts. All tags follow it, with no word between them. */
  static BytesRef first() {
    return BytesRef.deepCopyOf(LABEL_BYTES);
  }

  /** Keeps a word from passing for a tag. */
  static void disarm(CharTermAttribute word) {
    char[] chars = word.buffer();
    if (word.length() > 0 && (chars[0] == LABEL || chars[0] == TYPE)) {
      chars[0] = REPLACEMENT;
    }
  }

  /** Returns a word as it is, and a tag as a query would spell it. */
  public static String readable(BytesRef term) {
    if (!isTag(term)) {
      return Term.toString(term);
    }
    String tag = tagOf(term.utf8ToString());
    return (tag.charAt(0) == LABEL ? "#" : "@") + revealed(tag.substring(1, tag.length() - 1));
  }
}
