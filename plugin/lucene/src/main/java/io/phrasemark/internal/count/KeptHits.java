package io.phrasemark.internal.count;

import static io.phrasemark.automaton.Automaton.NONE;
import static io.phrasemark.automaton.Automaton.ROOT;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.scan.TextPart;
import io.phrasemark.internal.text.PhraseEncoder;
import io.phrasemark.match.EntryCounts;
import io.phrasemark.match.HitListener;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseCounter;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.TextScanner;
import java.io.IOException;
import java.io.Reader;

/**
 * Counts the hits that a policy keeps. A scanner leaves out an entry that repeats a label on its
 * span, so each span is counted once, under its first entry, and credited to all equal entries at
 * the end.
 */
public final class KeptHits implements PhraseCounter.Method, HitListener {
  private final CompiledDictionary<TextPart> compiled;
  private final TextScanner scanner;
  private final PhraseEncoder phrases;
  private final Tally spans;
  private final Tally entries;

  // The span counted last.
  private long lastStart;
  private long lastEnd;

  public KeptHits(PhraseMatcher matcher, Overlaps overlaps) {
    compiled = matcher.compiled();
    scanner = matcher.newScanner(overlaps);
    phrases = new PhraseEncoder(matcher);
    spans = new Tally(matcher.dictionary().size());
    entries = new Tally(matcher.dictionary().size());
  }

  @Override
  public void add(CharSequence text) {
    lastStart = NONE;
    scanner.scan(text, this);
  }

  @Override
  public void add(Reader reader) throws IOException {
    lastStart = NONE;
    scanner.scan(reader, this);
  }

  @Override
  public void hit(long start, long end, int entry) {
    if (start != lastStart || end != lastEnd) {
      spans.add(entry, 1);
      lastStart = start;
      lastEnd = end;
    }
  }

  @Override
  public EntryCounts counts() {
    for (int i = 0; i < spans.size(); i++) {
      int[] symbols = phrases.entry(spans.key(i));
      for (TextPart part : compiled.parts()) {
        int output = outputOf(part.automaton(), symbols);
        StateVisits.credit(compiled, part, output, spans.get(spans.key(i)), entries);
      }
    }
    return EntryCounts.takeFrom(entries);
  }

  /** Returns the output with exactly these symbols, or {@link Automaton#NONE}. */
  private static int outputOf(Automaton automaton, int[] symbols) {
    int state = ROOT;
    for (int symbol : symbols) {
      state = automaton.next(state, symbol);
    }
    int output = automaton.output(state);
    return output != NONE && automaton.length(output) == symbols.length ? output : NONE;
  }

  @Override
  public void reset() {
    spans.clear();
  }
}
