package io.phrasemark.internal.read;

import static io.phrasemark.internal.read.ReadingOption.ALIAS_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.LABEL_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.PHRASE_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.TYPE_COLUMN;
import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Guesses at somebody else's table, for warnings and errors only: never for what is read. */
final class TableGuess {
  private static final int MAX_HEADING_CHARS = 40;
  private static final int LISTED_COLUMNS = 20;
  private static final int LISTED_VALUES = 3;
  private static final Pattern BEFORE_LAST_WORD =
      Pattern.compile(".*(?:\\P{L}(?=\\p{L})|\\p{Ll}(?=\\p{Lu}))");

  /** Headings that leave no doubt of what their column is for. */
  private static final Map<String, ReadingOption> ROLES =
      Map.of(
          "phrase",
          PHRASE_COLUMN,
          "name",
          PHRASE_COLUMN,
          "term",
          PHRASE_COLUMN,
          "keyword",
          PHRASE_COLUMN,
          "id",
          LABEL_COLUMN,
          "type",
          TYPE_COLUMN,
          "category",
          TYPE_COLUMN,
          "alias",
          ALIAS_COLUMN,
          "synonym",
          ALIAS_COLUMN);

  /** Words that headings end in, beside those that {@link Headers} knows. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:.*name|abbreviation|acronym|address|alternative|author|brand|city|colou?r|company|concept"
              + "|country|cui|date|definition|disease|drug|gene|group|identifier|industry|item|key|kind"
              + "|language|location|meaning|number|organi[sz]ation|person|place|population|price|product"
              + "|region|score|sector|sku|species|state|status|symbol|ticker|title|translation|uid|ur[il]"
              + "|variant|weight|year|abkürzung|bedeutung|begriff|bezeichnung|firma|kategorie|kürzel|land"
              + "|nummer|ort|stadt|typ|wort|catégorie|entreprise|libellé|mot|nom|pays|société|terme|ville"
              + "|categoría|ciudad|código|empresa|nombre|país|palabra|término|名称|名前|类别|类型|别名)s?");

  private TableGuess() {}

  /** Returns whether the first row below any titles reads as the names of the columns. */
  static boolean isHeader(TableTop top, boolean csv) {
    Row row = top.row(top.firstBelowTitles());
    List<Row> below = top.below(top.firstBelowTitles());
    List<String> cells = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (below.isEmpty()
        || Set.copyOf(cells).size() < cells.size()
        || !cells.stream().allMatch(c -> c.length() <= MAX_HEADING_CHARS && Cells.hasLetter(c))
        || Headers.recursBelow(row, below)) {
      return false;
    }
    long headings = cells.stream().filter(TableGuess::isHeading).count();
    if (cells.size() == 1) {
      // A plain list may begin with any word, but a CSV file of one column mostly has a header.
      return csv && headings == 1 && !cells.get(0).contains(" ");
    }
    boolean named =
        2 * headings > cells.size() || cells.stream().anyMatch(TableGuess::isSurelyHeading);
    return (named && (cells.size() > 2 || Headers.sameCase(cells)))
        || ((headings > 0 || below.size() > 2)
            && IntStream.range(0, row.width()).anyMatch(i -> headsCodes(row, below, i)));
  }

  private static String lastWord(String cell) {
    return Headers.name(BEFORE_LAST_WORD.matcher(cell).replaceFirst(""));
  }

  private static boolean isHeading(String cell) {
    return Headers.isFamiliar(lastWord(cell)) || HEADING.matcher(lastWord(cell)).matches();
  }

  /** Such as "id" or "drug_name", but not "brand name", which a dictionary may well list. */
  private static boolean isSurelyHeading(String cell) {
    return !cell.contains(" ") && List.of("id", "name", "phrase", "term").contains(lastWord(cell));
  }

  /** Returns whether a word stands above nothing but numbers and capitals. */
  private static boolean headsCodes(Row row, List<Row> below, int column) {
    return !row.cell(column).isEmpty()
        && !isCode(row.cell(column))
        && below.stream().allMatch(other -> isCode(other.cell(column)));
  }

  private static boolean isCode(String cell) {
    return Cells.isCapitals(cell) || cell.chars().anyMatch(Character::isDigit);
  }

  static String advice(TableTop top, int header, EntrySink sink) {
    return advice(top.row(header), top.below(header), sink);
  }

  /** Says how to choose the columns: by options if the header is clear, else by listing them. */
  static String advice(@Nullable Row header, List<Row> rows, EntrySink sink) {
    Map<ReadingOption, Integer> clear = header == null ? Map.of() : clearColumns(header, rows);
    if (header != null && !clear.isEmpty()) {
      return clear.entrySet().stream()
          .map(column -> sink.setting(column.getKey(), header.cell(column.getValue())))
          .collect(joining(" ", "set ", ""));
    }
    int width =
        header != null ? header.width() : rows.stream().mapToInt(Row::width).max().orElse(0);
    StringJoiner listed = new StringJoiner(", ", "", width > LISTED_COLUMNS ? ", ..." : "");
    for (int i = 0; i < Math.min(width, LISTED_COLUMNS); i++) {
      String name = header == null ? "" : " " + Cells.shown(header.cell(i));
      String values =
          Row.values(rows, i).stream()
              .limit(LISTED_VALUES)
              .map(Cells::shown)
              .collect(joining(" / "));
      listed.add((i + 1) + name + " (" + values + ")");
    }
    return sink.spell("choose {phraseColumn} and {labelColumn} among %s", listed);
  }

  /**
   * Returns the columns of a header in which each role is named once at most, phrases and ids
   * differ from row to row, and no other column could be meant as the labels. Otherwise returns
   * none.
   */
  private static Map<ReadingOption, Integer> clearColumns(Row header, List<Row> rows) {
    Map<ReadingOption, Integer> columns = new EnumMap<>(ReadingOption.class);
    for (int i = 0; i < header.width(); i++) {
      ReadingOption role = ROLES.get(Headers.name(header.cell(i)));
      boolean repeats =
          (role == PHRASE_COLUMN || role == LABEL_COLUMN)
              && Row.values(rows, i).size() < rows.size();
      if (repeats || (role != null && columns.put(role, i) != null)) {
        return Map.of();
      }
    }
    boolean labelled = columns.containsKey(LABEL_COLUMN) || columns.size() == header.width();
    return columns.containsKey(PHRASE_COLUMN) && labelled ? columns : Map.of();
  }
}
