package io.phrasemark.dictionary;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Turns the rows of tab- or comma-separated text into entries, minding titles and headers. */
final class TableReader {
  /** How many rows may stand above a header. */
  static final int MAX_TITLE_ROWS = 5;

  /** How many lines a row may take, through line breaks in quoted cells. */
  static final int MAX_ROW_LINES = 100;

  private final EntrySink sink;
  private final boolean inline;
  private Columns columns = Columns.POSITIONAL;
  private boolean hasHeader;
  private boolean hasEntries;

  TableReader(EntrySink sink, boolean inline) {
    this.sink = sink;
    this.inline = inline;
  }

  void read(Row.Supplier rows) throws IOException {
    List<Row> top = new ArrayList<>();
    // How many of the top rows have a blank row somewhere below them.
    int setApart = 0;
    Row row = rows.next();
    for (; row != null && top.size() <= MAX_TITLE_ROWS; row = rows.next()) {
      if (row.width() == 0) {
        setApart = top.size();
      } else if (Columns.isHeader(row.cells()) || isLoneHeader(row, top, setApart)) {
        break;
      } else {
        top.add(row);
      }
    }
    if (row != null && top.size() <= MAX_TITLE_ROWS) {
      readAboveHeader(top, setApart, row);
      useHeader(row);
      row = rows.next();
    } else {
      readWithoutHeader(top, setApart);
    }
    for (; row != null; row = rows.next()) {
      readRow(row);
    }
  }

  /**
   * "phrase" is also a word that a list may hold. It is a header only at the top of a file, or
   * below a title of several words and a blank row.
   */
  private boolean isLoneHeader(Row row, List<Row> above, int setApart) {
    return !inline
        && row.width() == 1
        && row.cell(0).equalsIgnoreCase("phrase")
        && setApart == above.size()
        && above.stream().allMatch(TableReader::readsAsTitle);
  }

  private static boolean readsAsTitle(Row row) {
    return row.width() == 1 && row.cell(0).contains(" ");
  }

  private void readAboveHeader(List<Row> rows, int setApart, Row header)
      throws UnreadableTextException {
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      if (row.filledCells() == 1) {
        sink.decision(row.line(), row.text(), "skipped as a title");
      } else if (i < setApart || !isShapedLikeEntry(row, header)) {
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
  }

  private static boolean isShapedLikeEntry(Row row, Row header) {
    boolean prose =
        row.cell(0).endsWith(":") || (row.text().contains(", ") && !header.text().contains(", "));
    return !prose
        && row.filledCells() >= Math.min(header.filledCells(), Columns.POSITIONAL.width());
  }

  private void readWithoutHeader(List<Row> rows, int setApart) throws UnreadableTextException {
    for (int i = 0; i < rows.size() && i <= setApart && !inline; i++) {
      if ((i == 0 || i == setApart) && Columns.isForeignHeader(rows.get(i).cells())) {
        throw new UnreadableTextException(
            rows.get(i).line(),
            "this looks like a header, but the columns must be named phrase, label and type;"
                + " rename them or, if it is an entry, put such a header above it");
      }
    }
    if (setApart == 1
        && rows.size() > 1
        && readsAsTitle(rows.get(0))
        && rows.stream().skip(1).allMatch(row -> row.width() > 1)) {
      sink.doubt(
          rows.get(0).line(),
          rows.get(0).text(),
          "read as an entry, since no header follows; if it is a title, begin it with \"# \"");
    }
    for (Row row : rows) {
      readRow(row);
    }
  }

  private void useHeader(Row header) throws UnreadableTextException {
    columns = Columns.of(header, sink);
    if (hasEntries && !hasHeader && !columns.isPositional()) {
      throw new UnreadableTextException(
          header.line(),
          "this header has entries above it, whose columns are therefore unclear; move it to the"
              + " top");
    }
    hasHeader = true;
  }

  private void readRow(Row row) throws UnreadableTextException {
    if (row.width() == 0) {
      return;
    }
    // Joined files bring their headers along.
    if (Columns.isHeader(row.cells()) && Columns.namesLabelOrType(row.cells())) {
      useHeader(row);
      return;
    }
    if (columns.overflows(row)) {
      sink.reject(
          row.line(),
          row.text(),
          hasHeader
              ? "the row has more cells than the header; put a cell that holds the separator in quotes"
              : "the row has more cells than phrase, label and type; put a cell that holds the"
                  + " separator in quotes, or add a header so that other columns are passed over");
      return;
    }
    String phrase = row.cell(columns.phrase());
    if (phrase.isEmpty()) {
      sink.reject(row.line(), row.text(), "the phrase is empty");
      return;
    }
    String label = row.cell(columns.label());
    String type = row.cell(columns.type());
    hasEntries = true;
    sink.add(
        row.line(),
        phrase,
        label.isEmpty() ? phrase : label,
        type.isEmpty() ? PhraseDictionary.DEFAULT_TYPE : type);
  }
}
