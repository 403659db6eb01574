package io.phrasemark.internal.passage;

import java.text.BreakIterator;
import java.text.StringCharacterIterator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the edges of sentences near an offset. A break iterator may read any distance in search of
 * one, so it is shown a block of the text at a time, and each block at most once. The start and the
 * end of a value are edges.
 */
final class SentenceEdges {
  static final int NONE = -1;

  private static final int BLOCK = 128;

  /** Text shown on either side of a block, so that the edges within it are judged rightly. */
  private static final int CONTEXT = 32;

  private record Block(int valueIndex, int number) {}

  private final List<String> values;
  private final BreakIterator breaks;
  private final Map<Block, int[]> edgesByBlock = new HashMap<>();

  SentenceEdges(List<String> values, Locale locale) {
    this.values = values;
    this.breaks = BreakIterator.getSentenceInstance(locale);
  }

  /** Returns the first edge from one offset to another, both included, or {@link #NONE}. */
  int first(int valueIndex, int from, int to) {
    for (int block = from / BLOCK; from <= to && block <= to / BLOCK; block++) {
      for (int edge : edges(valueIndex, block)) {
        if (edge >= from) {
          return edge <= to ? edge : NONE;
        }
      }
    }
    return NONE;
  }

  /** Returns the last edge from one offset to another, both included, or {@link #NONE}. */
  int last(int valueIndex, int from, int to) {
    for (int block = to / BLOCK; from <= to && block >= from / BLOCK; block--) {
      int[] edges = edges(valueIndex, block);
      for (int i = edges.length - 1; i >= 0; i--) {
        if (edges[i] <= to) {
          return edges[i] >= from ? edges[i] : NONE;
        }
      }
    }
    return NONE;
  }

  private int[] edges(int valueIndex, int block) {
    return edgesByBlock.computeIfAbsent(new Block(valueIndex, block), this::findEdges);
  }

  private int[] findEdges(Block block) {
    String text = values.get(block.valueIndex());
    int from = block.number() * BLOCK;
    long to = (long) from + BLOCK;
    int begin = TextEdges.codePointStart(text, Math.max(0, from - CONTEXT));
    int end = TextEdges.codePointStart(text, (int) Math.min(text.length(), to + CONTEXT));
    breaks.setText(new StringCharacterIterator(text, begin, end, begin));
    IntStream.Builder edges = IntStream.builder();
    for (int edge = breaks.first(); edge != BreakIterator.DONE && edge < to; edge = breaks.next()) {
      if (edge >= from) {
        edges.add(edge);
      }
    }
    return edges.build().toArray();
  }
}
