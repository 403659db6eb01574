package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.UnreadableTextException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a table holds what, counted from 0.
 *
 * <p>The phrase, label and type each take the column that an option gives; else the one that the
 * header calls by that name, unless the phrases were given; else, if neither options nor header
 * speak of these, the first, second and third. A column that an option has given away is never
 * taken by default.
 */
final class Columns {
  static final int ABSENT = -1;

  final int phrase;
  final int label;
  final int type;
  final int caseMode;
  final List<Integer> aliases;

  private final ColumnOptions options;
  private final int highestNumber;
  private final @Nullable Row header;
  private final boolean byOrder;

  /** Resolves the options against a table's header, or against none. */
  Columns(ColumnOptions options, @Nullable Row header, EntrySink sink)
      throws UnreadableTextException {
    this.options = options;
    this.highestNumber = options.highestNumber();
    this.header = header;
    List<String> names =
        header == null ? List.of() : header.cells().stream().map(Headers::name).toList();
    this.byOrder = !options.replacesOrder() && !names.contains(Headers.PHRASE);

    int givenPhrase = given(ColumnOptions.PHRASE, options.phrase(), sink);
    int givenLabel = given(ColumnOptions.LABEL, options.label(), sink);
    int givenType = given(ColumnOptions.TYPE, options.type(), sink);
    this.caseMode = given(ColumnOptions.CASE, options.caseMode(), sink);
    this.aliases = new ArrayList<>();
    for (String column : options.aliases()) {
      aliases.add(given(ColumnOptions.ALIAS, column, sink));
    }

    Set<Integer> taken = new HashSet<>(List.of(givenPhrase, givenLabel, givenType, caseMode));
    // A cell of aliases may be the phrase's too, but it is nobody's label or type.
    int namedPhrase = givenPhrase != ABSENT ? givenPhrase : named(Headers.PHRASE, names, taken);
    Set<Integer> takenFromLabels = new HashSet<>(taken);
    takenFromLabels.addAll(aliases);
    // Naming the column of phrases says that the table is someone else's, whose "label" is not
    // ours.
    List<String> ourNames = givenPhrase == ABSENT ? names : List.of();
    int namedLabel =
        givenLabel != ABSENT ? givenLabel : named(Headers.LABEL, ourNames, takenFromLabels);
    int namedType =
        givenType != ABSENT ? givenType : named(Headers.TYPE, ourNames, takenFromLabels);
    taken.addAll(List.of(namedLabel, namedType));
    takenFromLabels.addAll(taken);

    this.phrase = namedPhrase != ABSENT ? namedPhrase : ifFree(0, taken);
    this.label = namedLabel != ABSENT || !byOrder ? namedLabel : ifFree(1, takenFromLabels);
    this.type = namedType != ABSENT || !byOrder ? namedType : ifFree(2, takenFromLabels);
    if (phrase == ABSENT) {
      throw refusal("no column is left for the phrases; set " + sink.spell(ColumnOptions.PHRASE));
    }
  }

  private int given(String option, @Nullable String column, EntrySink sink)
      throws UnreadableTextException {
    if (column == null) {
      return ABSENT;
    }
    int number = ColumnOptions.number(column);
    if (number > 0 && (header == null || number <= header.cells().size())) {
      return number - 1;
    }
    List<String> cells = header == null ? List.of() : header.cells();
    int[] found =
        IntStream.range(0, cells.size())
            .filter(i -> Headers.hasName(cells.get(i), column))
            .toArray();
    if (found.length == 0) {
      throw refusal("there is no column for " + sink.setting(option, column));
    }
    if (found.length > 1) {
      throw refusal("several columns fit " + sink.setting(option, column) + ", so give a number");
    }
    return found[0];
  }

  private int named(String name, List<String> names, Set<Integer> taken)
      throws UnreadableTextException {
    if (names.indexOf(name) != names.lastIndexOf(name)) {
      throw refusal("the header has two columns named " + name + ", so rename one");
    }
    return ifFree(names.indexOf(name), taken);
  }

  private static int ifFree(int column, Set<Integer> taken) {
    return taken.contains(column) ? ABSENT : column;
  }

  private UnreadableTextException refusal(String reason) {
    return header == null
        ? new UnreadableTextException(reason)
        : new UnreadableTextException(
            header.line(), reason + "; the columns are " + Headers.list(header.cells()));
  }

  /**
   * Returns whether the columns are phrase, label and type only because they stand in that order.
   */
  boolean areByOrder() {
    return byOrder;
  }

  /** Returns whether rows read without this header would have been read the same. */
  boolean isPositional() {
    return phrase == 0 && label == 1 && (type == 2 || (header != null && header.width() == 2));
  }

  /** Returns whether a row has text where the table has no column. */
  boolean overflows(Row row) {
    if (header == null) {
      return byOrder && row.width() > Math.max(Headers.POSITIONAL_COLUMNS, highestNumber);
    }
    // A column that the header has but leaves unnamed is passed over, unless it could be meant as
    // the label or the type.
    boolean allFound = options.replacesOrder() || byOrder || (label != ABSENT && type != ABSENT);
    return row.width() > header.width()
        && (row.cells().size() != header.cells().size() || !allFound);
  }

  /** Returns the choice in words, for a table whose rows have so many cells. */
  String describe(int width) {
    StringJoiner parts = new StringJoiner(", ");
    parts.add("phrase in " + describeColumn(phrase));
    if (label != ABSENT && (!byOrder || label < width)) {
      parts.add("label in " + describeColumn(label));
    }
    if (type != ABSENT && (!byOrder || type < width)) {
      parts.add("type in " + describeColumn(type));
    }
    aliases.forEach(column -> parts.add("aliases in " + describeColumn(column)));
    if (caseMode != ABSENT) {
      parts.add("case in " + describeColumn(caseMode));
    }
    return parts.toString();
  }

  private String describeColumn(int column) {
    String name = header == null ? "" : header.cell(column);
    return "column " + (column + 1) + (name.isEmpty() ? "" : " (" + Cells.shown(name) + ")");
  }
}
