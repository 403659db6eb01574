package io.phrasemark.internal.read;

import io.phrasemark.internal.entries.Entries;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells a header from an entry where that is beyond doubt. {@link TableGuess} does the rest. */
final class Headers {
  static final String PHRASE = "phrase";
  static final String LABEL = "label";
  static final String TYPE = "type";
  static final String ALIAS = "alias";
  static final String SYNONYM = "synonym";

  /** Without a header a row has at most this many cells, so a longer one is no entry. */
  static final int POSITIONAL_COLUMNS = 3;

  private static final String ALIASES = "aliases";
  private static final int LISTED_COLUMNS = 40;
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Set<String> OURS = Set.of(PHRASE, LABEL, TYPE);

  /** Names of columns that are kept for people, and that nobody expects us to read. */
  private static final Set<String> ASIDES =
      Set.of("id", "note", "remark", "comment", "description", "count", "frequency", "source");

  /** What people call our columns when they have not read the manual. */
  private static final Set<String> NEAR_NAMES =
      Set.of(
          "term",
          "name",
          "text",
          "word",
          "keyword",
          "pattern",
          "entity",
          ALIAS,
          SYNONYM,
          "category",
          "tag",
          "class",
          "code",
          "value",
          "replacement",
          "canonical",
          "target");

  private Headers() {}

  static boolean isPhrase(String cell) {
    return name(cell).equals(PHRASE);
  }

  /** Returns a cell in lower case, and in the singular if it is a name that we know. */
  static String name(String cell) {
    String name = cell.toLowerCase(Locale.ROOT);
    String singular = name.endsWith("s") ? name.substring(0, name.length() - 1) : name;
    return name.equals(ALIASES) ? ALIAS : isFamiliar(singular) ? singular : name;
  }

  private static List<String> names(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).map(Headers::name).toList();
  }

  static boolean isFamiliar(String name) {
    return OURS.contains(name) || ASIDES.contains(name) || NEAR_NAMES.contains(name);
  }

  /** Returns whether a column of this name might hold the labels of a table that names none. */
  static boolean mayHoldLabels(String name, int columns) {
    // Most columns of a wide table are there for other readers; "lable" and "label_en" are not.
    return columns > POSITIONAL_COLUMNS
        ? NEAR_NAMES.contains(name) || name.startsWith("lab")
        : !OURS.contains(name) && !ASIDES.contains(name);
  }

  /** Returns whether a table's cells name the phrase column and at least one more. */
  static boolean isOurs(List<String> cells) {
    return mayBeOurs(cells) && (hasTellingNames(cells) || isWideWithWords(cells));
  }

  /** Returns whether cells are our header by their names alone, whatever the other lines hold. */
  static boolean isOursByNames(List<String> cells) {
    return mayBeOurs(cells) && hasTellingNames(cells);
  }

  private static boolean mayBeOurs(List<String> cells) {
    if (cells.size() < 2 || !mentionsPhrase(cells)) {
      return false;
    }
    List<String> names = names(cells);
    if (names.size() < 2 || Collections.frequency(names, PHRASE) > 1) {
      return false;
    }
    // In "red wine, LABEL, PHRASE" the last cell is the default type.
    boolean startsAsHeader =
        OURS.contains(names.get(0)) || (isFamiliar(names.get(0)) && sameCase(cells));
    return startsAsHeader || cells.size() < 3 || !cells.get(2).equals(Entries.DEFAULT_TYPE);
  }

  private static boolean hasTellingNames(List<String> cells) {
    return namesLabelOrType(cells)
        || (sameCase(cells)
            && names(cells).stream()
                .allMatch(name -> name.equals(PHRASE) || ASIDES.contains(name)));
  }

  private static boolean isWideWithWords(List<String> cells) {
    return cells.stream().skip(POSITIONAL_COLUMNS).anyMatch(cell -> !cell.isEmpty())
        && names(cells).stream().allMatch(Cells::hasLetter);
  }

  /**
   * Returns whether a cell of a row comes again in its column, if only with other numbers, as
   * "ID001" does above "ID002". A heading does not, except where joined files repeat the header.
   */
  static boolean recursBelow(Row row, List<Row> below) {
    List<Row> others = below.stream().filter(other -> !other.cells().equals(row.cells())).toList();
    for (int column = 0; column < row.width(); column++) {
      String cell = withoutNumbers(row.cell(column));
      for (Row other : others) {
        if (!cell.isEmpty() && cell.equals(withoutNumbers(other.cell(column)))) {
          return true;
        }
      }
    }
    return false;
  }

  private static String withoutNumbers(String cell) {
    return NUMBER.matcher(cell).replaceAll("0");
  }

  /** Returns whether a header is beyond doubt even in the midst of entries. */
  static boolean namesLabelOrType(List<String> cells) {
    List<String> names = names(cells);
    return names.contains(LABEL) || names.contains(TYPE);
  }

  /** The quick test that nearly every row fails. */
  private static boolean mentionsPhrase(List<String> cells) {
    for (String cell : cells) {
      if (cell.regionMatches(true, 0, PHRASE, 0, PHRASE.length()) && isPhrase(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether cells that are no header of ours are all names that we know for columns. */
  static boolean isForeign(List<String> cells) {
    List<String> names = names(cells);
    return names.size() > 1
        && Set.copyOf(names).size() == names.size()
        && names.stream().allMatch(Headers::isFamiliar)
        && sameCase(cells);
  }

  /**
   * Returns whether a {@linkplain #isForeign foreign} header is an error when no option says how to
   * read it. With a column "aliases" it is only warned of: such files load in 1.0.0, and an index
   * that names one must still open.
   */
  static boolean needsOptions(List<String> cells) {
    return cells.stream().noneMatch(ALIASES::equalsIgnoreCase);
  }

  /** A header is in capitals throughout or not at all, whereas "name, LABEL" is an entry. */
  static boolean sameCase(List<String> cells) {
    return cells.stream()
            .filter(cell -> cell.length() > "ID".length())
            .map(cell -> cell.equals(cell.toUpperCase(Locale.ROOT)))
            .distinct()
            .count()
        < 2;
  }

  /** Returns whether a header's cell has a name. Many headers begin with #, as if a comment. */
  static boolean hasName(String cell, String name) {
    String wanted = Cells.clean(name);
    return cell.equalsIgnoreCase(wanted)
        || (cell.startsWith("#") && Cells.trim(cell.substring(1)).equalsIgnoreCase(wanted));
  }

  /** Returns how many of some names are among the cells. */
  static long countNames(List<String> cells, List<String> names) {
    return names.stream()
        .filter(name -> cells.stream().anyMatch(cell -> hasName(cell, name)))
        .count();
  }

  /** Returns a header's names for a message. */
  static String list(List<String> cells) {
    String listed =
        cells.stream()
            .filter(cell -> !cell.isEmpty())
            .limit(LISTED_COLUMNS)
            .map(Cells::shown)
            .collect(Collectors.joining(", "));
    return names(cells).size() > LISTED_COLUMNS ? listed + ", ..." : listed;
  }
}
