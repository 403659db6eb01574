package io.phrasemark.match;

/**
 * One label and type on one span of a text.
 *
 * @param start the offset of the first character, in UTF-16 units
 * @param end the offset after the last character
 * @param entry the number of the dictionary entry that matched
 * @param label the entry's label
 * @param type the entry's type
 */
public record PhraseMatch(int start, int end, int entry, String label, String type) {}
