package io.phrasemark.match;

import io.phrasemark.dictionary.PhraseDictionary;

/** The options that shape a {@link PhraseMatcher}. */
record TextRules(MatchMode match, boolean ignoreCase, boolean lenient)
    implements SegmentCompiler<TextSegment, PhraseMatcher> {
  @Override
  public TextSegment compile(PhraseDictionary dictionary, int firstEntry) {
    return TextSegment.compile(dictionary, firstEntry, this);
  }

  @Override
  public PhraseMatcher wrap(Lexicon<TextSegment> lexicon) {
    return new PhraseMatcher(lexicon, this);
  }

  Encoder newEncoder() {
    return Encoder.of(match, ignoreCase);
  }
}
