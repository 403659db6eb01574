package io.phrasemark.internal.read;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Warns where a table was read by the rules but may well be meant otherwise. It never changes what
 * is read. Each warning is given once, and names the options that settle it either way.
 */
final class TableDoubts {
  private final TableTop top;
  private final ColumnOptions options;
  private final boolean csv;
  private final boolean formatGiven;
  private final EntrySink sink;
  private final int firstRowCells;
  private boolean watchesBars;
  private boolean watchesWidth;
  private long aliasCells;
  private long aliasCellsWithBars;
  private long aliasCellsWithOthers;
  private @Nullable Row otherwiseSeparated;
  private String otherSeparator = "";

  TableDoubts(
      TableTop top, ColumnOptions options, boolean csv, boolean formatGiven, EntrySink sink) {
    this.top = top;
    this.options = options;
    this.csv = csv;
    this.formatGiven = formatGiven;
    this.sink = sink;
    // Giving the format confirms that a plain list is one.
    this.watchesBars = !formatGiven || top.width() > 1;
    this.firstRowCells = top.rows().isEmpty() ? 0 : top.row(top.firstBelowTitles()).cells().size();
    this.watchesWidth = csv && options.replacesOrder();
  }

  /**
   * Judges the top of a table that was read without a header, and returns the likeliest options.
   */
  Map<String, String> withoutHeader(Columns columns) {
    int first = top.firstBelowTitles();
    Row row = top.row(first);
    if (options.header() == null && TableGuess.isHeader(row, top.below(first), csv)) {
      Map<String, String> better =
          options.replacesOrder()
              ? Map.of(ColumnOptions.HEADER, "true")
              : TableGuess.options(row, top.below(first));
      sink.doubt(
          row.line(),
          row.text(),
          ("read as an entry, but it looks like a header; if so, set " + sink.suggest(better))
              + ("; if not, set " + sink.setting(ColumnOptions.HEADER, "false")));
      watchesBars = false;
      return better;
    }
    doubtTitle();
    doubtHeaderWithBars(first);
    List<Row> rows = top.below(first - 1);
    Map<String, String> better = TableGuess.options(null, rows);
    if (columns.areByOrder() && rows.stream().noneMatch(columns::overflows)) {
      doubtIdsAsPhrases(rows, better);
      doubtSynonyms(row);
    }
    return better;
  }

  /** Judges the top of a table whose header does not say where the phrases are. */
  void withHeader(int header, Columns columns) {
    Row names = top.row(header);
    if (columns.phrase == 0 && options.phrase() == null && !Headers.isPhrase(names.cell(0))) {
      List<Row> rows = top.below(header);
      if (TableGuess.phraseColumn(names, rows) != 0) {
        doubtFirstColumn(names, TableGuess.options(names, rows));
      }
    }
  }

  private void doubtTitle() {
    if (top.setApartFrom(TableTop.MAX_TITLE_ROWS) == 1
        && top.rows().size() > 1
        && TableTop.readsAsTitle(top.row(0))
        && top.below(0).stream().limit(TableTop.MAX_TITLE_ROWS).allMatch(row -> row.width() > 1)) {
      sink.doubt(
          top.row(0).line(),
          top.row(0).text(),
          "read as an entry, since no header follows; if it is a title, begin it with \"# \"");
    }
  }

  private void doubtIdsAsPhrases(List<Row> rows, Map<String, String> better) {
    if (TableGuess.beginsWithIds(rows)) {
      doubtFirstColumn(rows.get(0), better);
    }
  }

  private void doubtFirstColumn(Row row, Map<String, String> better) {
    watchesBars = false;
    List<String> byOrder = List.of(ColumnOptions.PHRASE, ColumnOptions.LABEL, ColumnOptions.TYPE);
    String asRead =
        IntStream.range(0, Math.min(top.width(), byOrder.size()))
            .mapToObj(column -> sink.setting(byOrder.get(column), String.valueOf(column + 1)))
            .collect(Collectors.joining(" "));
    sink.doubt(
        row.line(),
        row.text(),
        "the first column was read as the phrases, but looks like ids; if so, set "
            + (sink.suggest(better) + "; if not, set " + asRead));
  }

  private void doubtSynonyms(Row first) {
    if (mayListSynonyms()) {
      sink.doubt(
          first.line(),
          first.text(),
          ("read as phrase, label and type; " + suggestSynonyms())
              + ("; if not, set " + sink.setting("format", "csv")));
    }
  }

  /** Returns whether only its name makes the file a table, and its rows read as synonyms. */
  boolean mayListSynonyms() {
    return csv
        && !formatGiven
        && !options.hasColumns()
        && TableGuess.areSynonyms(top.below(top.firstBelowTitles() - 1));
  }

  /** Proposes to read the file as synonyms, and returns that for a message. */
  String suggestSynonyms() {
    return "if each line lists synonyms, set " + sink.suggest(Map.of("format", "solr"));
  }

  /** Bars separate the cells only when options name a column, so those options are the advice. */
  private void doubtHeaderWithBars(int first) {
    Row row = top.row(first);
    if (!watchesBars || options.hasColumns() || options.header() != null || row.width() > 1) {
      return;
    }
    Row names = splitAtBars(row);
    List<Row> below = top.below(first).stream().map(TableDoubts::splitAtBars).toList();
    if (names.width() > 1 && TableGuess.isHeader(names, below, csv)) {
      watchesBars = false;
      sink.doubt(
          row.line(),
          row.text(),
          "read as one phrase, bars and all; if it is a header, set "
              + sink.suggest(TableGuess.options(names, below))
              + ("; if the bars separate aliases, set " + sink.setting(ColumnOptions.ALIAS, "1"))
              + ("; if neither, set " + sink.setting("format", csv ? "csv" : "tsv")));
    }
  }

  private static Row splitAtBars(Row row) {
    return new Row(row.line(), row.text(), Separators.splitRoughly(row.text(), '|'));
  }

  /** Warns of a header's columns that look as if they were meant to be read. */
  void unreadColumns(Row header, Columns columns) {
    if (options.replacesOrder() || columns.areByOrder()) {
      return;
    }
    List<String> cells = header.cells();
    StringBuilder unread = new StringBuilder();
    for (int i = 0; i < cells.size(); i++) {
      String name = Headers.name(cells.get(i));
      if (name.isEmpty() || i == columns.caseMode || columns.aliases.contains(i)) {
        continue;
      }
      if (name.equals(Headers.ALIAS) || name.equals(Headers.SYNONYM)) {
        sink.doubt(
            header.line(),
            "",
            ("the column " + cells.get(i) + " is not read; to match its phrases too, set ")
                + sink.suggest(Map.of(ColumnOptions.ALIAS, cells.get(i))));
      } else if (columns.label == Columns.ABSENT && Headers.mayHoldLabels(name, header.width())) {
        unread.append(unread.isEmpty() ? "" : ", ").append(name);
      }
    }
    if (!unread.isEmpty()) {
      sink.doubt(
          header.line(),
          unread.toString(),
          ("no column is named label; unless " + sink.spell(ColumnOptions.LABEL))
              + " names one, these are not read");
    }
  }

  /** Looks at a row that is about to be read. */
  void see(Row row, Columns columns, boolean hasHeader) {
    if (watchesBars) {
      doubtBars(row, columns.phrase, "phrase", columns);
      if (columns.areByOrder()) {
        doubtBars(row, columns.label, "label", columns);
        doubtBars(row, columns.type, "type", columns);
      }
    }
    if (watchesWidth && !hasHeader && row.width() > firstRowCells) {
      watchesWidth = false;
      sink.doubt(
          row.line(),
          row.text(),
          "the row has more cells than the first, so its columns may have shifted; put a cell that"
              + " holds the separator in quotes");
    }
    if (options.aliasSeparator() == null) {
      columns.aliases.forEach(column -> countSeparators(row, row.cell(column)));
    }
  }

  private void doubtBars(Row row, int column, String role, Columns columns) {
    String cell = row.cell(column);
    if (watchesBars && TableGuess.joinsWithBars(cell) && !columns.aliases.contains(column)) {
      watchesBars = false;
      sink.doubt(
          row.line(),
          cell,
          ("read as one " + role + ", bars and all; if the bars separate aliases, set ")
              + sink.suggest(Map.of(ColumnOptions.ALIAS, String.valueOf(column + 1)))
              + (top.width() > 1
                  ? ""
                  : "; if they separate columns, begin the file with the line sep=|; if neither, set "
                      + sink.setting("format", csv ? "csv" : "tsv")));
    }
  }

  private void countSeparators(Row row, String cell) {
    if (cell.isEmpty()) {
      return;
    }
    aliasCells++;
    aliasCellsWithBars += cell.contains(RowEntries.DEFAULT_ALIAS_SEPARATOR) ? 1 : 0;
    if (aliasCellsWithBars == 0 && (cell.contains(";") || cell.contains(","))) {
      aliasCellsWithOthers++;
      if (otherwiseSeparated == null) {
        otherwiseSeparated = row;
        otherSeparator = cell.contains(";") ? ";" : ",";
      }
    }
  }

  /** Gives the warnings that only the whole table can justify. */
  void finish() {
    // The odd alias has a comma of its own, as "Paris, Texas" has.
    if (aliasCellsWithBars == 0
        && aliasCellsWithOthers > 0
        && 10 * aliasCellsWithOthers >= aliasCells) {
      Row row = Objects.requireNonNull(otherwiseSeparated);
      sink.doubt(
          row.line(),
          row.text(),
          ("no cell of aliases has a bar, so each was read as one phrase; if \"" + otherSeparator)
              + "\" separates them, set "
              + sink.suggest(Map.of(ColumnOptions.ALIAS_SEPARATOR, otherSeparator))
              + "; if not, set "
              + sink.setting(ColumnOptions.ALIAS_SEPARATOR, RowEntries.DEFAULT_ALIAS_SEPARATOR));
    }
  }
}
