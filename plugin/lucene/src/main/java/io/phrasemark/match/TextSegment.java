package io.phrasemark.match;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.DenseRows;
import io.phrasemark.automaton.SymbolSequences;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.dictionary.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** A segment over characters. Each entry is one sequence; that of a skipped entry is empty. */
record TextSegment(Automaton automaton, DenseRows rows, int firstEntry, List<Problem> skipped)
    implements Segment {

  /** Compiles the entries from {@code firstEntry} to the end of the dictionary. */
  static TextSegment compile(PhraseDictionary dictionary, int firstEntry, TextRules rules) {
    TextWindow window = new TextWindow();
    Encoder encoder = rules.newEncoder();
    SymbolSequences sequences = new SymbolSequences();
    Problems problems = new Problems();
    for (int entry = firstEntry; entry < dictionary.size(); entry++) {
      String phrase = dictionary.phrase(entry);
      window.open(rules.match() == MatchMode.WORDS ? withSingleSpaces(phrase) : phrase);
      encode(window, encoder, sequences);
      if (sequences.length(sequences.endSequence()) == 0) {
        problems.add(dictionary.problem(entry, "the phrase is only white space"));
      }
    }
    List<Problem> skipped = problems.report(rules.lenient());
    Automaton automaton = Automaton.build(sequences, encoder::mayEndBefore);
    return new TextSegment(automaton, DenseRows.of(automaton), firstEntry, skipped);
  }

  private static CharSequence withSingleSpaces(String phrase) {
    StringBuilder words = new StringBuilder(phrase.length());
    boolean afterSpace = false;
    for (int i = 0; i < phrase.length(); i++) {
      char c = phrase.charAt(i);
      if (!Chars.isSpace(c)) {
        words.append(afterSpace && !words.isEmpty() ? " " : "").append(c);
      }
      afterSpace = Chars.isSpace(c);
    }
    return words;
  }

  private static void encode(TextWindow window, Encoder encoder, SymbolSequences sequences) {
    try {
      while (!window.ended) {
        window.fill(0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("a string cannot fail to be read", e);
    }
    encoder.reset();
    for (int count = encoder.nextBlock(window); count > 0; count = encoder.nextBlock(window)) {
      for (int i = 0; i < count; i++) {
        sequences.append(encoder.symbol(i));
      }
    }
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
