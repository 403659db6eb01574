package io.phrasemark.internal.fieldtype;

import java.nio.charset.StandardCharsets;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.index.Term;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * The terms of tags, in version 1 of the field's format: an opening mark, a private-use character
 * for each UTF-8 byte of the label or type, and a closing mark. The marks are noncharacters. So no
 * word, prefix, wildcard or fuzzy word that people type finds a tag, and no tag begins another.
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
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    char[] term = new char[Math.min(bytes.length, MAX_BYTES) + 2];
    term[0] = mark;
    for (int i = 1; i < term.length - 1; i++) {
      term[i] = (char) (FIRST_BYTE + Byte.toUnsignedInt(bytes[i - 1]));
    }
    term[term.length - 1] = END;
    return new String(term);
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
    String chars = term.utf8ToString();
    byte[] bytes = new byte[chars.length() - 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (chars.charAt(i + 1) - FIRST_BYTE);
    }
    return (chars.charAt(0) == LABEL ? "#" : "@") + new String(bytes, StandardCharsets.UTF_8);
  }
}
