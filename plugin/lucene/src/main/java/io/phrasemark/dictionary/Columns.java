package io.phrasemark.dictionary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Which column holds what, and how to tell a header from an entry. An absent column is -1.
 *
 * @param width the number of columns that have a name
 * @param cells the number of cells in the header, unnamed ones included; 0 without a header
 */
record Columns(int phrase, int label, int type, int width, int cells) {
  /** The columns of a table without a header. */
  static final Columns POSITIONAL = new Columns(0, 1, 2, 3, 0);

  private static final String PHRASE = "phrase";
  private static final String LABEL = "label";
  private static final String TYPE = "type";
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
          "alias",
          "synonym",
          "category",
          "tag",
          "class",
          "code",
          "value",
          "replacement",
          "canonical",
          "target");

  static boolean isPhrase(String cell) {
    return name(cell).equals(PHRASE);
  }

  private static String name(String cell) {
    String name = cell.toLowerCase(Locale.ROOT);
    String singular = name.endsWith("s") ? name.substring(0, name.length() - 1) : name;
    return OURS.contains(singular) || ASIDES.contains(singular) || NEAR_NAMES.contains(singular)
        ? singular
        : name;
  }

  private static List<String> names(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).map(Columns::name).toList();
  }

  private static boolean isFamiliar(String name) {
    return OURS.contains(name) || ASIDES.contains(name) || NEAR_NAMES.contains(name);
  }

  /** Returns whether cells name the phrase column and at least one more, beyond doubt. */
  static boolean isHeader(List<String> cells) {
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
    if (!startsAsHeader && cells.size() > 2 && cells.get(2).equals(PhraseDictionary.DEFAULT_TYPE)) {
      return false;
    }
    return namesLabelOrType(cells)
        || (sameCase(cells)
            && names.stream().allMatch(name -> name.equals(PHRASE) || ASIDES.contains(name)));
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

  /** Returns whether cells that are no header of ours still read as column names. */
  static boolean isForeignHeader(List<String> cells) {
    List<String> names = names(cells);
    return names.size() > 1
        && Set.copyOf(names).size() == names.size()
        && names.stream().allMatch(Columns::isFamiliar)
        && sameCase(cells);
  }

  /** A header is in capitals throughout or not at all, whereas "name, LABEL" is an entry. */
  private static boolean sameCase(List<String> cells) {
    return cells.stream()
            .filter(cell -> cell.length() > "ID".length())
            .map(cell -> cell.equals(cell.toUpperCase(Locale.ROOT)))
            .distinct()
            .count()
        < 2;
  }

  /** Returns the columns that a header names. */
  static Columns of(Row header, EntrySink sink) throws UnreadableTextException {
    List<String> names = header.cells().stream().map(Columns::name).toList();
    for (String name : List.of(LABEL, TYPE)) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw new UnreadableTextException(
            header.line(), "the header has two columns named " + name + "; rename one");
      }
    }
    List<String> unread = new ArrayList<>(names(header.cells()));
    unread.removeIf(name -> OURS.contains(name) || ASIDES.contains(name));
    if (!unread.isEmpty() && !names.contains(LABEL)) {
      sink.doubt(
          header.line(),
          String.join(", ", unread),
          "no column is named label, and these are not read");
    }
    sink.decision(header.line(), header.text(), "read as the header");
    return new Columns(
        names.indexOf(PHRASE),
        names.indexOf(LABEL),
        names.indexOf(TYPE),
        header.width(),
        names.size());
  }

  /** Returns whether rows read without this header would have been read the same. */
  boolean isPositional() {
    return phrase == 0 && label == 1 && (type == 2 || width == 2);
  }

  /**
   * Returns whether a row has text beyond the named columns. A column that the header has but
   * leaves unnamed is passed over, unless it could be meant as the label or the type.
   */
  boolean overflows(Row row) {
    return row.width() > width && (row.cells().size() != cells || label < 0 || type < 0);
  }
}
