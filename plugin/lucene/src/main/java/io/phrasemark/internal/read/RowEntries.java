package io.phrasemark.internal.read;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.Limits;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Makes a row's entries: its phrase and each of its aliases, with one label, type and case rule.
 * Also passes on what the row states about that label's entity.
 */
final class RowEntries {
  static final String DEFAULT_ALIAS_SEPARATOR = "|";

  private static final List<String> DEFAULT_TYPES = List.of(Entries.DEFAULT_TYPE);

  /** No commas, since 1,500 means two different things. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  private final String aliasSeparator;
  private final EntrySink sink;

  RowEntries(ColumnOptions options, EntrySink sink) {
    this.aliasSeparator =
        Objects.requireNonNullElse(options.aliasSeparator(), DEFAULT_ALIAS_SEPARATOR);
    this.sink = sink;
  }

  /** Returns false if the row was rejected. */
  boolean add(Row row, Columns columns) throws UnreadableTextException {
    Collection<String> phrases = phrases(row, columns);
    if (phrases.isEmpty()) {
      sink.reject(row.line(), row.text(), "the phrase is empty");
      return false;
    }
    String rule = row.cell(columns.caseMode);
    CaseMode caseMode = caseMode(rule);
    if (caseMode == null && !rule.isEmpty()) {
      sink.reject(
          row.line(),
          row.text(),
          "the case rule is " + Cells.shown(rule) + ", but must be any, exact, smart or empty");
      return false;
    }
    String weight = row.cell(columns.weight);
    if (!weight.isEmpty() && !NUMBER.matcher(weight).matches()) {
      sink.reject(
          row.line(),
          row.text(),
          "the weight is "
              + Cells.shown(weight)
              + ", but must be a number such as 1500 or 0.5, or empty");
      return false;
    }
    if (row.lists().getOrDefault(columns.label, List.of()).size() > 1) {
      sink.reject(row.line(), row.text(), "the row has several labels; give each its own row");
      return false;
    }
    String label = row.cell(columns.label);
    label = label.isEmpty() ? phrases.iterator().next() : label;
    List<String> types = row.items(columns.type);
    types = types.isEmpty() ? DEFAULT_TYPES : types;
    if (((long) label.length() * types.size() + row.cell(columns.type).length()) * phrases.size()
        > Limits.MAX_EXPANDED_CHARS) {
      sink.reject(
          row.line(), row.text(), "the aliases times the label and type exceed the limit of 16 MB");
      return false;
    }
    for (String type : types) {
      for (String phrase : phrases) {
        sink.add(row.line(), phrase, label, type, caseMode);
      }
    }
    if (columns.describesEntities) {
      sink.describe(row.line(), entity(label, row, columns));
    }
    return true;
  }

  private EntityData entity(String label, Row row, Columns columns) {
    Set<String> parents = new LinkedHashSet<>();
    split(row, columns.parent, parents);
    Map<String, String> attributes = new LinkedHashMap<>();
    columns.attributes.forEach((name, column) -> attributes.put(name, row.cell(column)));
    attributes.values().removeIf(String::isEmpty);
    List<String> names = row.items(columns.name);
    String weight = row.cell(columns.weight);
    return new EntityData(
        label,
        names.isEmpty() ? "" : names.get(0),
        List.copyOf(parents),
        weight.isEmpty() ? EntityData.NO_WEIGHT : Double.parseDouble(weight),
        attributes);
  }

  /** Returns the phrase and then its aliases, each once; or nothing if there is no phrase. */
  private Collection<String> phrases(Row row, Columns columns) {
    List<String> own = row.items(columns.phrase);
    if (own.isEmpty() || columns.aliases.isEmpty()) {
      return own;
    }
    Set<String> phrases = new LinkedHashSet<>();
    if (columns.aliases.contains(columns.phrase)) {
      split(row, columns.phrase, phrases);
    } else {
      phrases.addAll(own);
    }
    for (int column : columns.aliases) {
      if (column != columns.phrase) {
        split(row, column, phrases);
      }
    }
    return phrases;
  }

  /** The items of a list are whole, whatever they hold. */
  private void split(Row row, int column, Set<String> items) {
    if (row.lists().containsKey(column)) {
      items.addAll(row.items(column));
      return;
    }
    String cell = row.cell(column);
    for (int start = 0, end; start < cell.length(); start = end + aliasSeparator.length()) {
      end = cell.indexOf(aliasSeparator, start);
      end = end < 0 ? cell.length() : end;
      String item = Cells.trim(cell.substring(start, end));
      if (!item.isEmpty()) {
        items.add(item);
      }
    }
  }

  private static @Nullable CaseMode caseMode(String rule) {
    if (!rule.isEmpty()) {
      for (CaseMode mode : List.of(CaseMode.ANY, CaseMode.EXACT, CaseMode.SMART)) {
        if (mode.name().equalsIgnoreCase(rule)) {
          return mode;
        }
      }
    }
    return null;
  }
}
