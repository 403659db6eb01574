package io.phrasemark.internal.scan;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.DenseRows;
import io.phrasemark.automaton.SymbolSequences;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.internal.text.PhraseEncoder;
import java.util.List;

/** A part over characters. Each entry is one sequence; that of a skipped entry is empty. */
public record TextPart(Automaton automaton, DenseRows rows, int firstEntry, List<Problem> skipped)
    implements Part {

  /** Compiles the entries from {@code firstEntry} to the end of the dictionary. */
  static TextPart compile(PhraseDictionary dictionary, int firstEntry, TextRules rules) {
    PhraseEncoder phrases = new PhraseEncoder(dictionary, rules);
    SymbolSequences sequences = new SymbolSequences();
    Problems problems = new Problems();
    for (int entry = firstEntry; entry < dictionary.size(); entry++) {
      for (int symbol : phrases.entry(entry)) {
        sequences.append(symbol);
      }
      if (sequences.length(sequences.endSequence()) == 0) {
        problems.add(dictionary.problem(entry, "the phrase is only white space"));
      }
    }
    List<Problem> skipped = problems.report(rules.lenient());
    Automaton automaton = Automaton.buildForWalker(sequences, phrases::mayEndBefore);
    return new TextPart(automaton, DenseRows.of(automaton), firstEntry, skipped);
  }

  @Override
  public int entry(int sequence) {
    return firstEntry + sequence;
  }

  @Override
  public long ramBytesUsed() {
    return automaton.ramBytesUsed() + rows.ramBytesUsed();
  }
}
