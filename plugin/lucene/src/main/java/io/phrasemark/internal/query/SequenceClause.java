package io.phrasemark.internal.query;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.Token;
import io.phrasemark.internal.field.Vocabulary;
import io.phrasemark.internal.field.WantedTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.lucene.index.IndexWriter;

/**
 * A term or exact phrase over word numbers. As in the index, a position that it skips matches
 * anything, and only the position at which a token starts counts.
 */
final class SequenceClause {
  private static final int BYTES_PER_ANCHOR_WORD = 16;

  private final Clause clause;

  /** For each slot, how many positions it lies before the last one. Never increases. */
  private final int[] distances;

  /** For each slot, the sorted words of which any will do. */
  private final int[][] words;

  private final boolean hasChoice;

  /** The label of every hit, unless some slot has a choice. */
  private final String fixedLabel;

  private final List<int[]> anchors;

  private record Span(int start, int end) {}

  /** Compiles the slots, and adds their terms to those that are wanted. */
  SequenceClause(Clause clause, List<Leaf.Slot> unordered, WantedTerms wanted, Budget budget) {
    Vocabulary vocabulary = wanted.vocabulary();
    List<Leaf.Slot> slots = new ArrayList<>(unordered);
    slots.sort(Comparator.comparingInt(Leaf.Slot::position));
    int lastPosition = slots.get(slots.size() - 1).position();
    this.clause = clause;
    this.distances = new int[slots.size()];
    this.words = new int[slots.size()][];
    StringJoiner label = new StringJoiner(" ");
    boolean anyChoice = false;
    for (int i = 0; i < slots.size(); i++) {
      Leaf.Slot slot = slots.get(i);
      distances[i] = lastPosition - slot.position();
      words[i] = new int[slot.terms().size()];
      for (int term = 0; term < words[i].length; term++) {
        words[i][term] = vocabulary.add(slot.terms().get(term).bytes());
      }
      if (words[i].length > 1) {
        Arrays.sort(words[i]);
        anyChoice = true;
      }
      label.add(vocabulary.text(words[i][0]));
    }
    this.hasChoice = anyChoice;
    this.fixedLabel = label.toString();
    // A choice of last words repeats the words before it in each anchor.
    budget.retain((long) BYTES_PER_ANCHOR_WORD * words.length * words[words.length - 1].length);
    this.anchors = findAnchors();
    for (int slot = 0; slot < words.length && distances[slot] == width(); slot++) {
      for (int word : words[slot]) {
        wanted.addFirstWord(word, Math.min(width(), IndexWriter.MAX_POSITION) + 1);
      }
    }
    if (words.length > 1) {
      wanted.needPositions();
    }
  }

  /** Returns how many positions a hit's first token lies before its last. */
  int width() {
    return distances[0];
  }

  /**
   * Returns runs of words on consecutive positions, one of which ends wherever the clause does. For
   * an ordinary phrase that is the phrase itself; holes and choices leave only its tail.
   */
  List<int[]> anchors() {
    return anchors;
  }

  private List<int[]> findAnchors() {
    int last = words.length - 1;
    int first = last;
    while (first > 0 && words[first - 1].length == 1 && distances[first - 1] == last - first + 1) {
      first--;
    }
    List<int[]> found = new ArrayList<>(words[last].length);
    for (int lastWord : words[last]) {
      int[] anchor = new int[last - first + 1];
      for (int slot = first; slot < last; slot++) {
        anchor[slot - first] = words[slot][0];
      }
      anchor[last - first] = lastWord;
      found.add(anchor);
    }
    return found;
  }

  /** Reports the hits that end at the position of a token, the last one at that position. */
  void report(List<Token> tokens, int last, HitSink hits) {
    int position = tokens.get(last).position();
    if (words.length == 1) {
      for (int i = firstAt(tokens, last, position); i <= last; i++) {
        if (fits(0, tokens.get(i))) {
          clause.report(tokens.get(i), hits);
        }
      }
      return;
    }
    int start = Integer.MAX_VALUE;
    int end = 0;
    boolean ambiguous = hasChoice;
    int first = last;
    for (int slot = words.length - 1; slot >= 0; slot--) {
      int wanted = position - distances[slot];
      first = firstAt(tokens, first, wanted);
      int found = 0;
      for (int i = first; i <= last && tokens.get(i).position() == wanted; i++) {
        Token token = tokens.get(i);
        if (fits(slot, token)) {
          found++;
          start = Math.min(start, token.start());
          end = Math.max(end, token.end());
        }
      }
      if (found == 0) {
        return;
      }
      ambiguous |= found > 1;
    }
    int valueIndex = tokens.get(last).valueIndex();
    if (tokens.get(first).valueIndex() != valueIndex) {
      reportAcrossValues(tokens, first, position, hits);
    } else if (ambiguous) {
      reportEachSpan(tokens, first, last, hits);
    } else {
      clause.reportPhrase(valueIndex, start, end, fixedLabel, hits);
    }
  }

  /** Without a gap in the positions between values, the index matches a phrase across them. */
  private void reportAcrossValues(List<Token> tokens, int first, int position, HitSink hits) {
    List<Token> matched = new ArrayList<>(words.length);
    int from = first;
    for (int slot = 0; slot < words.length; slot++) {
      while (tokens.get(from).position() < position - distances[slot]) {
        from++;
      }
      int fitting = from;
      while (!fits(slot, tokens.get(fitting))) {
        fitting++;
      }
      assert tokens.get(fitting).position() == position - distances[slot];
      matched.add(tokens.get(fitting));
    }
    clause.reportWords(matched, /* exact= */ true, hits);
  }

  /**
   * Where several tokens fit a slot, the ways to match multiply. They make one hit for each
   * distinct span, labelled by the first way to reach it.
   */
  private void reportEachSpan(List<Token> tokens, int first, int last, HitSink hits) {
    int position = tokens.get(last).position();
    Map<Span, String> labels = Map.of(new Span(Integer.MAX_VALUE, 0), "");
    int from = first;
    for (int slot = 0; slot < words.length; slot++) {
      int wanted = position - distances[slot];
      while (tokens.get(from).position() < wanted) {
        from++;
      }
      Map<Span, String> longer = new LinkedHashMap<>();
      for (Map.Entry<Span, String> way : labels.entrySet()) {
        Span span = way.getKey();
        for (int i = from; i <= last && tokens.get(i).position() == wanted; i++) {
          Token token = tokens.get(i);
          if (fits(slot, token)) {
            longer.putIfAbsent(
                new Span(Math.min(span.start, token.start()), Math.max(span.end, token.end())),
                slot == 0 ? token.text() : way.getValue() + " " + token.text());
          }
        }
      }
      labels = longer;
    }
    int valueIndex = tokens.get(last).valueIndex();
    labels.forEach(
        (span, label) -> clause.reportPhrase(valueIndex, span.start, span.end, label, hits));
  }

  private boolean fits(int slot, Token token) {
    int[] choices = words[slot];
    return choices.length == 1
        ? choices[0] == token.word()
        : Arrays.binarySearch(choices, token.word()) >= 0;
  }

  /** Steps back from a token to the first one at or after a position. */
  private static int firstAt(List<Token> tokens, int from, int position) {
    int first = from;
    while (first > 0 && tokens.get(first - 1).position() >= position) {
      first--;
    }
    return first;
  }
}
