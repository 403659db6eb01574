package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.field.Budget;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Hits in the one form that all servers return them in. */
@InternalApi
public final class HitData {
  /** The JSON of a field that there was no time to search. */
  public static final String NOT_SEARCHED = "{\"hits\":[],\"truncated\":true}";

  /** A map of seven members with its boxed numbers, and the headers of its strings. */
  private static final int BYTES_PER_MAP = 512;

  /** A growing builder holds up to two bytes a character, twice over while it is copied. */
  private static final int BYTES_PER_JSON_CHAR = 4;

  /** A string or a container of an entity, with its place in a list or a map. */
  static final int BYTES_PER_PART = 80;

  private final FieldHits field;
  private final boolean withEntities;
  private final Budget budget;

  private HitData(FieldHits field, boolean withEntities, Budget budget) {
    this.field = field;
    this.withEntities = withEntities;
    this.budget = budget;
  }

  /** Takes a field's hits. With entities, a dictionary's hits gain name, broader and attributes. */
  public static HitData of(FieldHits field, boolean withEntities, Budget budget) {
    return new HitData(field, withEntities, budget);
  }

  /** Returns about how much memory {@link #maps} will take. */
  public long bytesOfMaps() {
    long bytes = 0;
    for (Hit hit : field.hits()) {
      bytes += BYTES_PER_MAP + Character.BYTES * chars(hit);
      HitEntity entity = entity(hit);
      if (entity != null) {
        budget.checkTime();
        bytes += (long) BYTES_PER_PART * entity.parts() + Character.BYTES * entity.chars();
      }
    }
    return bytes;
  }

  /** Returns each hit's members. */
  public List<Map<String, Object>> maps() {
    return field.hits().stream().map(hit -> map(field.values(), hit, false, entity(hit))).toList();
  }

  private @Nullable HitEntity entity(Hit hit) {
    Entries dictionary = withEntities ? field.dictionary(hit) : null;
    return dictionary == null ? null : HitEntity.of(dictionary, hit.ordinal());
  }

  /** Returns the length of a hit's text, label and type. */
  static long chars(Hit hit) {
    return (long) hit.end() - hit.start() + hit.label().length() + hit.type().length();
  }

  /** Returns a hit's members as a mutable map, beginning with its field if that is asked for. */
  static Map<String, Object> map(
      List<String> values, Hit hit, boolean withField, @Nullable HitEntity entity) {
    Map<String, Object> map = new LinkedHashMap<>();
    if (withField) {
      map.put("field", hit.field());
    }
    map.put("value", hit.valueIndex());
    map.put("start", hit.start());
    map.put("end", hit.end());
    map.put("text", values.get(hit.valueIndex()).substring(hit.start(), hit.end()));
    map.put("label", hit.label());
    map.put("type", hit.type());
    String clause = hit.name();
    if (clause != null) {
      map.put("clause", clause);
    }
    if (entity != null) {
      entity.addTo(map);
    }
    return map;
  }

  /** Returns a JSON object with the members {@code hits} and {@code truncated}. */
  public String json() {
    StringBuilder out = new StringBuilder("{\"hits\":[");
    String separator = "";
    for (Hit hit : field.hits()) {
      budget.checkTime();
      HitEntity entity = entity(hit);
      long chars = chars(hit) + (entity == null ? 0 : entity.chars());
      budget.reserve(BYTES_PER_JSON_CHAR * chars);
      String object = json(map(field.values(), hit, false, entity));
      budget.reserve(BYTES_PER_JSON_CHAR * (object.length() + 1L - chars));
      out.append(separator).append(object);
      separator = ",";
    }
    return out.append("],\"truncated\":").append(field.truncated()).append('}').toString();
  }

  /** Returns maps, lists, strings and numbers as JSON. */
  public static String json(Object value) {
    if (value instanceof Map<?, ?> map) {
      StringJoiner members = new StringJoiner(",", "{", "}");
      map.forEach((name, member) -> members.add(json(name) + ":" + json(member)));
      return members.toString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(HitData::json).collect(Collectors.joining(",", "[", "]"));
    }
    return value instanceof String text ? quote(text) : value.toString();
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    int next = 0;
    while (next < text.length()) {
      int c = text.codePointAt(next);
      next += Character.charCount(c);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append((char) c);
      } else if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
        // Half a surrogate pair would not survive the response's UTF-8.
        quoted.append("\\u").append(HexFormat.of().toHexDigits((char) c));
      } else {
        quoted.appendCodePoint(c);
      }
    }
    return quoted.append('"').toString();
  }
}
