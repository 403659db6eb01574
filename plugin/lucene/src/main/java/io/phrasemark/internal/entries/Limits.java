package io.phrasemark.internal.entries;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/** What an entry must satisfy to be matched and indexed, and how large a dictionary may be. */
public final class Limits {
  static final int MAX_PHRASE_CHARS = 4096;
  static final int MAX_LABEL_BYTES = IndexWriter.MAX_TERM_LENGTH;

  static final int MAX_ANCESTORS = 1000;
  static final int MAX_ANCESTOR_LINKS = 5000;
  static final int MAX_ATTRIBUTES = 100;

  /** The length of a line of a file. */
  public static final int MAX_LINE_CHARS = 1 << 20;

  /** All the entries of one rule, row or term, whose labels could otherwise fill the heap. */
  public static final long MAX_EXPANDED_CHARS = 16L * MAX_LINE_CHARS;

  /** How deep JSON, XML and Turtle may nest. */
  public static final int MAX_NESTING = 100;

  /** The entries of a dictionary, unless an option says otherwise. */
  public static final int DEFAULT_MAX_ENTRIES = 20_000_000;

  /** The size of an unpacked file, unless an option says otherwise. */
  public static final long DEFAULT_MAX_BYTES = 1L << 30;

  /** Why a label cannot be indexed. */
  public static final String LONG_LABEL =
      "the label, with any prefix, is longer than Lucene's term limit of 32,766 UTF-8 bytes";

  private Limits() {}

  /** Returns whether Lucene would refuse a term. */
  public static boolean isTooLong(String label) {
    return label.length() > MAX_LABEL_BYTES / UnicodeUtil.MAX_UTF8_BYTES_PER_CHAR
        && UnicodeUtil.calcUTF16toUTF8Length(label, 0, label.length()) > MAX_LABEL_BYTES;
  }

  /** Returns why the entry cannot be used, or null if it can. The label includes its prefix. */
  public static @Nullable String violation(String phrase, String label, String type) {
    if (phrase.isEmpty()) {
      return "the phrase is empty";
    }
    if (phrase.length() > MAX_PHRASE_CHARS
        && phrase.codePointCount(0, phrase.length()) > MAX_PHRASE_CHARS) {
      return "the phrase is longer than the limit of 4,096 characters";
    }
    if (isTooLong(label)) {
      return LONG_LABEL;
    }
    if (!UnicodeUtil.validUTF16String(phrase)
        || !UnicodeUtil.validUTF16String(label)
        || !UnicodeUtil.validUTF16String(type)) {
      return "the entry holds half a surrogate pair, which cannot be indexed";
    }
    return null;
  }

  /** Returns why an entity's data cannot be used, or null if it can. Any of it may be indexed. */
  static @Nullable String violation(EntityData data) {
    List<String> texts = new ArrayList<>(data.parents());
    texts.add(data.label());
    texts.add(data.name());
    texts.addAll(data.attributes().keySet());
    texts.addAll(data.attributes().values());
    for (String text : texts) {
      if (isTooLong(text)) {
        return "a label, name or attribute is longer than Lucene's term limit of 32,766 UTF-8 bytes";
      }
      if (!UnicodeUtil.validUTF16String(text)) {
        return "the entity holds half a surrogate pair, which cannot be indexed";
      }
    }
    return Double.isInfinite(data.weight()) ? "the weight is infinite" : null;
  }
}
