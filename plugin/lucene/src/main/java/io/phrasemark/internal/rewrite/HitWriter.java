package io.phrasemark.internal.rewrite;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.TextWindow;
import java.nio.CharBuffer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Fills a buffer with what a template gives for each queued hit, and the text between them. Places
 * in the text are indexes in the window.
 */
final class HitWriter {
  private static final int BATCH = 256;
  private static final int NOWHERE = -1;

  /** One character as a reader counts them. */
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  final HitQueue hits = new HitQueue();
  final OutputBuffer output = new OutputBuffer();

  // For each label of a batch: its length, and its place in the output.
  private final int[] lengths = new int[BATCH];
  private final int[] places = new int[BATCH];

  void clear() {
    hits.clear(0);
    output.clear();
    output.shrink();
  }

  /**
   * Takes one or more hits from the queue, writes the text from an offset to the end of the last,
   * and returns that end.
   */
  long write(
      Entries dictionary,
      TextWindow text,
      long from,
      List<TemplatePiece> template,
      @Nullable OffsetCorrections corrections) {
    int position = text.index(from);
    if (template.isEmpty()) {
      return text.base() + writeLabels(dictionary, text, position, corrections);
    }
    while (!hits.isEmpty() && !output.isFull()) {
      output.append(text.chars(), position, hits.starts[hits.head]);
      writeHit(dictionary, text, template, corrections);
      position = hits.ends[hits.head];
      hits.head = hits.nextSpan();
    }
    return text.base() + position;
  }

  /**
   * Each label costs two cache misses, for its length and its characters. In short loops of their
   * own, those of a whole batch overlap.
   */
  private int writeLabels(
      Entries dictionary, TextWindow text, int from, @Nullable OffsetCorrections corrections) {
    int first = hits.head;
    int count = Math.min(BATCH, hits.tail - first);
    dictionary.labelLengths(hits.entries, first, count, lengths);
    boolean pairs =
        corrections != null
            && hasPair(text.chars(), hits.starts[first], hits.ends[first + count - 1]);
    int position = from;
    int done = 0;
    for (; done < count && !output.isFull(); done++) {
      int start = hits.starts[first + done];
      if (start < position) {
        // A further label of the span before.
        places[done] = NOWHERE;
        continue;
      }
      output.append(text.chars(), position, start);
      places[done] = output.extend(lengths[done]);
      position = hits.ends[first + done];
      if (corrections != null) {
        recordReplacement(corrections, text, start, position, lengths[done], pairs);
      }
    }
    for (int i = 0; i < done; i++) {
      if (places[i] != NOWHERE) {
        dictionary.copyLabel(hits.entries[first + i], output.chars, places[i]);
      }
    }
    hits.head += done;
    return position;
  }

  private static boolean hasPair(char[] chars, int from, int to) {
    for (int at = from; at < to; at++) {
      if (Character.isHighSurrogate(chars[at])) {
        return true;
      }
    }
    return false;
  }

  /** Writes the template for the span at the head of the queue. */
  private void writeHit(
      Entries dictionary,
      TextWindow text,
      List<TemplatePiece> template,
      @Nullable OffsetCorrections corrections) {
    int start = hits.starts[hits.head];
    int end = hits.ends[hits.head];
    int begin = output.length();
    int textAt = NOWHERE;
    for (int p = 0; p < template.size(); p++) {
      TemplatePiece piece = template.get(p);
      switch (piece.kind()) {
        case LITERAL -> output.append(piece.literal());
        case TEXT -> {
          textAt = textAt == NOWHERE ? output.length() : textAt;
          output.append(text.chars(), start, end);
        }
        case MASK -> appendMask(text.chars(), start, end);
        case LABELS -> appendLabels(dictionary);
        case TYPES -> appendTypes(dictionary);
      }
    }
    if (corrections != null && textAt == NOWHERE) {
      recordReplacement(corrections, text, start, end, output.length() - begin, true);
    } else if (corrections != null) {
      // The hit's own text keeps its offsets, so what stands around it is inserted.
      record(corrections, text, start, textAt - begin, 0);
      record(corrections, text, end, output.length() - textAt - (end - start), 0);
    }
  }

  private void appendMask(char[] chars, int start, int end) {
    for (Matcher characters = GRAPHEME.matcher(CharBuffer.wrap(chars, start, end - start));
        characters.find(); ) {
      // A soft hyphen or a zero-width space is a character of its own, but not one that a reader
      // sees.
      output.append(Chars.isFormat(chars[start + characters.start()]) ? "" : "*");
    }
  }

  private void appendLabels(Entries dictionary) {
    int begin = output.length();
    for (int hit = hits.head, last = hits.nextSpan(); hit < last; hit++) {
      int first = hits.head;
      while (!dictionary.sameLabel(hits.entries[first], hits.entries[hit])) {
        first++;
      }
      if (first < hit) {
        continue;
      }
      int length = dictionary.labelLength(hits.entries[hit]);
      if (output.length() > begin && length > 0) {
        output.append(" ");
      }
      int at = output.extend(length);
      dictionary.copyLabel(hits.entries[hit], output.chars, at);
    }
  }

  private void appendTypes(Entries dictionary) {
    for (int hit = hits.head, last = hits.nextSpan(); hit < last; hit++) {
      String type = dictionary.type(hits.entries[hit]);
      int first = hits.head;
      while (!dictionary.type(hits.entries[first]).equals(type)) {
        first++;
      }
      if (first == hit) {
        output.append(hit > hits.head ? " " : "");
        output.append(type);
      }
    }
  }

  /**
   * Maps a replacement as Lucene's mapping filter does: character for character, and those beyond
   * the hit's length to its last character. But an offset that would fall inside a surrogate pair
   * moves to the pair's start.
   */
  private static void recordReplacement(
      OffsetCorrections corrections,
      TextWindow text,
      int start,
      int end,
      int length,
      boolean mayHavePair) {
    int hitLength = end - start;
    int inStep = length == hitLength ? length : Math.min(length, hitLength - 1);
    for (int at = 0; mayHavePair && at < inStep; at++) {
      if (Character.isHighSurrogate(text.chars()[start + at])) {
        if (at + 2 >= Math.min(length, hitLength)) {
          inStep = at;
        } else {
          record(corrections, text, start + at++, 2, 2);
        }
      }
    }
    record(corrections, text, start + inStep, length - inStep, hitLength - inStep);
  }

  private static void record(
      OffsetCorrections corrections, TextWindow text, int at, int output, int input) {
    if ((output | input) > 0) {
      corrections.add(text.base() + at, output, input);
    }
  }
}
