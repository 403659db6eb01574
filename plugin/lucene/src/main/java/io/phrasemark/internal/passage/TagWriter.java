package io.phrasemark.internal.passage;

import io.phrasemark.internal.field.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Writes a text with pairs of tags that nest properly. Of two elements that cross, the later is
 * written in pieces. The same tags never stand twice around the same text.
 */
public final class TagWriter {
  /** A growing builder holds up to two bytes a character, twice over while it is copied. */
  private static final int BYTES_PER_CHAR = 4;

  private static final Comparator<Piece> LONGEST_FIRST =
      Comparator.comparingInt(piece -> -piece.element.end);

  /** What stands before and after each piece of an element. */
  public record Tags(String pre, String post) {
    /** Checks that both are there. */
    public Tags {
      Objects.requireNonNull(pre, "pre");
      Objects.requireNonNull(post, "post");
    }
  }

  /**
   * A stretch to mark, which is not empty.
   *
   * @param suffix written once at its end, however it is split
   */
  public record Element(int start, int end, Tags tags, String suffix) {}

  /** Appends a stretch of text. */
  public interface TextWriter {
    /** Appends the text from one offset to another. */
    void write(String text, int from, int to, StringBuilder out);
  }

  /** The open piece of an element. */
  private static final class Piece {
    final Element element;

    /** Where it closes: at its element's end, or earlier with a piece around it. */
    int end;

    /** False if a piece with the same tags covers just the same text. */
    boolean written;

    Piece(Element element) {
      this.element = element;
    }
  }

  private final StringBuilder out;
  private final Budget budget;

  /** From the outermost to the innermost, so their ends never increase. */
  private final List<Piece> open = new ArrayList<>();

  private TagWriter(StringBuilder out, Budget budget) {
    this.out = out;
    this.budget = budget;
  }

  /** Writes a stretch of text with elements that lie in it, and that are sorted by their start. */
  public static void write(
      String text,
      int from,
      int to,
      List<Element> elements,
      TextWriter textWriter,
      StringBuilder out,
      Budget budget) {
    TagWriter writer = new TagWriter(out, budget);
    List<Piece> open = writer.open;
    int next = 0;
    int offset = from;
    while (next < elements.size() || !open.isEmpty()) {
      budget.checkTime();
      int edge = next < elements.size() ? elements.get(next).start : Integer.MAX_VALUE;
      edge = open.isEmpty() ? edge : Math.min(edge, open.get(open.size() - 1).end);
      writer.writeText(text, offset, edge, textWriter);
      offset = edge;
      int staying = writer.close(edge);
      for (; next < elements.size() && elements.get(next).start == edge; next++) {
        open.add(new Piece(elements.get(next)));
      }
      writer.open(staying);
    }
    writer.writeText(text, offset, to, textWriter);
  }

  /**
   * Closes the pieces that end at an offset, and returns how many stay open. The elements that go
   * on are left after those, to be opened again.
   */
  private int close(int edge) {
    int staying = open.size();
    while (staying > 0 && open.get(staying - 1).end == edge) {
      staying--;
    }
    for (int i = open.size() - 1; i >= staying; i--) {
      if (open.get(i).element.end == edge) {
        append(open.get(i).element.suffix);
      }
    }
    for (int i = open.size() - 1; i >= staying; i--) {
      if (open.get(i).written) {
        append(open.get(i).element.tags.post);
      }
    }
    if (staying < open.size()) {
      open.subList(staying, open.size()).removeIf(piece -> piece.element.end == edge);
    }
    return staying;
  }

  /** Opens the pieces from an index on. Only pieces that open together can cover the same text. */
  private void open(int first) {
    if (open.size() - first > 1) {
      open.subList(first, open.size()).sort(LONGEST_FIRST);
    }
    Set<Tags> aroundSameText = open.size() - first > 1 ? new HashSet<>() : null;
    for (int i = first; i < open.size(); i++) {
      Piece piece = open.get(i);
      int outerEnd = i == 0 ? Integer.MAX_VALUE : open.get(i - 1).end;
      piece.end = Math.min(outerEnd, piece.element.end);
      if (aroundSameText != null && piece.end < outerEnd && !aroundSameText.isEmpty()) {
        aroundSameText = new HashSet<>();
      }
      piece.written = aroundSameText == null || aroundSameText.add(piece.element.tags);
      if (piece.written) {
        append(piece.element.tags.pre);
      }
    }
  }

  private void append(String markup) {
    budget.reserve((long) BYTES_PER_CHAR * markup.length());
    out.append(markup);
  }

  private void writeText(String text, int from, int to, TextWriter textWriter) {
    assert from <= to;
    budget.reserve((long) BYTES_PER_CHAR * (to - from));
    int expected = out.length() + to - from;
    textWriter.write(text, from, to, out);
    // Escapes make it longer.
    budget.reserve((long) BYTES_PER_CHAR * Math.max(0, out.length() - expected));
  }
}
