package io.phrasemark.cli.records;

import io.phrasemark.cli.console.UserText;
import io.phrasemark.internal.decode.CsvRecords;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Problems;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds some columns in CSV with a header. */
record CsvFields(List<String> fields, @Nullable String id) {
  private static final int HEAD_CHARS = 1 << 16;

  void read(BufferedReader text, BiConsumer<Long, String> faults, FieldValue.Visitor visitor)
      throws IOException {
    CsvRecords records = new CsvRecords(text, separator(text));
    List<String> header = records.next();
    if (header == null) {
      return;
    }
    int idColumn = id == null ? -1 : column(header, id);
    int[] columns = new int[fields.size()];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = column(header, fields.get(i));
    }
    for (List<String> cells = records.next(); cells != null; cells = records.next()) {
      if (cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
        faults.accept(
            records.line(),
            "the row has more cells than the header; put a cell that holds the separator in quotes");
        continue;
      }
      FieldValue.Id rowId =
          idColumn >= 0 && idColumn < cells.size()
              ? new FieldValue.Id(cells.get(idColumn), false)
              : null;
      for (int i = 0; i < columns.length; i++) {
        if (columns[i] < cells.size()) {
          visitor.visit(
              new FieldValue(
                  records.line(), rowId, fields.get(i), FieldValue.ONLY, cells.get(columns[i])));
        }
      }
    }
  }

  /** Returns the first comma, semicolon or tab outside quotes in the header, without taking it. */
  private static char separator(BufferedReader text) throws IOException {
    text.mark(HEAD_CHARS);
    boolean quoted = false;
    int c = 0;
    for (int count = 0;
        count < HEAD_CHARS && c >= 0 && (quoted || ",;\t\r\n".indexOf(c) < 0);
        count++) {
      c = text.read();
      quoted ^= c == '"';
    }
    text.reset();
    return c == ';' || c == '\t' ? (char) c : ',';
  }

  private static int column(List<String> header, String name) throws UnreadableTextException {
    int[] found =
        IntStream.range(0, header.size())
            .filter(i -> header.get(i).strip().equalsIgnoreCase(name))
            .toArray();
    if (found.length != 1) {
      throw new UnreadableTextException(
          1,
          (found.length == 0 ? "no column is named " : "several columns are named ")
              + UserText.quote(name)
              + "; the columns are "
              + header.stream().limit(40).map(Problems::excerpt).collect(Collectors.joining(", ")));
    }
    return found[0];
  }
}
