package io.phrasemark.internal.read;

import static io.phrasemark.internal.read.ReadingOption.ALIAS_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.ATTRIBUTE_COLUMNS;
import static io.phrasemark.internal.read.ReadingOption.CASE_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.LABEL_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.NAME_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.PARENT_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.PHRASE_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.TYPE_COLUMN;
import static io.phrasemark.internal.read.ReadingOption.WEIGHT_COLUMN;

import io.phrasemark.internal.decode.UnreadableTextException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** Such a column may be that of the phrases too, but is nobody's label or type by default. */
  private static final Set<ReadingOption> MAY_BE_PHRASES =
      Set.of(ALIAS_COLUMN, NAME_COLUMN, ATTRIBUTE_COLUMNS);

  final int phrase;
  final int label;
  final int type;
  final int caseMode;
  final List<Integer> aliases;
  final int name;
  final int parent;
  final int weight;

  /** By the names that the header gives them, or else by their numbers. */
  final Map<String, Integer> attributes = new LinkedHashMap<>();

  final boolean describesEntities;

  private final Map<ReadingOption, List<Integer>> given = new EnumMap<>(ReadingOption.class);
  private final boolean replacesOrder;
  private final int highestNumber;
  private final @Nullable Row header;
  private final boolean byOrder;

  /** Resolves the options against a table's header, or against none. */
  Columns(ColumnOptions options, @Nullable Row header, EntrySink sink)
      throws UnreadableTextException {
    this.replacesOrder = options.replacesOrder();
    this.highestNumber = options.highestNumber();
    this.header = header;
    List<String> names =
        header == null ? List.of() : header.cells().stream().map(Headers::name).toList();
    this.byOrder = !replacesOrder && !names.contains(Headers.PHRASE);

    Set<Integer> taken = new HashSet<>();
    for (ColumnOptions.Given column : options.columns()) {
      int index = find(column, sink);
      given.computeIfAbsent(column.option(), unused -> new ArrayList<>()).add(index);
      taken.add(MAY_BE_PHRASES.contains(column.option()) ? ABSENT : index);
    }
    this.caseMode = one(CASE_COLUMN);
    this.aliases = all(ALIAS_COLUMN);
    this.name = one(NAME_COLUMN);
    this.parent = one(PARENT_COLUMN);
    this.weight = one(WEIGHT_COLUMN);
    for (int column : all(ATTRIBUTE_COLUMNS)) {
      String heading = header == null ? "" : header.cell(column).replaceFirst("^#\\s*", "");
      Integer other =
          attributes.put(heading.isEmpty() ? String.valueOf(column + 1) : heading, column);
      if (other != null && other != column) {
        throw refusal("two attributes are named " + Cells.shown(heading) + ", so rename one");
      }
    }
    this.describesEntities =
        name != ABSENT || parent != ABSENT || weight != ABSENT || !attributes.isEmpty();
    int namedPhrase = chosen(PHRASE_COLUMN, Headers.PHRASE, names, taken);
    Set<Integer> takenFromLabels = new HashSet<>(taken);
    takenFromLabels.addAll(aliases);
    if (byOrder) {
      // A header that says "label" or "type" is believed, even of a name or an attribute.
      takenFromLabels.addAll(attributes.values());
      takenFromLabels.add(name);
    }
    // Naming the column of phrases says that the table is someone else's, as is its "label".
    List<String> ourNames = options.has(PHRASE_COLUMN) ? List.of() : names;
    int namedLabel = chosen(LABEL_COLUMN, Headers.LABEL, ourNames, takenFromLabels);
    int namedType = chosen(TYPE_COLUMN, Headers.TYPE, ourNames, takenFromLabels);
    taken.addAll(List.of(namedLabel, namedType));
    takenFromLabels.addAll(taken);
    this.phrase = namedPhrase != ABSENT ? namedPhrase : ifFree(0, taken);
    this.label = namedLabel != ABSENT || !byOrder ? namedLabel : ifFree(1, takenFromLabels);
    this.type = namedType != ABSENT || !byOrder ? namedType : ifFree(2, takenFromLabels);
    if (phrase == ABSENT) {
      throw refusal(sink.spell("no column is left for the phrases; set {phraseColumn}"));
    }
  }

  private List<Integer> all(ReadingOption option) {
    return given.getOrDefault(option, List.of());
  }

  private int one(ReadingOption option) {
    return all(option).isEmpty() ? ABSENT : all(option).get(0);
  }

  boolean isRead(int column) {
    return column == phrase || column == label || column == type || isGiven(column);
  }

  boolean isGiven(int column) {
    return given.values().stream().anyMatch(columns -> columns.contains(column));
  }

  private int find(ColumnOptions.Given column, EntrySink sink) throws UnreadableTextException {
    List<String> cells = header == null ? List.of() : header.cells();
    if (column.number() > 0 && (header == null || column.number() <= cells.size())) {
      return column.number() - 1;
    }
    int[] found =
        IntStream.range(0, cells.size())
            .filter(i -> Headers.hasName(cells.get(i), column.text()))
            .toArray();
    String setting = sink.setting(column.option(), column.text());
    if (found.length == 0) {
      throw refusal("there is no column for " + setting);
    }
    if (found.length > 1) {
      throw refusal("several columns fit " + setting + ", so give a number");
    }
    return found[0];
  }

  /** Returns the column that an option gives, or else the free one of a name. */
  private int chosen(ReadingOption option, String name, List<String> names, Set<Integer> taken)
      throws UnreadableTextException {
    if (given.containsKey(option)) {
      return one(option);
    }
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
    boolean allFound = replacesOrder || byOrder || (label != ABSENT && type != ABSENT);
    return row.width() > header.width()
        && (row.cells().size() != header.cells().size() || !allFound);
  }

  /** Returns the choice in words, for a table whose rows have so many cells. */
  String describe(int width) {
    Map<ReadingOption, List<Integer>> read = new EnumMap<>(given);
    read.put(PHRASE_COLUMN, List.of(phrase));
    read.put(
        LABEL_COLUMN, label == ABSENT || (byOrder && label >= width) ? List.of() : List.of(label));
    read.put(TYPE_COLUMN, type == ABSENT || (byOrder && type >= width) ? List.of() : List.of(type));
    StringJoiner parts = new StringJoiner(", ");
    read.forEach(
        (option, columns) -> columns.forEach(column -> parts.add(describe(option, column))));
    return parts.toString();
  }

  private String describe(ReadingOption option, int column) {
    String role = option == ALIAS_COLUMN ? "aliases" : option.key.replaceFirst("Columns?$", "");
    String name = header == null ? "" : header.cell(column);
    return role
        + " in column "
        + (column + 1)
        + (name.isEmpty() ? "" : " (" + Cells.shown(name) + ")");
  }
}
