package io.phrasemark.match;

/**
 * A kind of difference between an entry and a text that does not count. A hit never begins or ends
 * within one character of the text, however many that is folded to.
 */
public enum Fold {
  /**
   * Latin and Greek accents, Hebrew points, Arabic vowel marks and tatweel; {@code ß} and {@code
   * ss}; the dotted and dotless i. The marks of other scripts are letters, and always count.
   */
  ACCENTS,

  /** Full and half width, ligatures, and Unicode's other compatibility forms. */
  FORMS,

  /**
   * The kind of apostrophe, of double quote, and of hyphen or en dash. Between two letters or
   * digits, a hyphen also equals a space.
   */
  PUNCTUATION,

  /**
   * Soft hyphens, zero-width and direction marks, variation selectors, a hyphen that ends a line
   * within a word, and a line break between Han or kana characters. Emoji sequences stay whole.
   */
  INVISIBLE
}
