package io.phrasemark.internal.scan;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.compiled.Sequences;
import io.phrasemark.internal.text.Encoding;

/** A part over characters. The one sequence of a skipped entry is empty. */
public final class TextPart extends Part {
  final Encoding encoding;

  TextPart(Encoding encoding, Sequences sequences) {
    super(Automaton.buildForWalker(sequences.symbols()), sequences);
    this.encoding = encoding;
  }
}
