package io.phrasemark.internal.passage;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts context around a passage's marks. A passage exceeds the size only for the sake of one
 * cluster and the words at its ends.
 */
final class PassageFramer {
  /** A stretch of a value. */
  record Range(int start, int end) {
    int length() {
      return end - start;
    }
  }

  /** Sentences that fill less than one part in so many of a passage get words around them. */
  private static final int BARE = 3;

  private static final String CLOSING_PUNCTUATION = ",.;:!?)、。，；：！？）";

  private final List<String> values;
  private final int size;
  private final @Nullable SentenceEdges sentences;
  private final TextEdges edges;

  PassageFramer(List<String> values, int size, @Nullable SentenceEdges sentences, TextEdges edges) {
    this.values = values;
    this.size = size;
    this.sentences = sentences;
    this.edges = edges;
  }

  /** Returns up to where a passage may use the text between its marks and those of the next. */
  int share(int valueIndex, int from, int to) {
    if (to - from > 2L * size) {
      return to - size;
    }
    int sentence = sentences == null ? SentenceEdges.NONE : sentences.last(valueIndex, from, to);
    return sentence != SentenceEdges.NONE ? sentence : (from + to) >>> 1;
  }

  /**
   * Returns a passage.
   *
   * @param marked from the start of its first mark to the end of its last
   * @param room the text that it may use
   */
  Range frame(int valueIndex, Range marked, Range room) {
    assert room.start <= marked.start && marked.end <= room.end;
    String text = values.get(valueIndex);
    if (sentences == null) {
      return words(text, marked, room);
    }
    int start = sentences.last(valueIndex, earliest(marked, room), marked.start);
    int end = sentences.first(valueIndex, marked.end, latest(marked, room));
    Range within =
        new Range(
            start == SentenceEdges.NONE ? room.start : start,
            end == SentenceEdges.NONE ? room.end : end);
    boolean whole =
        start != SentenceEdges.NONE && end != SentenceEdges.NONE && within.length() <= size;
    if (whole) {
      within = addSentences(sentences, valueIndex, within, room);
    }
    if (within.length() < size / BARE) {
      return words(text, marked, room);
    }
    return whole ? tidy(text, within, marked, room) : words(text, marked, within);
  }

  /** Adds a sentence after and a sentence before, in turn, for as long as they fit. */
  private Range addSentences(SentenceEdges all, int valueIndex, Range first, Range room) {
    Range range = first;
    boolean after = true;
    boolean before = true;
    while (after || before) {
      int end =
          after && range.end < room.end
              ? all.first(valueIndex, range.end + 1, latest(range, room))
              : SentenceEdges.NONE;
      after = end != SentenceEdges.NONE;
      range = after ? new Range(range.start, end) : range;
      int start =
          before
              ? all.last(valueIndex, earliest(range, room), range.start - 1)
              : SentenceEdges.NONE;
      before = start != SentenceEdges.NONE;
      range = before ? new Range(start, range.end) : range;
    }
    return range;
  }

  private int earliest(Range range, Range room) {
    return Math.max(room.start, Math.min(range.start, range.end - size));
  }

  private int latest(Range range, Range room) {
    return (int) Math.min(room.end, Math.max(range.end, (long) range.start + size));
  }

  /** Puts the marks in the middle. What one side has no text for goes to the other. */
  private Range words(String text, Range marked, Range room) {
    int slack = Math.max(0, size - marked.length());
    int roomBefore = marked.start - room.start;
    int after = Math.min(room.end - marked.end, slack - Math.min(roomBefore, slack / 2));
    int before = Math.min(roomBefore, slack - after);

    // A word that does not fit is left out, unless a mark lies in it.
    Range first = edges.wordAround(text, marked.start - before);
    int start = first.end <= marked.start ? first.end : first.start;
    Range last = edges.wordAround(text, marked.end + after);
    int end = last.start >= marked.end ? last.start : last.end;
    start = start < room.start ? marked.start : start;
    // A passage that starts at a word's end would open with the comma after it.
    while (start > 0
        && start < marked.start
        && CLOSING_PUNCTUATION.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return tidy(text, new Range(start, end > room.end ? marked.end : end), marked, room);
  }

  /** Drops white space and parts of characters from the ends, but nothing that is marked. */
  private static Range tidy(String text, Range range, Range marked, Range room) {
    int start =
        Math.min(marked.start, TextEdges.characterAround(text, room.start, range.start).end);
    int end = Math.max(marked.end, TextEdges.characterAround(text, start, range.end).start);
    while (start < marked.start && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    while (end > marked.end && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return new Range(start, end);
  }
}
