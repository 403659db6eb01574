package io.phrasemark.internal.options;

import java.util.List;

/** What entries are compared with. */
public enum Match {
  /** The terms that the chain makes of the text. */
  TOKENS,
  /** The characters of the text, from a word's start to a word's end. */
  WORDS,
  /** The characters of the text, anywhere. */
  SUBSTRING;

  /** The values for a component that has no tokens, the default first. */
  public static final List<Match> BY_CHARACTERS = List.of(WORDS, SUBSTRING);

  /** The values for the token filter, the default first. */
  public static final List<Match> TOKENS_FIRST = List.of(values());
}
