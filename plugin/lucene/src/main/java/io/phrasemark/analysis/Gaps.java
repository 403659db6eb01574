package io.phrasemark.analysis;

/** How the token filter treats a hole in the positions, such as a removed stop word leaves. */
public enum Gaps {
  /** A hole in the text matches only a hole of the same size, at the same place, in an entry. */
  MATCH,
  /** Holes do not count on either side. */
  IGNORE
}
