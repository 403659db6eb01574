package io.phrasemark.internal.read;

import static io.phrasemark.internal.read.TableTop.NO_HEADER;

import io.phrasemark.internal.decode.UnreadableTextException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of tab- or comma-separated text, minding titles and headers. */
final class TableReader {
  /** How many lines a row may take, through line breaks in quoted cells. */
  static final int MAX_ROW_LINES = 100;

  private final Row.Supplier rows;
  private final TableTop top;
  private final ColumnOptions options;
  private final boolean inline;
  private final EntrySink sink;
  private final TableDoubts doubts;
  private final RowEntries entries;
  private Columns columns;
  private @Nullable Row header;
  private String overflowReason = "";
  private boolean hasEntries;
  private int mostCells;

  /**
   * Creates a reader of one table.
   *
   * @param top the rows that have been taken from {@code rows} already
   */
  TableReader(
      Row.Supplier rows,
      TableTop top,
      ColumnOptions options,
      boolean inline,
      TableDoubts doubts,
      EntrySink sink)
      throws UnreadableTextException {
    this.rows = rows;
    this.top = top;
    this.options = options;
    this.inline = inline;
    this.sink = sink;
    this.doubts = doubts;
    this.entries = new RowEntries(options, sink);
    this.columns = new Columns(ColumnOptions.NONE, null, sink);
  }

  void read() throws IOException {
    if (top.rows().isEmpty()) {
      return;
    }
    int headerRow = findHeader();
    if (headerRow == NO_HEADER) {
      beginWithoutHeader();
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
    doubts.finish();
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

  private void beginWithoutHeader() throws UnreadableTextException {
    int foreign = options.header() == null && !inline ? top.foreignHeader() : NO_HEADER;
    if (foreign != NO_HEADER && Headers.needsOptions(top.row(foreign).cells())) {
      Row names = top.row(foreign);
      throw new UnreadableTextException(
          names.line(),
          ("this looks like a header, but its columns (" + Headers.list(names.cells()) + ")")
              + " are not named phrase, label and type; choose them, as in "
              + sink.suggest(TableGuess.options(names, top.below(foreign)))
              + (", or set " + sink.setting(ColumnOptions.HEADER, "false") + " if it is an entry"));
    }
    columns = new Columns(options, null, sink);
    if (top.width() > 1) {
      sink.decision(0, "", "no header; " + columns.describe(top.width()));
    }
    Map<String, String> better = doubts.withoutHeader(columns);
    if (top.rows().stream().anyMatch(columns::overflows)) {
      overflowReason =
          doubts.mayListSynonyms()
              ? overflowReason(sink.setting(ColumnOptions.PHRASE, "1"))
                  + "; "
                  + doubts.suggestSynonyms()
              : overflowReason(sink.suggest(better));
      // One message serves better than the same for each of a million rows.
      if (!sink.isLenient()
          && top.rows().size() > 1
          && top.rows().stream().allMatch(columns::overflows)) {
        throw new UnreadableTextException(top.row(0).line(), overflowReason);
      }
    } else {
      overflowReason = overflowReason(sink.setting(ColumnOptions.PHRASE, "1"));
    }
  }

  private static String overflowReason(String settings) {
    return "the row has more cells than phrase, label and type; choose the columns, as in "
        + settings
        + ", or put a cell that holds the separator in quotes";
  }

  private void beginWithHeader(int index) throws UnreadableTextException {
    // Without options, entries above a header are in the usual order, which it must then confirm.
    boolean chosen = options.hasColumns() || options.header() != null;
    overflowReason = overflowReason(sink.setting(ColumnOptions.PHRASE, "1"));
    if (chosen) {
      useHeader(top.row(index));
    }
    for (int i = 0; i < index; i++) {
      readAboveHeader(top.row(i), i < top.setApartFrom(index), top.row(index));
    }
    if (!chosen) {
      useHeader(top.row(index));
    }
    doubts.withHeader(index, columns);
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
    overflowReason =
        "the row has more cells than the header; put a cell that holds the separator in quotes";
    sink.decision(names.line(), names.text(), "read as the header");
    sink.decision(0, "", columns.describe(names.width()));
    doubts.unreadColumns(names, columns);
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
    } else {
      doubts.see(row, columns, header != null);
      hasEntries |= entries.add(row, columns);
    }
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
