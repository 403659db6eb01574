package io.phrasemark.match;

/** The options that shape a {@link PhraseMatcher}. */
record TextRules(MatchMode match, boolean ignoreCase, boolean lenient) {
  Encoder newEncoder() {
    return Encoder.of(match, ignoreCase);
  }
}
