package io.phrasemark.internal.read;

import static io.phrasemark.internal.read.ReadingOption.ALIAS_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.ALIAS_SEPARATOR;
import static io.phrasemark.internal.read.ReadingOption.HEADER;
import static io.phrasemark.internal.read.ReadingOption.LABEL_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.PHRASE_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.TYPE_COLUMN;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user has said about a table. Null stands for an option that was not given. */
record ColumnOptions(
    List<Given> columns, @Nullable String aliasSeparator, @Nullable Boolean header) {
  static final ColumnOptions NONE = new ColumnOptions(List.of(), null, null);

  /** Each is looked up in every row. */
  private static final int MAX_COLUMNS_OF_AN_OPTION = 100;

  /** A column that an option gives by its name in the header, or by its number from 1. */
  record Given(ReadingOption option, String text) {
    /** Returns 0 for a name. */
    int number() {
      return text.strip().matches("[0-9]{1,9}") ? Integer.parseInt(text.strip()) : 0;
    }
  }

  static ColumnOptions of(ReadingSettings settings) {
    List<Given> columns = new ArrayList<>();
    for (ReadingOption option : ReadingOption.OF_COLUMNS) {
      Object value = settings.get(option, Object.class, List.of());
      Stream<?> texts = value instanceof List<?> several ? several.stream() : Stream.of(value);
      texts.forEach(text -> columns.add(new Given(option, (String) text)));
    }
    return new ColumnOptions(
        columns, settings.get(ALIAS_SEPARATOR, String.class), settings.get(HEADER, Boolean.class));
  }

  void validate(ReadingSettings host) {
    for (Given column : columns) {
      String name = host.spell(column.option());
      if (Cells.isBlank(column.text()) || column.text().strip().matches("0+|-\\d+")) {
        throw new IllegalArgumentException(
            "bad value \""
                + column.text()
                + "\" for "
                + name
                + "; it takes a name, or a number from 1");
      }
      if (column.number() == 0 && Boolean.FALSE.equals(header)) {
        throw new IllegalArgumentException(
            name + " is a name, but " + host.spell(HEADER) + " is false; give its number");
      }
      if (givenFor(column.option()).size() > MAX_COLUMNS_OF_AN_OPTION) {
        throw new IllegalArgumentException(
            name + " takes at most " + MAX_COLUMNS_OF_AN_OPTION + " columns");
      }
    }
    boolean hasLists = has(ALIAS_COLUMN) || has(ReadingOption.PARENT_COLUMN);
    if (aliasSeparator != null && (aliasSeparator.isEmpty() || !hasLists)) {
      String fault =
          aliasSeparator.isEmpty()
              ? " is empty"
              : " needs "
                  + host.spell(ALIAS_COLUMN)
                  + " or "
                  + host.spell(ReadingOption.PARENT_COLUMN);
      throw new IllegalArgumentException(host.spell(ALIAS_SEPARATOR) + fault);
    }
  }

  List<Given> givenFor(ReadingOption option) {
    return columns.stream().filter(column -> column.option() == option).toList();
  }

  boolean has(ReadingOption option) {
    return !givenFor(option).isEmpty();
  }

  boolean hasColumns() {
    return !columns.isEmpty();
  }

  /** Returns whether the phrase, label or type is given a column, so that order plays no part. */
  boolean replacesOrder() {
    return has(PHRASE_COLUMN) || has(LABEL_COLUMN) || has(TYPE_COLUMN);
  }

  /** Returns the columns that are given by name. */
  List<String> names() {
    return columns.stream().filter(column -> column.number() == 0).map(Given::text).toList();
  }

  /** Returns the highest column that is given by number, or 0. */
  int highestNumber() {
    return columns.stream().mapToInt(Given::number).max().orElse(0);
  }

  /** Returns these options without {@code header}, and with only the columns that pass a test. */
  ColumnOptions keeping(Predicate<Given> test) {
    return new ColumnOptions(columns.stream().filter(test).toList(), aliasSeparator, null);
  }
}
