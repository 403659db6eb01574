package io.phrasemark.internal.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Warns where a table or a plain list was read by the rules but may well be meant otherwise. It
 * never changes what is read. Each warning names the options that settle it either way.
 *
 * @param rows the first rows that were read; at least one
 * @param detected whether the format is our guess
 */
record TableDoubts(
    @Nullable Row header,
    List<Row> rows,
    Columns columns,
    ColumnOptions options,
    boolean csv,
    boolean detected,
    EntrySink sink) {
  private static final Predicate<String> ID =
      finds("^(?:[A-Za-z]{0,10}[:_-]?[A-Z]?\\d[\\d.-]*+|<?(?:https?://|urn:)\\S++)$");
  private static final Predicate<String> NUMBER = finds("^\\d++(?:\\.\\d++)?$");
  private static final Predicate<String> BARS = finds("^[^|\\p{L}]*+\\p{L}[^|]*+\\|\\P{L}*+\\p{L}");

  /** A syntax that is not ours, in which most lines of what we take for a plain list may be. */
  private record Syntax(Predicate<String> line, String advice) {}

  private static final List<Syntax> SYNTAXES =
      List.of(
          new Syntax(finds("^- \\S"), "if this is YAML or has bullets, leave only the phrases"),
          new Syntax(finds("(?U)\\w ?(?:--?>|→) ?\\S"), "if -> leads to a label, write => instead"),
          new Syntax(
              finds("^\\p{L}[^:]*+(?<!\\d):[^\\s:/][^:]*+$"),
              "if the colon leads to a label, write a tab instead"),
          new Syntax(
              finds("^\\S++ \\d++ [a-z]{1,4}$|^\\p{Lo}++ \\d++$"),
              "if the number is a frequency, remove it and what follows"),
          new Syntax(finds("^\".*\"$"), "if the quotes included should go, set {format=csv}"));

  private static Predicate<String> finds(String regex) {
    return Pattern.compile(regex).asPredicate();
  }

  /** Warns of the first doubt about the layout, since any others would follow from it. */
  void warn(TableTop top) {
    int first = top.firstBelowTitles();
    boolean list = rows.stream().allMatch(row -> row.width() == 1);
    if (header == null && options.header() == null && TableGuess.isHeader(top, csv)) {
      String advice =
          options.replacesOrder()
              ? sink.spell("set {header=true}")
              : TableGuess.advice(top, first, sink);
      doubt(
          top.row(first),
          "read as an entry, but it looks like a header; if so, %s; if not, set {header=false}",
          advice);
    } else if (columns.areByOrder() && beginWithIds()) {
      doubt(
          rows.get(0),
          "the first column was read as the phrases, but looks like ids; if so, %s"
              + ifNotByOrder(),
          TableGuess.advice(header, rows, sink));
    } else if (columns.areByOrder() && areCounts(Row.values(rows, columns.label))) {
      doubt(
          rows.get(0),
          "the numbers were read as labels; if they are counts, set {phraseColumn=1}"
              + ifNotByOrder());
    } else if (csv && detected && header == null && !options.hasColumns() && areSynonyms()) {
      doubt(
          rows.get(0),
          "read as phrase, label and type; if each line lists synonyms, set {format=solr}; if not, set {format=csv}");
    } else if (!list || detected) {
      doubtBars(list);
    }
    if (list && detected && header == null) {
      doubtSyntax();
    } else if (!list && header == null && top.beginsWithTitle()) {
      doubt(top.row(0), "read as an entry; if it is a title, begin it with \"# \"");
    }
    doubtAliasSeparator();
    if (header != null && !options.replacesOrder() && !columns.areByOrder()) {
      doubtUnreadColumns(header);
    }
  }

  private void doubt(Row row, String template, Object... quoted) {
    sink.doubt(row.line(), row.text(), template, quoted);
  }

  private String ifNotByOrder() {
    String type = Row.values(rows, 2).isEmpty() ? "" : " {typeColumn=3}";
    return "; if not, set {phraseColumn=1} {labelColumn=2}" + type;
  }

  private String ifPlain() {
    return "; if the lines are plain phrases, set " + (csv ? "{format=csv}" : "{format=tsv}");
  }

  /** Ids stand before names, which differ from row to row and are no codes themselves. */
  private boolean beginWithIds() {
    Predicate<String> name =
        cell -> Cells.hasLetter(cell) && !Cells.isCapitals(cell) && !ID.test(cell);
    return (header != null || rows.size() > 1)
        && rows.stream().allMatch(row -> ID.test(row.cell(0)))
        && 2 * Row.values(rows, 1).stream().filter(name).count() > rows.size();
  }

  /** Numbers that are ids have one length, or rise from row to row. */
  private static boolean areCounts(List<String> cells) {
    return cells.size() > 2
        && cells.stream().allMatch(NUMBER)
        && IntStream.range(1, cells.size())
            .anyMatch(i -> cells.get(i).length() < cells.get(i - 1).length());
  }

  /** Unlike types, third synonyms do not repeat; and their lines are spaced, or uneven. */
  private boolean areSynonyms() {
    long longer = rows.stream().filter(row -> row.width() > 2).count();
    return longer > 0
        && Row.values(rows, 2).size() == longer
        && rows.stream().allMatch(row -> row.width() > 1 && !Cells.isCapitals(row.cell(1)))
        && !Row.values(rows, 2).stream().allMatch(Cells::isCapitals)
        && (longer < rows.size() || rows.stream().allMatch(row -> row.text().contains(", ")));
  }

  private void doubtBars(boolean list) {
    String ifColumns = "; if they separate columns, begin the file with the line sep=|" + ifPlain();
    for (int column : new int[] {columns.phrase, columns.label, columns.type}) {
      List<Row> found = rows.stream().filter(row -> BARS.test(row.cell(column))).toList();
      boolean watched = column == columns.phrase || columns.areByOrder();
      if (watched && !found.isEmpty() && !columns.aliases.contains(column)) {
        String ifAliases = "if they separate aliases, set {aliasColumn=" + (column + 1) + "}";
        doubt(found.get(0), "read whole, bars and all; " + ifAliases + (list ? ifColumns : ""));
        return;
      }
    }
  }

  private void doubtSyntax() {
    for (Syntax syntax : SYNTAXES) {
      List<Row> found = rows.stream().filter(row -> syntax.line.test(row.cell(0))).toList();
      if (found.size() > 1 && 2 * found.size() > rows.size()) {
        doubt(found.get(0), "each line was read as one phrase; " + syntax.advice + ifPlain());
        return;
      }
    }
  }

  /** The odd alias has a comma of its own, as "Paris, Texas" has. */
  private void doubtAliasSeparator() {
    List<String> cells =
        columns.aliases.stream().flatMap(column -> Row.values(rows, column).stream()).toList();
    List<String> lists = cells.stream().filter(finds("[;,]")).toList();
    boolean noBars = options.aliasSeparator() == null && cells.stream().noneMatch(finds("\\|"));
    if (noBars && !lists.isEmpty() && 10 * lists.size() >= cells.size()) {
      String other = lists.get(0).contains(";") ? "{aliasSeparator=;}" : "{aliasSeparator=,}";
      sink.doubt(
          0,
          lists.get(0),
          "read as one alias; if these are several, set "
              + other
              + "; if not, set {aliasSeparator=|}");
    }
  }

  private void doubtUnreadColumns(Row names) {
    for (int i = 0; i < names.width(); i++) {
      String name = Headers.name(names.cell(i));
      boolean aliases = name.equals(Headers.ALIAS) || name.equals(Headers.SYNONYM);
      boolean labels =
          columns.label == Columns.ABSENT && Headers.mayHoldLabels(name, names.width());
      if (!name.isEmpty() && !columns.isGiven(i) && (aliases || labels)) {
        ReadingOption option = aliases ? ReadingOption.ALIAS_COLUMN : ReadingOption.LABEL_COLUMN;
        doubt(
            names,
            "a column is not read; if it should be, set %s",
            sink.setting(option, names.cell(i)));
      }
    }
  }
}
