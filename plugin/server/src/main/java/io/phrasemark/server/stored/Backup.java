package io.phrasemark.server.stored;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.Entries;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The JSON in which a dictionary is shown, and from which a PUT brings it back whole. */
public final class Backup {
  private Backup() {}

  /** Leaves out the members that have nothing to say, apart from the entries. */
  static Map<String, Object> members(
      List<String> lines,
      List<Map<String, Object>> entities,
      List<String> exclusions,
      Layout layout) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("entries", lines);
    if (!entities.isEmpty()) {
      members.put("entities", entities);
    }
    if (!exclusions.isEmpty()) {
      members.put("exclusions", exclusions);
    }
    if (!layout.equals(Layout.NONE)) {
      members.put("layout", layout.toJson());
    }
    return members;
  }

  /**
   * Returns the body of a PUT that stores some entries, and leaves the exclusions as they are.
   *
   * @param options the reading options for lines that are added later, by their camel-case names
   * @param format the format of such lines, or the empty string for tabs
   * @param header the line that names their columns, or the empty string
   */
  public static Map<String, Object> of(
      Entries entries, Map<String, String> options, String format, String header) {
    if (entries.size() > SizeLimit.MAX_ENTRIES) {
      throw SizeLimit.tooManyEntries();
    }
    Map<String, Object> body =
        of(
            members(
                StoredEntry.all(PhraseDictionary.of(entries)).map(SavedLines::of).toList(),
                entries.entities().data().map(StoredEntity::toJson).toList(),
                List.of(),
                new Layout(options, format, header)));
    body.remove("exclusions");
    return body;
  }

  /** Returns the body of a PUT that brings back all that a GET has shown. It fits every server. */
  public static Map<String, Object> of(Map<?, ?> shown) {
    Map<String, Object> body = new LinkedHashMap<>();
    body.put("format", "tsv");
    body.put("header", false);
    body.put("layout", Objects.requireNonNullElse(shown.get("layout"), Layout.NONE.toJson()));
    for (String member : List.of("entries", "entities", "exclusions")) {
      body.put(member, Bodies.items(shown.get(member)));
    }
    return body;
  }
}
