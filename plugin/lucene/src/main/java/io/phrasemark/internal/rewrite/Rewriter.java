package io.phrasemark.internal.rewrite;

import io.phrasemark.internal.text.TextWindow;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.match.Template;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a text with each hit replaced by what a template gives for it. */
public final class Rewriter extends Reader {
  private final PhraseMatcher matcher;
  private final Reader input;
  private final Overlaps overlaps;
  private final Template template;
  private final @Nullable OffsetCorrections corrections;

  /** Borrowed at the first read, and given back at the end of the text. */
  private @Nullable Workspace workspace;

  private boolean scanned;
  private boolean finished;

  /** The input before this offset has gone into a output. */
  private long position;

  /** No hit that is not yet queued starts before this offset. */
  private long settled;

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
      done += work.writer().output.drainTo(target, offset + done, length - done);
    }
    return done == 0 ? -1 : done;
  }

  /** Returns whether there is a character to hand out. */
  private boolean seekOutput(Workspace work, boolean mayRead) throws IOException {
    HitWriter writer = work.writer();
    TextWindow window = work.scanner().window();
    while (writer.output.isDrained()) {
      writer.output.clear();
      if (!writer.hits.isEmpty()) {
        position = window.base + writer.write(window.index(position), template, corrections);
      } else if (position < settled) {
        writer.output.append(window.chars, window.index(position), window.index(settled));
        position = settled;
      } else if (scanned) {
        release();
        return false;
      } else if (mayRead) {
        writer.hits.clear();
        scanned = !work.scanner().advance(writer.hits);
        settled = scanned ? window.base + window.length : work.scanner().settledOffset();
      } else {
        return false;
      }
    }
    return true;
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
