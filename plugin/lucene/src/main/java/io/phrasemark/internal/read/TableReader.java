package io.phrasemark.internal.read;

import static io.phrasemark.internal.read.TableTop.NO_HEADER;

import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of tab- or comma-separated text, minding titles and headers. */
final class TableReader {
  /** How many lines a row may take, through line breaks in quoted cells. */
  static final int MAX_ROW_LINES = 100;

  private static final String QUOTE = "put a cell that holds the separator in quotes";
  private static final String TOO_MANY_CELLS =
      "the row has more cells than phrase, label and type; " + QUOTE;

  /** Doubts arise from this many rows at the top, as far as they fit in the limit of a line. */
  private static final int SAMPLE_ROWS = 1000;

  private final TableTop top;
  private final ColumnOptions options;
  private final boolean inline;
  private final EntrySink sink;
  private final RowEntries entries;
  private final List<Row> sample = new ArrayList<>();
  private long sampleChars;
  private Columns columns;
  private @Nullable Row header;
  private String overflowReason = TOO_MANY_CELLS;
  private boolean hasEntries;
  private int mostCells;

  /** A row with more cells than this is warned of, once. */
  private int usualCells = Integer.MAX_VALUE;

  TableReader(TableTop top, ColumnOptions options, boolean inline, EntrySink sink)
      throws UnreadableTextException {
    this.top = top;
    this.options = options;
    this.inline = inline;
    this.sink = sink;
    this.entries = new RowEntries(options, sink);
    this.columns = new Columns(ColumnOptions.NONE, null, sink);
  }

  /** Reads the top, and then the rows that follow it. */
  void read(Row.Supplier rows, boolean csv, boolean detected) throws IOException {
    if (top.rows().isEmpty()) {
      return;
    }
    int headerRow = findHeader();
    if (headerRow == NO_HEADER) {
      beginWithoutHeader(csv);
    } else {
      beginWithHeader(headerRow);
    }
    for (Row row : top.below(headerRow)) {
      readRow(row);
    }
    for (Row row = rows.next(); row != null; row = rows.next()) {
      readRow(row);
    }
    // Rows may leave out empty cells at their end, so only the whole table shows a wrong number.
    if (header == null && options.highestNumber() > mostCells) {
      throw new UnreadableTextException(
          top.row(0).line(),
          ("there is no column " + options.highestNumber() + ", since no row has more than ")
              + (mostCells + "; the first has " + Headers.list(top.row(0).cells())));
    }
    if (!sample.isEmpty()) {
      new TableDoubts(header, sample, columns, options, csv, detected, sink).warn(top);
    }
  }

  private int findHeader() {
    if (Boolean.FALSE.equals(options.header())) {
      return NO_HEADER;
    }
    List<String> names = options.names();
    int found = names.isEmpty() ? NO_HEADER : top.headerNaming(names);
    if (found == NO_HEADER) {
      found = top.ourHeader(inline);
    }
    if (found == NO_HEADER && (!names.isEmpty() || options.header() != null)) {
      return top.firstBelowTitles();
    }
    return found == NO_HEADER && options.hasColumns() ? top.foreignHeader() : found;
  }

  private void beginWithoutHeader(boolean csv) throws UnreadableTextException {
    int foreign = options.header() == null && !inline ? top.foreignHeader() : NO_HEADER;
    if (foreign != NO_HEADER && Headers.needsOptions(top.row(foreign).cells())) {
      throw new UnreadableTextException(
          top.row(foreign).line(),
          sink.spell(
              "this looks like a header, but its columns are not named phrase, label and type; %s;"
                  + " if it is an entry, set {header=false}",
              TableGuess.advice(top, foreign, sink)));
    }
    columns = new Columns(options, null, sink);
    if (top.width() > 1) {
      sink.decision(0, "", "no header; " + columns.describe(top.width()));
    }
    int first = top.firstBelowTitles();
    if (csv && options.replacesOrder()) {
      usualCells = top.row(first).cells().size();
    }
    boolean headed = options.header() == null && TableGuess.isHeader(top, csv);
    String advice =
        headed
            ? TableGuess.advice(top, first, sink)
            : TableGuess.advice(null, top.below(first - 1), sink);
    String orSynonyms = csv && !headed ? "; if each line lists synonyms, set {format=solr}" : "";
    overflowReason = sink.spell(TOO_MANY_CELLS + "; in a wider table, %s" + orSynonyms, advice);
    // One message serves better than the same for each of a million rows.
    if (!sink.isLenient()
        && top.rows().size() > 1
        && top.rows().stream().allMatch(columns::overflows)) {
      throw new UnreadableTextException(top.row(0).line(), overflowReason);
    }
  }

  private void beginWithHeader(int index) throws UnreadableTextException {
    // Without options, entries above a header are in the usual order, which it must then confirm.
    boolean chosen = options.hasColumns() || options.header() != null;
    if (chosen) {
      useHeader(top.row(index));
    }
    for (int i = 0; i < index; i++) {
      readAboveHeader(top.row(i), i < top.setApartFrom(index), top.row(index));
    }
    if (!chosen) {
      useHeader(top.row(index));
    }
  }

  private void readAboveHeader(Row row, boolean setApart, Row names)
      throws UnreadableTextException {
    if (row.filledCells() == 1) {
      sink.decision(row.line(), row.text(), "skipped as a title");
    } else if (setApart || !isShapedLikeEntry(row, names)) {
      sink.doubt(
          row.line(),
          row.text(),
          "skipped as a title; if it is an entry, move it below the header");
    } else {
      // Sorting a sheet moves its header down among the entries.
      sink.doubt(
          row.line(), row.text(), "read as an entry; if it is a title, begin it with \"# \"");
      readRow(row);
    }
  }

  private static boolean isShapedLikeEntry(Row row, Row names) {
    boolean prose =
        row.cell(0).endsWith(":") || (row.text().contains(", ") && !names.text().contains(", "));
    return !prose && row.filledCells() >= Math.min(names.filledCells(), Headers.POSITIONAL_COLUMNS);
  }

  private void useHeader(Row names) throws UnreadableTextException {
    columns = new Columns(options, names, sink);
    if (hasEntries && header == null && !columns.isPositional()) {
      throw new UnreadableTextException(
          names.line(),
          "this header has entries above it, whose columns are therefore unclear; move it to the"
              + " top");
    }
    header = names;
    overflowReason = "the row has more cells than the header; " + QUOTE;
    sink.decision(names.line(), names.text(), "read as the header");
    sink.decision(0, "", columns.describe(names.width()));
  }

  private void readRow(Row row) throws UnreadableTextException {
    // Joined files bring their headers along.
    if (row.width() == 0 || repeatsHeader(row)) {
      return;
    }
    if (Headers.isOursByNames(row.cells())
        && Headers.namesLabelOrType(row.cells())
        && !options.replacesOrder()
        && !Boolean.FALSE.equals(options.header())) {
      useHeader(row);
      return;
    }
    mostCells = Math.max(mostCells, row.cells().size());
    if (columns.overflows(row)) {
      sink.reject(row.line(), row.text(), overflowReason);
      return;
    }
    if (header == null && row.width() > usualCells) {
      usualCells = Integer.MAX_VALUE;
      sink.doubt(
          row.line(),
          row.text(),
          "the row has more cells than the first, so its columns may have shifted; " + QUOTE);
    }
    if (sample.size() < SAMPLE_ROWS && sampleChars < Limits.MAX_LINE_CHARS) {
      sample.add(row);
      sampleChars += row.text().length() + row.cells().stream().mapToLong(String::length).sum();
    }
    hasEntries |= entries.add(row, columns);
  }

  private boolean repeatsHeader(Row row) {
    Row names = header;
    return names != null
        && names.width() > 1
        && names.width() == row.width()
        && IntStream.range(0, names.width())
            .allMatch(i -> names.cell(i).equalsIgnoreCase(row.cell(i)));
  }
}
