package io.phrasemark.internal.read;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table's row: the line it starts on, that line as written, and its cleaned cells. */
record Row(int line, String text, List<String> cells) {
  /** Gives rows, blank ones too, but no comments; it reports what it cannot parse by itself. */
  interface Supplier {
    /** Returns the next row, or null at the end. */
    @Nullable Row next() throws IOException;
  }

  /** Returns a cell, or the empty string if the row has no such column. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  long filledCells() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }
}
