package io.phrasemark.internal.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import io.phrasemark.internal.decode.LineReader;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads RFC 4180 records. FastCSV is given a line at a time, so that a malformed record costs only
 * its own line, and a quote that is never closed cannot swallow the rest of the file.
 */
final class CsvRows implements Row.Supplier {
  /** Parsed after each line. It comes out as a cell of its own unless a quote is still open. */
  private static final String PROBE = "$";

  private final LineReader lines;
  private final EntrySink sink;
  private final char separator;
  private final CsvReader.CsvReaderBuilder parser;
  private final CsvRecordHandler handler =
      CsvRecordHandler.of(limits -> limits.maxFields(Limits.MAX_LINE_CHARS + 2));
  private final int commentedHeader;
  private boolean started;

  CsvRows(LineReader lines, LineStatistics statistics, EntrySink sink)
      throws UnreadableTextException {
    this.lines = lines;
    this.sink = sink;
    this.separator = statistics.separators().choose(sink);
    this.commentedHeader = statistics.commentedHeader();
    this.parser = CsvReader.builder().fieldSeparator(separator).trimWhitespacesAroundQuotes(true);
    sink.decision(0, String.valueOf(separator), "read as csv, with the separator");
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      boolean comment = Cells.isComment(line, separator) && lines.number() != commentedHeader;
      if (comment || (!started && Separators.namedBy(line) != null)) {
        continue;
      }
      started |= !Cells.isBlank(line);
      int number = lines.number();
      try {
        List<String> cells = record(line);
        if (cells != null) {
          cells.replaceAll(Cells::clean);
          return new Row(number, line, cells);
        }
        sink.reject(number, line, "a quote is opened and not closed");
      } catch (CsvParseException e) {
        sink.reject(
            number,
            line,
            "a quoted cell must end at its closing quote; to keep quotes, double them inside a"
                + " quoted cell");
      }
    }
    return null;
  }

  /** Returns the cells of the record that starts with a line, or null if it never ends. */
  private @Nullable List<String> record(String firstLine) throws IOException {
    List<String> cells = new ArrayList<>();
    boolean open = parse(firstLine, cells);
    int taken = 0;
    for (int length = firstLine.length(); open; taken++) {
      String line = lines.peek(taken);
      if (line == null
          || taken + 1 == TableReader.MAX_ROW_LINES
          || length > Limits.MAX_LINE_CHARS) {
        return null;
      }
      length += line.length();
      int broken = cells.size() - 1;
      open = parse('"' + line, cells);
      cells.set(broken, cells.get(broken) + '\n' + cells.remove(broken + 1));
    }
    lines.skip(taken);
    return cells;
  }

  /** Appends a line's cells, and returns whether the last is still within quotes. */
  private boolean parse(String line, List<String> cells) {
    String probed = Cells.plainSpaces(line) + separator + PROBE;
    cells.addAll(parser.ofSingleCsvRecord(handler, probed).getFields());
    String last = cells.remove(cells.size() - 1);
    if (last.equals(PROBE)) {
      return false;
    }
    cells.add(last.substring(0, last.length() - 1 - PROBE.length()));
    return true;
  }
}
