package io.phrasemark.server.stored;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes values of a known shape out of a request's JSON. Null stands for none. */
final class Bodies {
  private Bodies() {}

  /** Returns an array's items, or a single value as the only item. */
  static List<?> items(@Nullable Object value) {
    return value == null ? List.of() : value instanceof List<?> list ? list : List.of(value);
  }

  static List<String> texts(String key, @Nullable Object value) {
    if (items(value).stream()
        .anyMatch(item -> item == null || item instanceof Map || item instanceof List)) {
      throw new IllegalArgumentException(key + " takes text, not objects, nulls or nested arrays");
    }
    return items(value).stream().map(Object::toString).toList();
  }

  static String text(String key, @Nullable Object value) {
    if (value instanceof Map || value instanceof List) {
      throw new IllegalArgumentException(key + " takes text, not an object or an array");
    }
    return value == null ? "" : value.toString();
  }

  static Map<String, String> textsByName(String key, @Nullable Object value) {
    Map<String, String> texts = new LinkedHashMap<>();
    if (value instanceof Map<?, ?> members) {
      members.forEach((name, text) -> texts.put(name.toString(), text("each of " + key, text)));
    } else if (value != null) {
      throw new IllegalArgumentException(key + " takes an object");
    }
    return texts;
  }

  /** Returns what a value takes in the heap, at most. */
  static long ramBytesUsed(@Nullable Object value) {
    if (value instanceof Map<?, ?> members) {
      return ramBytesUsed(members.keySet()) + ramBytesUsed(members.values());
    }
    return ChangeRequest.BYTES_PER_TEXT
        + (value instanceof Collection<?> items
            ? items.stream().mapToLong(Bodies::ramBytesUsed).sum()
            : value instanceof String text ? (long) Character.BYTES * text.length() : 0);
  }
}
