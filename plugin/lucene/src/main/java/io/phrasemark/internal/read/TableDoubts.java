package io.phrasemark.internal.read;

import static io.phrasemark.internal.read.ReadingOption.ALIAS_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.ALIAS_SEPARATOR;
import static io.phrasemark.internal.read.ReadingOption.HEADER;
import static io.phrasemark.internal.read.ReadingOption.LABEL_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.PHRASE_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.TYPE_COLUMN;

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
      Pattern.compile("[A-Za-z]{0,10}[:_-]?[A-Z]?\\d[\\d.-]*+|<?(?:https?://|urn:)\\S++")
          .asMatchPredicate();
  private static final Predicate<String> NUMBER =
      Pattern.compile("\\d++(?:\\.\\d++)?").asMatchPredicate();
  private static final Predicate<String> WORDS_AND_BAR =
      Pattern.compile("^[^|\\p{L}]*+\\p{L}[^|]*+\\|\\P{L}*+\\p{L}").asPredicate();

  /** A syntax that is not ours, in which most lines of what we take for a plain list may be. */
  private record Syntax(Pattern line, String advice) {
    Syntax(String line, String advice) {
      this(Pattern.compile(line), advice);
    }
  }

  private static final List<Syntax> SYNTAXES =
      List.of(
          new Syntax(
              "^- \\S", "if the file is YAML or has bullets, leave only the phrase on each line"),
          new Syntax("[\\p{L}\\p{N}] ?(?:--?>|→) ?\\S", "if -> leads to a label, write => instead"),
          new Syntax(
              "^\\p{L}[^:]*+(?<!\\d):[^\\s:/][^:]*+$",
              "if the colon leads to a label, write a tab instead"),
          new Syntax(
              "^\\S++ \\d++ [a-z]{1,4}$|^[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}]++ \\d++$",
              "if the number is a frequency, remove it and what follows"),
          new Syntax(
              "^\".*\"$", "if the quotes included are no part of it, set the format to csv"));

  /** Gives one warning on the layout at most, since the others would follow from it. */
  void warn(TableTop top) {
    if (!(doubtHeader(top)
        || doubtIds()
        || doubtCounts()
        || doubtSynonyms()
        || doubtBars()
        || doubtSyntax())) {
      doubtAliasSeparator();
    }
    if (header != null && !options.replacesOrder() && !columns.areByOrder()) {
      doubtUnreadColumns(header);
    }
  }

  private boolean doubt(Row row, String reason) {
    sink.doubt(row.line(), row.text(), reason);
    return true;
  }

  private boolean doubtHeader(TableTop top) {
    int first = top.firstBelowTitles();
    Row row = top.row(first);
    if (header != null) {
      return false;
    }
    if (options.header() == null && TableGuess.isHeader(row, top.below(first), csv)) {
      List<Row> below = rows.stream().filter(other -> other.line() > row.line()).toList();
      String advice =
          options.replacesOrder()
              ? "set " + sink.setting(HEADER, "true")
              : TableGuess.advice(row, below, sink);
      return doubt(
          row,
          "read as an entry, but it looks like a header; if so, "
              + advice
              + "; if not, set "
              + sink.setting(HEADER, "false"));
    }
    if (first == 1
        && top.setApartFrom(first) == 1
        && row.width() > 1
        && TableTop.readsAsTitle(top.row(0))) {
      doubt(
          top.row(0),
          "read as an entry, since no header follows; if it is a title, begin it with \"# \"");
    }
    return false;
  }

  /** Ids stand before names, which differ from row to row and are no codes themselves. */
  private boolean doubtIds() {
    List<String> names = Row.values(rows, 1);
    long words =
        names.stream()
            .filter(name -> !ID.test(name) && Cells.hasLetter(name) && !Cells.isCapitals(name))
            .count();
    return columns.areByOrder()
        && (header != null || rows.size() > 1)
        && 2 * words > rows.size()
        && rows.stream().allMatch(row -> ID.test(row.cell(0)))
        && doubt(
            rows.get(0),
            "the first column was read as the phrases, but looks like ids; if so, "
                + (TableGuess.advice(header, rows, sink) + "; if not, set " + asRead()));
  }

  /** Numbers that are ids have one length, or rise from row to row. */
  private boolean doubtCounts() {
    List<String> numbers = Row.values(rows, columns.label);
    return columns.areByOrder()
        && numbers.size() > 2
        && numbers.stream().allMatch(NUMBER)
        && IntStream.range(1, numbers.size())
            .anyMatch(i -> numbers.get(i).length() < numbers.get(i - 1).length())
        && doubt(
            rows.get(0),
            "the numbers in the second column were read as labels; if they are counts, set "
                + (sink.setting(PHRASE_COLUMN, "1") + "; if not, set " + asRead()));
  }

  private String asRead() {
    boolean typed = !Row.values(rows, 2).isEmpty();
    return sink.setting(PHRASE_COLUMN, "1")
        + " "
        + sink.setting(LABEL_COLUMN, "2")
        + (typed ? " " + sink.setting(TYPE_COLUMN, "3") : "");
  }

  /** Unlike types, third synonyms do not repeat; and their lines are spaced, or uneven. */
  private boolean doubtSynonyms() {
    List<Row> longer = rows.stream().filter(row -> row.width() > 2).toList();
    return csv
        && detected
        && header == null
        && !options.hasColumns()
        && !longer.isEmpty()
        && Row.values(longer, 2).size() == longer.size()
        && rows.stream()
            .allMatch(
                row ->
                    row.width() > 1
                        && !Cells.isCapitals(row.cell(1))
                        && !Cells.isCapitals(row.cell(2)))
        && (longer.size() < rows.size() || rows.stream().allMatch(row -> row.text().contains(", ")))
        && doubt(
            rows.get(0),
            "read as phrase, label and type; if each line lists synonyms, set "
                + (sink.format("solr") + "; if not, set " + sink.format("csv")));
  }

  private boolean doubtBars() {
    boolean list = isList();
    List<Integer> watched =
        columns.areByOrder()
            ? List.of(columns.phrase, columns.label, columns.type)
            : List.of(columns.phrase);
    for (Row row : rows) {
      for (int column : watched) {
        // Giving the format confirms that a plain list is one.
        if ((detected || !list)
            && !columns.aliases.contains(column)
            && WORDS_AND_BAR.test(row.cell(column))) {
          String otherwise =
              "; if they separate columns, begin the file with the line sep=|; if neither, set "
                  + sink.format(csv ? "csv" : "tsv");
          return doubt(
              row,
              "a cell was read whole, bars and all; if they separate aliases, set "
                  + (sink.setting(ALIAS_COLUMN, String.valueOf(column + 1))
                      + (list ? otherwise : "")));
        }
      }
    }
    return false;
  }

  private boolean isList() {
    return rows.stream().allMatch(row -> row.width() == 1);
  }

  private boolean doubtSyntax() {
    if (!detected || header != null || !isList()) {
      return false;
    }
    for (Syntax syntax : SYNTAXES) {
      List<Row> found =
          rows.stream().filter(row -> syntax.line.matcher(row.cell(0)).find()).toList();
      if (found.size() > 1 && 2 * found.size() > rows.size()) {
        return doubt(
            found.get(0),
            "each line was read as one phrase; "
                + syntax.advice
                + "; if not, set "
                + sink.format(csv ? "csv" : "tsv"));
      }
    }
    return false;
  }

  /** The odd alias has a comma of its own, as "Paris, Texas" has. */
  private void doubtAliasSeparator() {
    List<String> cells =
        columns.aliases.stream().flatMap(column -> Row.values(rows, column).stream()).toList();
    List<String> lists =
        cells.stream().filter(cell -> cell.contains(";") || cell.contains(",")).toList();
    String bar = RowEntries.DEFAULT_ALIAS_SEPARATOR;
    if (options.aliasSeparator() == null
        && !lists.isEmpty()
        && 10 * lists.size() >= cells.size()
        && cells.stream().noneMatch(cell -> cell.contains(bar))) {
      String other = lists.get(0).contains(";") ? ";" : ",";
      sink.doubt(
          0,
          lists.get(0),
          ("aliases are cut at bars only; if \"" + other + "\" separates them, set ")
              + (sink.setting(ALIAS_SEPARATOR, other)
                  + "; if not, set "
                  + sink.setting(ALIAS_SEPARATOR, bar)));
    }
  }

  private void doubtUnreadColumns(Row names) {
    for (int i = 0; i < names.width(); i++) {
      String name = Headers.name(names.cell(i));
      boolean aliases = name.equals(Headers.ALIAS) || name.equals(Headers.SYNONYM);
      boolean labels =
          columns.label == Columns.ABSENT && Headers.mayHoldLabels(name, names.width());
      if (!name.isEmpty() && !columns.isGiven(i) && (aliases || labels)) {
        sink.doubt(
            names.line(),
            "",
            ("the column " + Cells.shown(names.cell(i)) + " is not read; if it holds ")
                + (aliases ? "aliases, set " : "the labels, set ")
                + sink.setting(aliases ? ALIAS_COLUMN : LABEL_COLUMN, names.cell(i)));
      }
    }
  }
}
