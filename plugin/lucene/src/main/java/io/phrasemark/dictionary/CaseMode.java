package io.phrasemark.dictionary;

/** How the capitals of an entry must agree with those of the text. */
public enum CaseMode {
  /** Case is ignored, by Unicode simple case folding. */
  ANY,
  /** The text must have the entry's case. */
  EXACT,
  /**
   * In an entry without white space, each capital must be a capital in the text, and small letters
   * match either: {@code WHO} does not find "who", but {@code aspirin} finds "Aspirin". Longer
   * entries match in any case.
   */
  SMART,

  /**
   * Each capital of an entry must be a capital in the text, however many words it has. A word of
   * two to four letters that is all capitals matches only an entry that is spelled so: "UK" is not
   * the town {@code Uk}, but "LONDON" is {@code London}.
   */
  NAMES
}
