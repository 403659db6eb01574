package io.phrasemark.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A table's first rows that are not blank: enough to find its titles and its header. */
final class TableTop {
  /** How many rows may stand above a header. */
  static final int MAX_TITLE_ROWS = 5;

  /** The titles, a header, and some rows to compare it with. */
  private static final int ROWS = MAX_TITLE_ROWS + 1 + 6;

  static final int NO_HEADER = -1;

  private final List<Row> rows = new ArrayList<>();
  private final BitSet blankAbove = new BitSet();

  TableTop(Row.Supplier supplier) throws IOException {
    while (rows.size() < ROWS) {
      Row row = supplier.next();
      if (row == null) {
        break;
      }
      if (row.width() == 0) {
        blankAbove.set(rows.size());
      } else {
        rows.add(row);
      }
    }
  }

  List<Row> rows() {
    return rows;
  }

  Row row(int index) {
    return rows.get(index);
  }

  List<Row> below(int index) {
    return rows.subList(index + 1, rows.size());
  }

  int width() {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** Returns how many of the rows above one are set apart from it by a blank row. */
  int setApartFrom(int index) {
    return Math.max(blankAbove.previousSetBit(index), 0);
  }

  private int candidates() {
    return Math.min(rows.size(), MAX_TITLE_ROWS + 1);
  }

  /** Returns the row that names our columns, or {@link #NO_HEADER}. */
  int ourHeader(boolean inline) {
    for (int i = 0; i < candidates(); i++) {
      if (Headers.isOursByNames(row(i).cells())
          || isWideHeader(i)
          || (!inline && isLoneHeader(i))) {
        return i;
      }
    }
    return NO_HEADER;
  }

  /** An entry of a wide table may hold "phrase" too, but it resembles the rows around it. */
  private boolean isWideHeader(int index) {
    Row names = row(index);
    return Headers.isOurs(names.cells())
        && !Headers.recursBelow(names, below(index))
        && rows.subList(setApartFrom(index), index).stream()
            .allMatch(above -> above.filledCells() <= Headers.POSITIONAL_COLUMNS);
  }

  /**
   * "phrase" is also a word that a list may hold. It is a header only at the top of a file, or
   * below a title of several words and a blank row.
   */
  private boolean isLoneHeader(int index) {
    return row(index).width() == 1
        && row(index).cell(0).equalsIgnoreCase(Headers.PHRASE)
        && setApartFrom(index) == index
        && rows.subList(0, index).stream().allMatch(TableTop::readsAsTitle);
  }

  private static boolean readsAsTitle(Row row) {
    return row.width() == 1 && row.cell(0).contains(" ");
  }

  /** Returns the row made only of names that we know for columns, or {@link #NO_HEADER}. */
  int foreignHeader() {
    for (int i : new int[] {0, setApartFrom(MAX_TITLE_ROWS)}) {
      if (i < rows.size() && Headers.isForeign(row(i).cells())) {
        return i;
      }
    }
    return NO_HEADER;
  }

  /** Returns the row that has most of some names, or {@link #NO_HEADER} if none has any. */
  int headerNaming(List<String> names) {
    int best = NO_HEADER;
    long most = 0;
    for (int i = 0; i < candidates(); i++) {
      long count = Headers.countNames(row(i).cells(), names);
      // A title can be the very word that heads a column.
      boolean outdoesTitle = best != NO_HEADER && row(best).width() == 1 && row(i).width() > 1;
      if (count > most || (count == most && outdoesTitle)) {
        best = i;
        most = count;
      }
    }
    return best;
  }

  /** Returns the first row below any titles, which is where a header would stand. */
  int firstBelowTitles() {
    assert !rows.isEmpty();
    int first = 0;
    while (first + 1 < candidates() && isTitle(first)) {
      first++;
    }
    return first;
  }

  /** Returns whether the first row is several words in one cell, above a blank row. */
  boolean beginsWithTitle() {
    return blankAbove.get(1) && readsAsTitle(row(0));
  }

  /** A title is one cell above a table of several, or is narrower and set apart by a blank row. */
  private boolean isTitle(int index) {
    int blank = blankAbove.nextSetBit(index + 1);
    boolean setApart = blank >= 0 && blank < candidates();
    if (width() == 1) {
      return blank == index + 1 && readsAsTitle(row(index));
    }
    return row(index).filledCells() == 1 || (setApart && row(index).width() < row(blank).width());
  }
}
