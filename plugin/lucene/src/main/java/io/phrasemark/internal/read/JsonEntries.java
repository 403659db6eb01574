package io.phrasemark.internal.read;

import io.phrasemark.internal.decode.UnreadableTextException;
import io.phrasemark.internal.entries.Limits;
import io.phrasemark.internal.json.JsonItems;
import io.phrasemark.internal.json.JsonOutline;
import io.phrasemark.internal.json.SpacyPatterns;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads JSON as a table, a list of phrases, a map from labels to phrases, or spaCy's patterns. */
final class JsonEntries {
  private static final String PATTERN = "pattern";

  private final JsonOutline outline;
  private final List<String> keys;
  private final ColumnOptions options;
  private final EntrySink sink;

  JsonEntries(JsonOutline outline, ColumnOptions options, EntrySink sink) {
    this.outline = outline;
    this.keys = outline.keys();
    this.options = options;
    this.sink = sink;
  }

  void read(Reader text) throws IOException {
    boolean namesPhrase = keys.stream().anyMatch(Headers::isPhrase);
    boolean patterns = keys.contains(PATTERN) && keys.contains(Headers.LABEL) && !namesPhrase;
    // A lone object is a table's only row if it has nothing but our columns.
    boolean row =
        (patterns || namesPhrase) && keys.stream().map(Headers::name).allMatch(Headers::isFamiliar);
    if (outline.isOneObject() && !options.hasColumns() && !row) {
      sink.decision(0, "", "read as json, a map from labels to phrases");
      if (!outline.hasList() && !keys.isEmpty()) {
        sink.doubt(
            0,
            keys.get(0),
            "each key was read as a label, and its value as the phrase; to confirm, write the values as lists");
      }
      JsonItems.forEachMember(text, (line, member) -> readMember(line, (Map.Entry<?, ?>) member));
    } else if (patterns && !options.hasColumns()) {
      sink.decision(0, "", "read as json, with spaCy's patterns");
      JsonItems.forEach(text, this::readPattern);
    } else if (keys.isEmpty() && !options.hasColumns()) {
      sink.decision(0, "", "read as json, a list of phrases");
      JsonItems.forEach(text, this::readPhrase);
    } else {
      readTable(text);
    }
  }

  private void readMember(int line, Map.Entry<?, ?> member) throws UnreadableTextException {
    String label = Cells.clean((String) member.getKey());
    List<String> phrases = cells(member.getValue());
    if (phrases == null) {
      sink.reject(line, label, "a label's value must be a phrase or a list of phrases");
    } else if ((long) label.length() * phrases.size() > Limits.MAX_EXPANDED_CHARS) {
      sink.reject(line, label, "the phrases times the label exceed the limit of 16 MB");
    } else {
      for (String phrase : phrases) {
        sink.add(line, phrase, label);
      }
    }
  }

  private void readPhrase(int line, Object item) throws UnreadableTextException {
    if (item instanceof String phrase) {
      sink.add(line, Cells.clean(phrase), Cells.clean(phrase));
    } else {
      sink.reject(line, item.toString(), "the item is neither a phrase nor an object with keys");
    }
  }

  private void readPattern(int line, Object item) throws UnreadableTextException {
    Map<?, ?> rule = item instanceof Map<?, ?> members ? members : Map.of();
    String phrase = SpacyPatterns.phrase(rule.get(PATTERN));
    if (phrase == null || !(rule.get(Headers.LABEL) instanceof String label) || label.isBlank()) {
      sink.reject(
          line,
          item.toString(),
          "a pattern needs a label, and must be a string or tokens with only LOWER, TEXT or ORTH");
    } else if (rule.get("id") instanceof String id && !id.isBlank()) {
      sink.add(line, Cells.clean(phrase), Cells.clean(id), Cells.clean(label), null);
    } else {
      sink.add(line, Cells.clean(phrase), Cells.clean(label));
    }
  }

  private void readTable(Reader text) throws IOException {
    if (outline.overflows()) {
      throw new UnreadableTextException(
          "the objects exceed the limit of 1,000 different keys, or of 1,000 characters for one");
    }
    Columns columns = new Columns(options, new Row(0, "", keys), sink);
    if (columns.areByOrder() && keys.size() > 1) {
      throw new UnreadableTextException(
          sink.spell(
              "no key is named phrase; choose {phraseColumn} and {labelColumn} among %s",
              Headers.list(keys)));
    }
    sink.decision(0, "", "read as json; " + columns.describe(keys.size()));
    RowEntries entries = new RowEntries(options, sink);
    int[] used = IntStream.range(0, keys.size()).filter(columns::isRead).toArray();
    JsonItems.forEach(
        text,
        (line, item) -> {
          if (item instanceof Map<?, ?> members) {
            Row row = row(line, members, used);
            if (row != null) {
              entries.add(row, columns);
            }
          } else {
            readPhrase(line, item);
          }
        });
  }

  /** Returns an object's values in the columns that are read, or null if it was rejected. */
  private @Nullable Row row(int line, Map<?, ?> members, int[] used) {
    List<String> cells = new ArrayList<>(Collections.nCopies(keys.size(), ""));
    Map<Integer, List<String>> lists = new HashMap<>();
    StringJoiner text = new StringJoiner(", ");
    for (int column : used) {
      Object value = Objects.requireNonNullElse(members.get(keys.get(column)), "");
      List<String> values = cells(value);
      if (values == null) {
        sink.reject(
            line,
            members.toString(),
            "the value of "
                + Cells.shown(keys.get(column))
                + " must be text, a number or a list of those");
        return null;
      }
      cells.set(column, String.join(RowEntries.DEFAULT_ALIAS_SEPARATOR, values));
      text.add(cells.get(column));
      if (value instanceof List) {
        lists.put(column, values);
      }
    }
    return new Row(line, text.toString(), cells, cells.size(), lists);
  }

  /** Returns a value's cells that are not empty, or null if it nests any deeper than a list. */
  private static @Nullable List<String> cells(Object value) {
    List<String> cells = new ArrayList<>();
    for (Object element : value instanceof List<?> list ? list : List.of(value)) {
      if (!(element instanceof String cell)) {
        return null;
      }
      if (!Cells.isBlank(cell)) {
        cells.add(Cells.clean(cell));
      }
    }
    return cells;
  }
}
