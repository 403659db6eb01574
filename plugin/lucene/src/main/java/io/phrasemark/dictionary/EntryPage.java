package io.phrasemark.dictionary;

import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;

/**
 * A run of entries with no object per entry. Their characters share one string, which the JVM
 * stores at a byte each while they are all Latin-1; pages keep that saving local, and spare a large
 * dictionary from ever copying itself to grow.
 */
final class EntryPage {
  static final int SHIFT = 10;
  static final int CAPACITY = 1 << SHIFT;

  // An entry's record. Its phrase starts where the previous entry's label ends, and a label that
  // equals its phrase is stored once.
  private static final int PHRASE_END = 0;
  private static final int LABEL_START = 1;
  private static final int LABEL_END = 2;
  private static final int TYPE = 3;
  private static final int FIELDS = 4;

  private final String chars;
  private final int[] records;

  /** No part of a page's equality. */
  final Origins origins;

  private EntryPage(String chars, int[] records, Origins origins) {
    this.origins = origins;
    this.chars = chars;
    this.records = records;
  }

  String phrase(int index) {
    int at = index * FIELDS;
    int start = index == 0 ? 0 : records[at - FIELDS + LABEL_END];
    return chars.substring(start, records[at + PHRASE_END]);
  }

  String label(int index) {
    int at = index * FIELDS;
    return chars.substring(records[at + LABEL_START], records[at + LABEL_END]);
  }

  int labelLength(int index) {
    return records[index * FIELDS + LABEL_END] - records[index * FIELDS + LABEL_START];
  }

  void copyLabel(int index, char[] target, int offset) {
    int at = index * FIELDS;
    chars.getChars(records[at + LABEL_START], records[at + LABEL_END], target, offset);
  }

  boolean sameLabel(int index, EntryPage other, int otherIndex) {
    int length = labelLength(index);
    return length == other.labelLength(otherIndex)
        && chars.regionMatches(
            records[index * FIELDS + LABEL_START],
            other.chars,
            other.records[otherIndex * FIELDS + LABEL_START],
            length);
  }

  /** Returns the last character of the label or, if that is empty, of the phrase. */
  char lastChar(int index) {
    return chars.charAt(records[index * FIELDS + LABEL_END] - 1);
  }

  int typeId(int index) {
    return records[index * FIELDS + TYPE];
  }

  Builder toBuilder() {
    Builder builder = new Builder();
    builder.chars.append(chars);
    builder.records = Arrays.copyOf(records, records.length + FIELDS);
    builder.size = records.length / FIELDS;
    builder.origins = origins.toBuilder();
    return builder;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof EntryPage page
        && chars.equals(page.chars)
        && Arrays.equals(records, page.records);
  }

  @Override
  public int hashCode() {
    return chars.hashCode();
  }

  static final class Builder {
    private final StringBuilder chars = new StringBuilder();
    private Origins.Builder origins = new Origins.Builder();
    private int[] records = new int[FIELDS];
    private int size;

    void add(String phrase, String label, int typeId, String source, int line) {
      origins.add(size, source, line);
      int at = size++ * FIELDS;
      records = ArrayUtil.grow(records, at + FIELDS);
      records[at + LABEL_START] = chars.length();
      records[at + PHRASE_END] = chars.append(phrase).length();
      if (!label.equals(phrase)) {
        records[at + LABEL_START] = chars.length();
        chars.append(label);
      }
      records[at + LABEL_END] = chars.length();
      records[at + TYPE] = typeId;
    }

    int size() {
      return size;
    }

    EntryPage build() {
      return new EntryPage(
          chars.toString(), Arrays.copyOf(records, size * FIELDS), origins.build());
    }
  }
}
