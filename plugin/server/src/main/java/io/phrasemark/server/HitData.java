package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Hits in the one form that all servers return them in. */
@InternalApi
public final class HitData {
  private HitData() {}

  /**
   * Returns a mutable map for each hit: {@code value} (the index of the field's value), {@code
   * start}, {@code end}, {@code text}, {@code label}, {@code type} and, if the clause has a name,
   * {@code clause}.
   */
  public static List<Map<String, Object>> maps(FieldHits field) {
    List<Map<String, Object>> maps = new ArrayList<>();
    for (Hit hit : field.hits()) {
      Map<String, Object> map = new LinkedHashMap<>();
      map.put("value", hit.valueIndex());
      map.put("start", hit.start());
      map.put("end", hit.end());
      map.put("text", field.values().get(hit.valueIndex()).substring(hit.start(), hit.end()));
      map.put("label", hit.label());
      map.put("type", hit.type());
      String clause = hit.name();
      if (clause != null) {
        map.put("clause", clause);
      }
      maps.add(map);
    }
    return maps;
  }

  /** Returns a JSON object with the members {@code hits} and {@code truncated}. */
  public static String json(FieldHits field) {
    StringJoiner hits =
        new StringJoiner(",", "{\"hits\":[", "],\"truncated\":" + field.truncated() + "}");
    maps(field).forEach(hit -> hits.add(json(hit)));
    return hits.toString();
  }

  /** Returns one of the {@link #maps} as a JSON object. */
  public static String json(Map<String, Object> hit) {
    StringJoiner members = new StringJoiner(",", "{", "}");
    hit.forEach(
        (name, value) ->
            members.add(quote(name) + ":" + (value instanceof String text ? quote(text) : value)));
    return members.toString();
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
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
