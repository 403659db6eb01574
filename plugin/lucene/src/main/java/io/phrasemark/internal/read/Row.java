package io.phrasemark.internal.read;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A table's row.
 *
 * @param line the line that it starts on
 * @param text that line as written
 * @param cells its cleaned cells
 * @param width the number of cells up to the last that is not empty
 * @param lists the items of those cells that are lists in JSON, by column
 */
record Row(int line, String text, List<String> cells, int width, Map<Integer, List<String>> lists) {
  /** Gives rows, blank ones too, but no comments; it reports what it cannot parse by itself. */
  interface Supplier {
    /** Returns the next row, or null at the end. */
    @Nullable Row next() throws IOException;
  }

  Row(int line, String text, List<String> cells) {
    this(line, text, cells, width(cells), Map.of());
  }

  /** Returns a cell, or the empty string if the row has no such column. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns a cell's items if it is a list, and else the cell unless it is empty. */
  List<String> items(int column) {
    List<String> list = lists.isEmpty() ? null : lists.get(column);
    return list != null ? list : cell(column).isEmpty() ? List.of() : List.of(cell(column));
  }

  private static int width(List<String> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns the different cells of a column that are not empty, in their order. */
  static List<String> values(List<Row> rows, int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .distinct()
        .toList();
  }

  long filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
