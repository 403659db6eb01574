package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits lines at tabs. A quote is an ordinary character, except in a cell that is quoted from end
 * to end as a spreadsheet would quote it; so, unlike CSV, no line is malformed.
 */
final class TsvRows implements Row.Supplier {
  private final LineReader lines;
  private final boolean quotesCells;
  private final int commentedHeader;
  private boolean started;

  TsvRows(LineReader lines, LineStatistics statistics, EntrySink sink) {
    this.lines = lines;
    this.quotesCells = statistics.quotesCells();
    this.commentedHeader = statistics.commentedHeader();
    sink.decision(0, "", statistics.hasTabs() ? "read as tsv" : "read as tsv, a plain list");
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      boolean sepLine = !started && line.equalsIgnoreCase("sep=\t");
      boolean comment = Cells.isComment(line, '\t') && lines.number() != commentedHeader;
      if (!sepLine && !comment) {
        started = true;
        return new Row(lines.number(), line, split(line));
      }
    }
    return null;
  }

  private List<String> split(String firstLine) throws IOException {
    List<String> cells = new ArrayList<>(3);
    String line = firstLine;
    for (int start = 0, end; start <= line.length(); start = end + 1) {
      end = cellEnd(line, start);
      String cell = Cells.trim(line.substring(start, end));
      if (quotesCells && cell.startsWith("\"") && unquote(cell) == null) {
        if (end == line.length()) {
          line = line.substring(start) + continuation(cell);
          start = 0;
        }
        end = quotedCellEnd(line, start);
        cell = Cells.trim(line.substring(start, end));
      }
      String content = quotesCells ? unquote(cell) : null;
      cells.add(Cells.clean(content == null ? cell : content));
    }
    return cells;
  }

  private static int cellEnd(String line, int from) {
    int tab = line.indexOf('\t', from);
    return tab < 0 ? line.length() : tab;
  }

  /** Returns where a cell that opens with a quote ends: beyond tabs only if it closes well. */
  private static int quotedCellEnd(String line, int start) {
    int opening = line.indexOf('"', start);
    int closing = closingQuote(line, opening + 1);
    int plainEnd = cellEnd(line, start);
    // A quote alone in its cell is a phrase or a label.
    if (closing < 0 || Cells.isBlank(line.substring(opening + 1, plainEnd))) {
      return plainEnd;
    }
    int end = cellEnd(line, closing);
    return Cells.isBlank(line.substring(closing + 1, end)) ? end : plainEnd;
  }

  /**
   * Takes the lines over which a quoted cell goes on, if it does. They must not have a tab before
   * the closing quote, or a stray quote could swallow whole entries.
   */
  private String continuation(String cell) throws IOException {
    if (closingQuote(cell, 1) >= 0) {
      return "";
    }
    StringBuilder rest = new StringBuilder();
    for (int i = 0;
        i < TableReader.MAX_ROW_LINES - 1 && rest.length() < Limits.MAX_LINE_CHARS;
        i++) {
      String line = lines.peek(i);
      if (line == null) {
        break;
      }
      rest.append('\n').append(line);
      int closing = closingQuote(line, 0);
      int end = cellEnd(line, 0);
      if (closing >= 0 && closing < end && Cells.isBlank(line.substring(closing + 1, end))) {
        lines.skip(i + 1);
        return rest.toString();
      }
      if (closing >= 0 || end < line.length()) {
        break;
      }
    }
    return "";
  }

  /** Returns the first quote from an index on that is not doubled, or -1. */
  private static int closingQuote(String text, int from) {
    int at = text.indexOf('"', from);
    while (at >= 0 && text.startsWith("\"", at + 1)) {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }

  /** Returns what a trimmed cell holds if it is quoted from end to end, else null. */
  static @Nullable String unquote(String cell) {
    return cell.startsWith("\"") && closingQuote(cell, 1) == cell.length() - 1
        ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
        : null;
  }
}
