package io.phrasemark.internal.rewrite;

import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.scan.HitScanner;
import io.phrasemark.internal.scan.Pool;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.text.TextWindow;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a text with each hit replaced by what a template gives for it. */
public final class Rewriter extends Reader {
  private static final Pool<HitWriter> WRITERS = new Pool<>(HitWriter::new);

  /** The buffers, which are borrowed at the first read and given back at the end of the text. */
  private record Work(HitScanner scanner, HitWriter writer) {}

  private final CompiledText compiled;
  private final Reader input;
  private final Overlaps overlaps;
  private final List<TemplatePiece> template;
  private @Nullable OffsetCorrections corrections;

  private @Nullable Work work;
  private boolean finished;
  private boolean closed;

  /** The input before this offset has gone into the output. */
  private long position;

  /**
   * Makes a reader over a text.
   *
   * @param template no pieces for a hit's first label alone
   */
  public Rewriter(
      CompiledText compiled, Reader input, Overlaps overlaps, List<TemplatePiece> template) {
    if (!overlaps.isDisjoint()) {
      throw new IllegalArgumentException(
          "one text cannot hold overlapping replacements: use LEFTMOST_LONGEST, LEFTMOST_FIRST or LONGEST_FIRST,"
              + " not "
              + overlaps);
    }
    this.compiled = compiled;
    this.input = Objects.requireNonNull(input, "input");
    this.overlaps = overlaps;
    this.template = template;
  }

  /**
   * Returns corrections that get each edit before any offset that it affects is reached. Call it
   * before reading.
   */
  public OffsetCorrections correctOffsets() {
    corrections = new OffsetCorrections();
    return corrections;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    ensureOpen();
    Objects.checkFromIndexSize(offset, length, target.length);
    if (length == 0 || finished) {
      return length == 0 ? 0 : -1;
    }
    if (work == null) {
      work = new Work(compiled.scanners().take(), WRITERS.take());
      work.scanner().start(overlaps, Reports.LABELS_AND_TYPES);
    }
    HitScanner scanner = work.scanner();
    HitWriter writer = work.writer();
    int done = 0;
    // A deletion moves the offset at which it stands, so with corrections the loop always looks on
    // to the next output character. Without them, it does not wait for input while it has output.
    while (seekOutput(scanner, writer, done == 0 || corrections != null) && done < length) {
      done += writer.output.drainTo(target, offset + done, length - done);
    }
    return done == 0 ? -1 : done;
  }

  /** Returns whether there is a character to hand out. */
  private boolean seekOutput(HitScanner scanner, HitWriter writer, boolean mayRead)
      throws IOException {
    TextWindow window = scanner.window();
    while (writer.output.isDrained()) {
      writer.output.clear();
      if (!writer.hits.isEmpty()) {
        position =
            writer.write(compiled.entries().dictionary(), window, position, template, corrections);
      } else if (position < scanner.settledOffset()) {
        long settled = scanner.settledOffset();
        writer.output.append(window.chars(), window.index(position), window.index(settled));
        position = settled;
      } else if (scanner.isFinished()) {
        finished = true;
        release();
        return false;
      } else {
        writer.hits.clear(window.base());
        if (!scanner.advance(writer.hits)) {
          if (!mayRead) {
            return false;
          }
          window.read(input);
        }
      }
    }
    return true;
  }

  private void release() {
    if (work != null) {
      work.scanner().clear();
      compiled.scanners().giveBack(work.scanner());
      work.writer().clear();
      WRITERS.giveBack(work.writer());
      work = null;
    }
  }

  private void ensureOpen() throws IOException {
    if (closed) {
      throw new IOException("Stream closed");
    }
  }

  /** Resets the input, if that allows it, and starts again from wherever it then is. */
  @Override
  public void reset() throws IOException {
    ensureOpen();
    input.reset();
    release();
    finished = false;
    position = 0;
    if (corrections != null) {
      corrections.clear();
    }
  }

  @Override
  public void close() throws IOException {
    closed = true;
    release();
    input.close();
  }
}
