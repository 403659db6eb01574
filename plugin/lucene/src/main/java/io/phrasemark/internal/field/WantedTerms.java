package io.phrasemark.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/** What a query needs of one field's tokens. Filled by one thread, then only read. */
public final class WantedTerms {
  private final Vocabulary vocabulary = new Vocabulary();
  private final List<ByteRunAutomaton> patterns = new ArrayList<>();

  /** For each word, how many positions a hit that starts with it may cover; 0 if none does. */
  private int[] widths = new int[0];

  private boolean allTerms;
  private boolean positions;
  private boolean payloads;

  /** Returns the terms that the query spells out. */
  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Notes that a hit may start with a word, and then covers so many positions. */
  public void addFirstWord(int word, int width) {
    assert width > 0;
    widths = ArrayUtil.grow(widths, word + 1);
    widths[word] = Math.max(widths[word], width);
  }

  /** Asks for every term that an automaton accepts; null stands for one that cannot be run. */
  public void addPattern(@Nullable ByteRunAutomaton automaton) {
    if (automaton == null) {
      allTerms = true;
    } else {
      patterns.add(automaton);
    }
  }

  /** Notes that some clause compares positions. */
  public void needPositions() {
    positions = true;
  }

  /** Notes that some clause may look at payloads. */
  public void needPayloads() {
    payloads = true;
  }

  int width(int word) {
    return word < widths.length ? widths[word] : 0;
  }

  List<ByteRunAutomaton> patterns() {
    return patterns;
  }

  boolean needsAllTerms() {
    return allTerms;
  }

  boolean hasPatterns() {
    return allTerms || !patterns.isEmpty();
  }

  boolean needsPositions() {
    return positions;
  }

  boolean needsPayloads() {
    return payloads;
  }

  boolean fitsPattern(BytesRef term) {
    for (int i = 0; i < patterns.size(); i++) {
      if (patterns.get(i).run(term.bytes, term.offset, term.length)) {
        return true;
      }
    }
    return allTerms;
  }
}
