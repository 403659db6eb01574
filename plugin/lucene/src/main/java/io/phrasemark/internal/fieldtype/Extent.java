package io.phrasemark.internal.fieldtype;

/**
 * The positions that a tag's name takes.
 *
 * @param before how many of its stop words stand before the tag, which is on its first other word
 * @param length how many positions it takes from the tag's on
 */
record Extent(int before, int length) {
  static final Extent ONE_WORD = new Extent(0, 1);
}
