package io.phrasemark.internal.scan;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.SymbolSequences;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.internal.compiled.CasePatterns;
import io.phrasemark.internal.compiled.PartCompiler;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.internal.select.DropRules;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Encoding;
import io.phrasemark.internal.text.PhraseEncoder;
import java.util.List;

/** The options that shape a dictionary compiled for characters. */
public record TextRules(Encoding encoding, DropRules drops, boolean lenient)
    implements PartCompiler<TextPart> {
  @Override
  public TextPart compile(PhraseDictionary dictionary, int firstEntry) {
    PhraseEncoder phrases = new PhraseEncoder(encoding);
    SymbolSequences sequences = new SymbolSequences();
    Problems problems = new Problems();
    for (int entry = firstEntry; entry < dictionary.size(); entry++) {
      String phrase = dictionary.phrase(entry);
      for (int symbol : phrases.phrase(phrase)) {
        sequences.append(symbol);
      }
      if (sequences.length(sequences.endSequence()) == 0) {
        boolean blank = phrase.chars().allMatch(Chars::isSpace);
        problems.add(
            dictionary.problem(
                entry,
                blank ? "the phrase is only white space" : "folding leaves nothing of the phrase"));
      }
    }
    List<Problem> skipped = problems.report(lenient);
    CasePatterns cases =
        CasePatterns.of(dictionary, firstEntry, drops.caseMode(), encoding.ignoreCase());
    Automaton automaton = Automaton.buildForWalker(sequences);
    return new TextPart(automaton, firstEntry, cases, skipped);
  }
}
