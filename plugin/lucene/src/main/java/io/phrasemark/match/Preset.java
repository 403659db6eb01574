package io.phrasemark.match;

/**
 * Matching options that suit a kind of dictionary. An option that is set beside a preset wins. What
 * a released preset finds does not change.
 */
public enum Preset {
  /**
   * For any language: whole words, smart case, all folding, breaks at punctuation, loose spelling,
   * and no hit inside a URL or an e-mail address.
   */
  GENERAL,

  /**
   * For English terms such as diseases, products and skills: {@link #GENERAL}, with plurals and the
   * abbreviations that a text defines.
   */
  TERMS,

  /**
   * For places, people and companies: {@link #GENERAL}, with the case rule for names, whole names
   * alone, and no common English word.
   */
  NAMES
}
