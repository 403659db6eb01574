package io.phrasemark.internal.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a table. A column is a name in the header or a number from 1, and
 * null stands for an option that was not given.
 *
 * @param phrase the column of phrases
 * @param label the column of labels
 * @param type the column of types
 * @param caseMode the column of case rules
 * @param aliases the columns of further phrases
 * @param aliasSeparator what stands between two aliases in a cell
 * @param header whether the table has a header
 */
public record ColumnOptions(
    @Nullable String phrase,
    @Nullable String label,
    @Nullable String type,
    @Nullable String caseMode,
    List<String> aliases,
    @Nullable String aliasSeparator,
    @Nullable Boolean header) {
  static final ColumnOptions NONE =
      new ColumnOptions(null, null, null, null, List.of(), null, null);

  static final String PHRASE = "phraseColumn";
  static final String LABEL = "labelColumn";
  static final String TYPE = "typeColumn";
  static final String CASE = "caseColumn";
  static final String ALIAS = "aliasColumn";
  static final String ALIAS_SEPARATOR = "aliasSeparator";
  static final String HEADER = "header";

  /** Each is looked up in every row. */
  private static final int MAX_ALIAS_COLUMNS = 100;

  /**
   * Refuses options that no file could satisfy.
   *
   * @param spelling turns an option's name into the host's
   * @throws IllegalArgumentException with a message that says what to change
   */
  public void validate(UnaryOperator<String> spelling) {
    for (Map.Entry<String, List<String>> option : byOption().entrySet()) {
      String name = spelling.apply(option.getKey());
      for (String column : option.getValue()) {
        if (Cells.isBlank(column) || column.strip().matches("0+|-\\d+")) {
          throw new IllegalArgumentException(
              "bad value \"" + column + "\" for " + name + "; it takes a name, or a number from 1");
        }
        if (number(column) == 0 && Boolean.FALSE.equals(header)) {
          throw new IllegalArgumentException(
              name + " is a name, but " + spelling.apply(HEADER) + " is false; give its number");
        }
      }
    }
    if (aliases.size() > MAX_ALIAS_COLUMNS) {
      throw new IllegalArgumentException(
          spelling.apply(ALIAS) + " takes at most " + MAX_ALIAS_COLUMNS + " columns");
    }
    if (aliasSeparator != null && (aliasSeparator.isEmpty() || aliases.isEmpty())) {
      throw new IllegalArgumentException(
          spelling.apply(ALIAS_SEPARATOR)
              + (aliasSeparator.isEmpty() ? " is empty" : " needs " + spelling.apply(ALIAS)));
    }
  }

  private Map<String, List<String>> byOption() {
    Map<String, List<String>> options = new LinkedHashMap<>();
    options.put(PHRASE, Stream.ofNullable(phrase).toList());
    options.put(LABEL, Stream.ofNullable(label).toList());
    options.put(TYPE, Stream.ofNullable(type).toList());
    options.put(CASE, Stream.ofNullable(caseMode).toList());
    options.put(ALIAS, aliases);
    return options;
  }

  private Stream<String> columns() {
    return byOption().values().stream().flatMap(List::stream);
  }

  /** Returns the number that a column is given by, or 0 if it is given by name. */
  static int number(String column) {
    String digits = column.strip();
    return digits.matches("[0-9]{1,9}") ? Integer.parseInt(digits) : 0;
  }

  /** Returns whether any column is given. */
  public boolean hasColumns() {
    return columns().findAny().isPresent();
  }

  /**
   * Returns whether a column is given for the phrase, label or type, so that order plays no part.
   */
  boolean replacesOrder() {
    return phrase != null || label != null || type != null;
  }

  /** Returns the columns that are given by name. */
  List<String> names() {
    return columns().filter(column -> number(column) == 0).toList();
  }

  /** Returns the highest column that is given by number, or 0. */
  int highestNumber() {
    return columns().mapToInt(ColumnOptions::number).max().orElse(0);
  }

  /** Returns these options without {@code header}, and with only the columns that pass a test. */
  ColumnOptions keeping(Predicate<String> test) {
    return new ColumnOptions(
        kept(phrase, test),
        kept(label, test),
        kept(type, test),
        kept(caseMode, test),
        aliases.stream().filter(test).toList(),
        aliasSeparator,
        null);
  }

  private static @Nullable String kept(@Nullable String column, Predicate<String> test) {
    return column != null && test.test(column) ? column : null;
  }
}
