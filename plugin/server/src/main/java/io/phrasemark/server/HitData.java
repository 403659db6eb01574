package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.internal.field.Budget;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Hits in the one form that all servers return them in. */
@InternalApi
public final class HitData {
  /** The JSON of a field that there was no time to search. */
  public static final String NOT_SEARCHED = "{\"hits\":[],\"truncated\":true}";

  /** A map of seven members with its boxed numbers, and the headers of its strings. */
  private static final int BYTES_PER_MAP = 512;

  /** A growing builder holds up to two bytes a character, twice over while it is copied. */
  private static final int BYTES_PER_JSON_CHAR = 4;

  private HitData() {}

  /** Returns about how much memory a hit's {@link #map} will take. */
  public static long bytesOfMap(Hit hit) {
    return BYTES_PER_MAP + Character.BYTES * chars(hit);
  }

  /** Returns the length of a hit's text, label and type. */
  static long chars(Hit hit) {
    return (long) hit.end() - hit.start() + hit.label().length() + hit.type().length();
  }

  /** Returns a hit's members as a mutable map, beginning with its field if that is asked for. */
  public static Map<String, Object> map(List<String> values, Hit hit, boolean withField) {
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
    return map;
  }

  /** Returns a JSON object with the members {@code hits} and {@code truncated}. */
  public static String json(FieldHits field, Budget budget) {
    StringBuilder out = new StringBuilder("{\"hits\":[");
    String separator = "";
    for (Hit hit : field.hits()) {
      budget.checkTime();
      String object = json(map(field.values(), hit, false));
      budget.reserve(BYTES_PER_JSON_CHAR * (object.length() + 1L));
      out.append(separator).append(object);
      separator = ",";
    }
    return out.append("],\"truncated\":").append(field.truncated()).append('}').toString();
  }

  /** Returns a hit's {@link #map} as a JSON object. */
  public static String json(Map<String, Object> hit) {
    StringJoiner members = new StringJoiner(",", "{", "}");
    hit.forEach(
        (name, value) ->
            members.add(quote(name) + ":" + (value instanceof String text ? quote(text) : value)));
    return members.toString();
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
