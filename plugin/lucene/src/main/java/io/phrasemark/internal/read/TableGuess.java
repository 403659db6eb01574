package io.phrasemark.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the layout of somebody else's table from its first rows. A guess goes into warnings and
 * advice only, never into what is read, so a wrong one costs a person a second look and no more.
 */
final class TableGuess {
  private static final int MAX_HEADING_CHARS = 40;

  /** Further columns would cost time and add nothing to a guess. */
  private static final int MAX_COLUMNS = 100;

  private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern ID =
      Pattern.compile("[A-Za-z]{0,10}[:_-]?[A-Z]?\\d[\\d.-]*|https?://\\S+");
  private static final Pattern TIGHT_COMMA = Pattern.compile("\\p{L},\\p{L}");

  /** Headings of each role, the most telling first. */
  private static final List<String> PHRASES =
      words("phrase name term keyword word text pattern title label entity nom nombre 名称 名前");

  private static final List<String> LABELS =
      words(
          "id uid identifier code ticker symbol key cui uri iri canonical replacement target tag");
  private static final List<String> TYPES = words("type category class kind typ kategorie 类别 类型");
  private static final List<String> ALIASES =
      words("alias synonym alternate alternatename alternative alt variant aka 别名");
  private static final List<String> OTHER_HEADINGS =
      words(
          "abbreviation acronym address author brand city color colour company concept country date"
              + " definition disease drug exchange gene genre group industry item language latitude"
              + " location longitude manufacturer meaning number organisation organization person"
              + " place population price product region score sector sku species state status"
              + " translation url weight year"
              + " abkürzung bedeutung begriff bezeichnung firma kürzel land nummer ort stadt wort"
              + " catégorie entreprise libellé mot pays société terme ville"
              + " categoría ciudad código empresa país palabra término");

  /** What a cell is made of. A heading seldom has the shape that all the cells below it share. */
  private enum Shape {
    DIGITS,
    CAPITALS,
    LOWER_CASE,
    OTHER;

    static Shape of(String cell) {
      if (cell.chars().anyMatch(Character::isDigit)) {
        return DIGITS;
      }
      boolean upper = cell.chars().anyMatch(Character::isUpperCase);
      boolean lower = cell.chars().anyMatch(Character::isLowerCase);
      return upper == lower ? OTHER : upper ? CAPITALS : LOWER_CASE;
    }
  }

  private TableGuess() {}

  private static List<String> words(String text) {
    return Arrays.stream(WORD_BREAK.split(text, -1))
        .filter(word -> !word.isEmpty())
        .map(Headers::name)
        .toList();
  }

  /** Returns whether a row reads as the names of the columns below it. */
  static boolean isHeader(Row row, List<Row> below, boolean csv) {
    List<String> cells =
        row.cells().stream().limit(MAX_COLUMNS).filter(cell -> !cell.isEmpty()).toList();
    if (below.isEmpty()
        || cells.isEmpty()
        || Set.copyOf(cells).size() < cells.size()
        || !cells.stream().allMatch(c -> c.length() <= MAX_HEADING_CHARS && Cells.hasLetter(c))
        || Headers.recursBelow(row, below)) {
      return false;
    }
    long headings = cells.stream().filter(TableGuess::isHeading).count();
    if (cells.size() == 1) {
      // A plain list may begin with any word, but a CSV file of one column mostly has a header.
      return csv && headings == 1 && words(cells.get(0)).size() == 1;
    }
    boolean named = cells.stream().anyMatch(TableGuess::isSurelyHeading);
    if (Headers.sameCase(cells) && (named || headings == cells.size())) {
      return true;
    }
    if (cells.size() > 2 && 2 * headings > cells.size()) {
      return true;
    }
    int evidence = headings > 0 ? 1 : 3;
    IntPredicate contrasts =
        i -> {
          List<String> column = column(below, i);
          Shape own = Shape.of(row.cell(i));
          return column.size() >= evidence
              && own != Shape.DIGITS
              && column.stream().noneMatch(cell -> Shape.of(cell) == own);
        };
    IntPredicate headsCodes =
        i -> column(below, i).stream().map(Shape::of).allMatch(TableGuess::isCode);
    return anyColumn(row, contrasts.and(headsCodes))
        || (below.size() >= 3 && !anyColumn(row, contrasts.negate()));
  }

  private static boolean isCode(Shape shape) {
    return shape == Shape.DIGITS || shape == Shape.CAPITALS;
  }

  private static boolean anyColumn(Row row, IntPredicate test) {
    return IntStream.range(0, Math.min(row.width(), MAX_COLUMNS))
        .filter(i -> !row.cell(i).isEmpty())
        .anyMatch(test);
  }

  /** Returns a column's cells that are not empty. */
  private static List<String> column(List<Row> rows, int index) {
    return rows.stream().map(row -> row.cell(index)).filter(cell -> !cell.isEmpty()).toList();
  }

  private static String lastWord(String cell) {
    List<String> words = words(cell);
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }

  private static boolean isHeading(String cell) {
    String word = lastWord(cell);
    return Headers.isFamiliar(word)
        || word.endsWith("name")
        || List.of(PHRASES, LABELS, TYPES, ALIASES, OTHER_HEADINGS).stream()
            .anyMatch(known -> known.contains(word) || known.contains(singular(word)));
  }

  private static String singular(String word) {
    return word.replaceFirst("ies$", "y").replaceFirst("s$", "");
  }

  /** Such as "id" or "drug_name", but not "brand name", which a dictionary may well list. */
  private static boolean isSurelyHeading(String cell) {
    return !cell.contains(" ") && List.of("id", "name", "phrase", "term").contains(lastWord(cell));
  }

  /** Returns whether rows begin with an id and go on with what reads as its name. */
  static boolean beginsWithIds(List<Row> rows) {
    List<String> second = column(rows, 1);
    return rows.size() > 1
        && holdsIds(rows, 0)
        && Set.copyOf(second).size() == rows.size()
        && holdsWords(rows, 1);
  }

  private static boolean holdsIds(List<Row> rows, int index) {
    List<String> column = column(rows, index);
    return !column.isEmpty()
        && Set.copyOf(column).size() == rows.size()
        && column.stream().allMatch(ID.asMatchPredicate());
  }

  private static boolean holdsWords(List<Row> rows, int index) {
    Predicate<String> wordy =
        cell ->
            Cells.hasLetter(cell)
                && !ID.matcher(cell).matches()
                && Shape.of(cell) != Shape.CAPITALS;
    return 2 * column(rows, index).stream().filter(wordy).count() > rows.size();
  }

  /**
   * Returns whether rows read as lists of synonyms: written as "street, st, str" is, or of uneven
   * length and made of words in lower case.
   */
  static boolean areSynonyms(List<Row> rows) {
    List<String> third = column(rows, 2);
    boolean spaced = rows.stream().allMatch(row -> row.text().contains(", "));
    boolean ragged = rows.stream().map(row -> row.cells().size()).distinct().count() > 1;
    boolean words =
        rows.stream().allMatch(row -> row.width() > 1 && Shape.of(row.cell(1)) == Shape.LOWER_CASE);
    return !third.isEmpty()
        && Set.copyOf(third).size() == third.size()
        && (spaced || (ragged && words))
        && third.stream().anyMatch(cell -> Shape.of(cell) != Shape.CAPITALS);
  }

  /** Returns whether a cell has words on both sides of a bar, unlike "||" or ":-|". */
  static boolean joinsWithBars(String cell) {
    int bar = cell.indexOf('|');
    return bar > 0
        && Cells.hasLetter(cell.substring(0, bar))
        && Cells.hasLetter(cell.substring(bar));
  }

  /** Returns the column that is likeliest to hold the phrases. */
  static int phraseColumn(@Nullable Row header, List<Row> rows) {
    int aliases = aliasesUnder(header, rows, Set.of());
    int named = headed(header, PHRASES, Set.of(aliases));
    if (named != Columns.ABSENT) {
      return named;
    }
    return Math.max(first(header, rows, i -> holdsWords(rows, i), Set.of(aliases)), 0);
  }

  /** Returns the options that are likeliest to read a table well, by their camel-case names. */
  static Map<String, String> options(@Nullable Row header, List<Row> rows) {
    int phrase = phraseColumn(header, rows);
    Set<Integer> taken = new HashSet<>(Set.of(phrase));
    int aliases =
        header != null
            ? aliasesUnder(header, rows, taken)
            : first(null, rows, i -> i > phrase && holdsLists(rows, i), taken);
    taken.add(aliases);
    int type = headed(header, TYPES, taken);
    int label = headed(header, List.of(Headers.LABEL), taken);
    label = label != Columns.ABSENT ? label : headed(header, LABELS, taken);
    label =
        label != Columns.ABSENT
            ? label
            : first(header, rows, i -> i < phrase && holdsIds(rows, i), taken);
    // With no ids, the label is what stands beside the phrase, as in our own order.
    if (label == Columns.ABSENT && (header == null || header.width() == 2)) {
      label = first(header, rows, i -> i < 2, taken);
    }

    Map<String, Integer> columns = new LinkedHashMap<>();
    columns.put(ColumnOptions.PHRASE, phrase);
    columns.put(ColumnOptions.LABEL, label);
    columns.put(ColumnOptions.TYPE, type == label ? Columns.ABSENT : type);
    columns.put(ColumnOptions.ALIAS, aliases);
    columns.values().removeIf(column -> column == Columns.ABSENT);
    Map<String, String> options = new LinkedHashMap<>();
    columns.forEach((option, column) -> options.put(option, nameOrNumber(header, column)));
    if (header != null && options.values().stream().allMatch(c -> ColumnOptions.number(c) > 0)) {
      options.put(ColumnOptions.HEADER, "true");
    }
    String separator = aliasSeparator(column(rows, aliases));
    if (!separator.equals(RowEntries.DEFAULT_ALIAS_SEPARATOR)) {
      options.put(ColumnOptions.ALIAS_SEPARATOR, separator);
    }
    return options;
  }

  /** Returns the column that is headed as aliases, or else a later one that has them with bars. */
  private static int aliasesUnder(@Nullable Row header, List<Row> rows, Set<Integer> taken) {
    int named = headed(header, ALIASES, taken);
    IntPredicate barred =
        i -> i > 1 && column(rows, i).stream().anyMatch(TableGuess::joinsWithBars);
    return named != Columns.ABSENT || header == null ? named : first(header, rows, barred, taken);
  }

  /**
   * Returns the column whose heading has the earliest of some words, best of all as its only one.
   */
  private static int headed(@Nullable Row header, List<String> headings, Set<Integer> taken) {
    if (header == null) {
      return Columns.ABSENT;
    }
    List<Predicate<String>> tests = new ArrayList<>();
    headings.forEach(heading -> tests.add(cell -> Headers.name(cell).equals(heading)));
    headings.forEach(heading -> tests.add(cell -> hasWord(cell, heading)));
    for (Predicate<String> test : tests) {
      int found = first(header, List.of(), i -> test.test(header.cell(i)), taken);
      if (found != Columns.ABSENT) {
        return found;
      }
    }
    return Columns.ABSENT;
  }

  private static boolean hasWord(String cell, String heading) {
    return cell.length() <= MAX_HEADING_CHARS
        && words(cell).stream().anyMatch(w -> w.equals(heading) || singular(w).equals(heading));
  }

  private static int first(
      @Nullable Row header, List<Row> rows, IntPredicate test, Set<Integer> taken) {
    int width =
        header != null ? header.width() : rows.stream().mapToInt(Row::width).max().orElse(0);
    return IntStream.range(0, Math.min(width, MAX_COLUMNS))
        .filter(i -> !taken.contains(i) && test.test(i))
        .findFirst()
        .orElse(Columns.ABSENT);
  }

  private static boolean holdsLists(List<Row> rows, int index) {
    return column(rows, index).stream()
        .anyMatch(cell -> joinsWithBars(cell) || TIGHT_COMMA.matcher(cell).find());
  }

  private static String aliasSeparator(List<String> cells) {
    for (String separator : List.of(RowEntries.DEFAULT_ALIAS_SEPARATOR, ";", ",")) {
      if (cells.stream().anyMatch(cell -> cell.contains(separator))) {
        return separator;
      }
    }
    return RowEntries.DEFAULT_ALIAS_SEPARATOR;
  }

  /**
   * A name is given only if it is safe to paste into a shell, XML or JSON, and is not ambiguous.
   */
  private static String nameOrNumber(@Nullable Row header, int column) {
    String name = header == null ? "" : header.cell(column);
    boolean usable =
        header != null
            && name.matches("\\p{L}[\\p{L}\\p{N} ._-]{0,39}")
            && header.cells().stream().filter(cell -> Headers.hasName(cell, name)).count() == 1;
    return usable ? name : String.valueOf(column + 1);
  }
}
