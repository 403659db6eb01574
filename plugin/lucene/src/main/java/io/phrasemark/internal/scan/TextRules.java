package io.phrasemark.internal.scan;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.PartCompiler;
import io.phrasemark.internal.text.Encoder;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.PhraseMatcher;

/** The options that shape a {@link PhraseMatcher}. */
public record TextRules(MatchMode match, boolean ignoreCase, boolean lenient)
    implements PartCompiler<TextPart, PhraseMatcher> {
  @Override
  public TextPart compile(PhraseDictionary dictionary, int firstEntry) {
    return TextPart.compile(dictionary, firstEntry, this);
  }

  @Override
  public PhraseMatcher wrap(CompiledDictionary<TextPart> compiled) {
    return new PhraseMatcher(compiled, this);
  }

  public Encoder newEncoder() {
    return Encoder.of(match, ignoreCase);
  }
}
