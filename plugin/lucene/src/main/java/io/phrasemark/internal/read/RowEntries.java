package io.phrasemark.internal.read;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.Limits;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a row's entries: its phrase and each of its aliases, with one label, type and case rule.
 */
final class RowEntries {
  static final String DEFAULT_ALIAS_SEPARATOR = "|";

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
    String label = row.cell(columns.label);
    label = label.isEmpty() ? phrases.iterator().next() : label;
    String type = row.cell(columns.type);
    if ((long) (label.length() + type.length()) * phrases.size() > Limits.MAX_EXPANDED_CHARS) {
      sink.reject(
          row.line(), row.text(), "the aliases times the label and type exceed the limit of 16 MB");
      return false;
    }
    type = type.isEmpty() ? Entries.DEFAULT_TYPE : type;
    for (String phrase : phrases) {
      sink.add(row.line(), phrase, label, type, caseMode);
    }
    return true;
  }

  /** Returns the phrase and then its aliases, each once; or nothing if there is no phrase. */
  private Collection<String> phrases(Row row, Columns columns) {
    String cell = row.cell(columns.phrase);
    if (cell.isEmpty() || columns.aliases.isEmpty()) {
      return cell.isEmpty() ? List.of() : List.of(cell);
    }
    Set<String> phrases = new LinkedHashSet<>();
    if (columns.aliases.contains(columns.phrase)) {
      split(cell, phrases);
    } else {
      phrases.add(cell);
    }
    for (int column : columns.aliases) {
      if (column != columns.phrase) {
        split(row.cell(column), phrases);
      }
    }
    return phrases;
  }

  private void split(String cell, Set<String> phrases) {
    for (int start = 0, end; start < cell.length(); start = end + aliasSeparator.length()) {
      end = cell.indexOf(aliasSeparator, start);
      end = end < 0 ? cell.length() : end;
      String alias = Cells.trim(cell.substring(start, end));
      if (!alias.isEmpty()) {
        phrases.add(alias);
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
