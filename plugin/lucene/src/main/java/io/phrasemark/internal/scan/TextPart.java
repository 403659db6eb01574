package io.phrasemark.internal.scan;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CasePatterns;
import io.phrasemark.internal.compiled.Part;
import java.util.List;

/** A part over characters. Each entry is one sequence; that of a skipped entry is empty. */
public record TextPart(
    Automaton automaton, int firstEntry, CasePatterns cases, List<Problem> skipped)
    implements Part {
  @Override
  public int entry(int sequence) {
    return firstEntry + sequence;
  }

  @Override
  public long ramBytesUsed() {
    return automaton.ramBytesUsed() + cases.ramBytesUsed();
  }
}
