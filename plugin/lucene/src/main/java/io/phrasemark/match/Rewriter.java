package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a text with each hit replaced by what a template gives for it. */
@InternalApi
public final class Rewriter extends Reader {
  private final PhraseMatcher matcher;
  private final Reader input;
  private final Overlaps overlaps;
  private final Template template;
  private final boolean writesLabels;
  private final @Nullable OffsetCorrections corrections;

  /** Borrowed at the first read, and given back at the end of the text. */
  private @Nullable Workspace workspace;

  private boolean scanned;
  private boolean finished;

  /** The input before this offset has been handed out or replaced. */
  private long position;

  /** No hit that is not yet queued starts before this offset. */
  private long settled;

  /** How much of the current replacement is still to be handed out. */
  private int replacementLeft;

  /**
   * Makes a reader over a text.
   *
   * @param corrections if given, receives each edit before any offset that it affects is reached
   */
  public Rewriter(
      PhraseMatcher matcher,
      Reader input,
      Overlaps overlaps,
      Template template,
      @Nullable OffsetCorrections corrections) {
    if (!overlaps.isDisjoint()) {
      throw new IllegalArgumentException(
          "one text cannot hold overlapping replacements: use LEFTMOST_LONGEST or LEFTMOST_FIRST,"
              + " not "
              + overlaps);
    }
    this.matcher = matcher;
    this.input = Objects.requireNonNull(input, "input");
    this.overlaps = overlaps;
    this.template = Objects.requireNonNull(template, "template");
    this.corrections = corrections;
    this.writesLabels = template.equals(Template.LABEL);
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0 || finished) {
      return length == 0 ? 0 : -1;
    }
    Workspace work = workspace;
    if (work == null) {
      work = matcher.pool().take(matcher, overlaps);
      work.scanner().open(input);
      workspace = work;
    }
    int done = 0;
    // A deletion moves the offset at which it stands, so with corrections the loop always looks on
    // to the next output character. Without them, it does not wait for input while it has output.
    while (seekOutput(work, done == 0 || corrections != null) && done < length) {
      done += copy(work, target, offset + done, length - done);
      if (writesLabels && replacementLeft == 0) {
        done += copyWholeLabels(work, target, offset + done, length - done);
      }
    }
    return done == 0 ? -1 : done;
  }

  /** Returns whether there is a character to hand out. */
  private boolean seekOutput(Workspace work, boolean mayRead) throws IOException {
    while (replacementLeft == 0 && position >= plainEnd(work.hits())) {
      if (!work.hits().isEmpty()) {
        replaceHit(work);
      } else if (scanned) {
        release();
        return false;
      } else if (mayRead) {
        scanBlock(work);
      } else {
        return false;
      }
    }
    return true;
  }

  private long plainEnd(HitQueue hits) {
    return hits.isEmpty() ? settled : hits.start(0);
  }

  private void scanBlock(Workspace work) throws IOException {
    work.hits().clear();
    scanned = !work.scanner().advance(work.hits());
    work.hits().prefetchLabels(matcher.dictionary());
    TextWindow window = work.scanner().window();
    settled = scanned ? window.base + window.length : work.scanner().settledOffset();
  }

  private int copy(Workspace work, char[] target, int offset, int room) {
    if (replacementLeft > 0) {
      Replacement replacement = work.replacement();
      int count = Math.min(room, replacementLeft);
      int from = replacement.length - replacementLeft;
      System.arraycopy(replacement.chars, from, target, offset, count);
      replacementLeft -= count;
      return count;
    }
    TextWindow window = work.scanner().window();
    int count = (int) Math.min(room, plainEnd(work.hits()) - position);
    System.arraycopy(window.chars, window.index(position), target, offset, count);
    position += count;
    return count;
  }

  /** The usual case, without the steps between: hits that fit, each with the text before it. */
  private int copyWholeLabels(Workspace work, char[] target, int offset, int room) {
    HitQueue hits = work.hits();
    TextWindow window = work.scanner().window();
    PhraseDictionary dictionary = matcher.dictionary();
    int done = 0;
    while (!hits.isEmpty()) {
      long start = hits.start(0);
      int labelLength = dictionary.labelLength(hits.entry(0));
      if (start - position + labelLength > room - done) {
        break;
      }
      int before = (int) (start - position);
      if (before > 0) {
        System.arraycopy(window.chars, window.index(position), target, offset + done, before);
      }
      dictionary.copyLabel(hits.entry(0), target, offset + done + before);
      done += before + labelLength;
      position = hits.end(0);
      if (corrections != null) {
        recordEdits(corrections, labelLength, window, start, position);
      }
      hits.remove(hits.countSameStart());
    }
    return done;
  }

  private void replaceHit(Workspace work) {
    HitQueue hits = work.hits();
    Replacement replacement = work.replacement();
    TextWindow window = work.scanner().window();
    int labels = hits.countSameStart();
    replacement.render(template, matcher.dictionary(), hits, labels, window);
    long start = hits.start(0);
    long end = hits.end(0);
    if (corrections != null && replacement.textAt == Replacement.NO_TEXT) {
      recordEdits(corrections, replacement.length, window, start, end);
    } else if (corrections != null) {
      // The hit's own text keeps its offsets, so what stands around it is inserted.
      int after = replacement.length - replacement.textAt - (int) (end - start);
      addUnlessInStep(corrections, start, replacement.textAt, 0);
      addUnlessInStep(corrections, end, after, 0);
    }
    replacementLeft = replacement.length;
    position = hits.end(0);
    hits.remove(labels);
  }

  /**
   * Maps a replacement as Lucene's mapping filter does: character for character, and those beyond
   * the hit's length to its last character. But an offset that would fall inside a surrogate pair
   * moves to the pair's start.
   */
  private static void recordEdits(
      OffsetCorrections edits, int length, TextWindow window, long start, long end) {
    int hitLength = (int) (end - start);
    int shared = Math.min(hitLength, length);
    int from = window.index(start);
    int at = 0;
    while (at < shared) {
      boolean pair = Character.isHighSurrogate(window.chars[from + at]);
      int width = pair ? 2 : 1;
      if (at + width >= shared && (pair || length > hitLength)) {
        break;
      }
      if (pair) {
        edits.add(start + at, 2, 2);
      }
      at += width;
    }
    addUnlessInStep(edits, start + at, length - at, hitLength - at);
  }

  private static void addUnlessInStep(OffsetCorrections edits, long at, int output, int input) {
    if (output > 0 || input > 0) {
      edits.add(at, output, input);
    }
  }

  private void release() {
    finished = true;
    if (workspace != null) {
      matcher.pool().giveBack(workspace);
      workspace = null;
    }
  }

  @Override
  public void close() throws IOException {
    release();
    input.close();
  }
}
