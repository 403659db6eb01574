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

  /**
   * Entry i has its phrase from bounds[2i] to bounds[2i+1], and its label from there to
   * bounds[2i+2]. If the middle one is negative, the whole range is the phrase and the label both.
   */
  private final int[] bounds;

  private final String chars;

  /** Empty if all are 0. */
  private final int[] typeIds;

  /** No part of a page's equality. */
  final Origins origins;

  private EntryPage(Builder builder) {
    chars = builder.chars.toString();
    bounds = Arrays.copyOf(builder.bounds, 2 * builder.size + 1);
    typeIds = Arrays.copyOf(builder.typeIds, builder.typeIds.length == 0 ? 0 : builder.size);
    origins = builder.origins.build();
  }

  String phrase(int index) {
    int middle = bounds[2 * index + 1];
    return chars.substring(bounds[2 * index], middle < 0 ? labelEnd(index) : middle);
  }

  private int labelStart(int index) {
    return Math.max(bounds[2 * index], bounds[2 * index + 1]);
  }

  int labelEnd(int index) {
    return bounds[2 * index + 2];
  }

  String label(int index) {
    return chars.substring(labelStart(index), labelEnd(index));
  }

  int labelLength(int index) {
    return labelEnd(index) - labelStart(index);
  }

  void copyLabel(int index, char[] target, int offset) {
    chars.getChars(labelStart(index), labelEnd(index), target, offset);
  }

  boolean sameLabel(int index, EntryPage other, int otherIndex) {
    int length = labelLength(index);
    return length == other.labelLength(otherIndex)
        && chars.regionMatches(
            labelStart(index), other.chars, other.labelStart(otherIndex), length);
  }

  char charAt(int offset) {
    return chars.charAt(offset);
  }

  int typeId(int index) {
    return typeIds.length == 0 ? 0 : typeIds[index];
  }

  Builder toBuilder() {
    Builder builder = new Builder();
    builder.chars.append(chars);
    builder.bounds = Arrays.copyOf(bounds, bounds.length + 2);
    builder.typeIds = typeIds.clone();
    builder.size = bounds.length / 2;
    builder.origins = origins.toBuilder();
    return builder;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof EntryPage page
        && chars.equals(page.chars)
        && Arrays.equals(bounds, page.bounds)
        && Arrays.equals(typeIds, page.typeIds);
  }

  @Override
  public int hashCode() {
    return chars.hashCode();
  }

  static final class Builder {
    private final StringBuilder chars = new StringBuilder();
    private Origins.Builder origins = new Origins.Builder();
    private int[] bounds = new int[3];
    private int[] typeIds = {};
    private int size;

    void add(String phrase, String label, int typeId, String source, int line) {
      origins.add(size, source, line);
      bounds = ArrayUtil.grow(bounds, 2 * size + 3);
      chars.append(phrase);
      bounds[2 * size + 1] = label.equals(phrase) ? -1 : chars.length();
      bounds[2 * size + 2] = chars.append(label.equals(phrase) ? "" : label).length();
      if (typeId != 0) {
        typeIds = ArrayUtil.grow(typeIds, size + 1);
        typeIds[size] = typeId;
      }
      size++;
    }

    int size() {
      return size;
    }

    EntryPage build() {
      return new EntryPage(this);
    }
  }
}
