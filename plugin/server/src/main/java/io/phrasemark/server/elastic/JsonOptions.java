package io.phrasemark.server.elastic;

import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.read.ReadingOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns options whose values came as JSON into the text that the library's parser takes. */
final class JsonOptions {
  private static final Set<String> LINES =
      names(Set.of(Rule.Shape.LINES), "entries", "mappings", "patterns");
  private static final Set<String> LISTS =
      Stream.concat(
              names(
                  Set.of(Rule.Shape.LIST, Rule.Shape.FILES),
                  "dictionary",
                  "mappings_path",
                  "attribute_fields")
                  .stream(),
              Arrays.stream(ReadingOption.values())
                  .filter(ReadingOption::isList)
                  .map(option -> Options.snakeCase(Map.of()).spell(option.key)))
          .collect(Collectors.toUnmodifiableSet());

  private JsonOptions() {}

  private static Set<String> names(Set<Rule.Shape> shapes, String... others) {
    Options json = Options.snakeCase(Map.of());
    Stream<String> rules =
        Rule.all().stream()
            .filter(rule -> shapes.contains(rule.shape()))
            .map(rule -> json.spell(rule.name()));
    return Stream.concat(rules, Stream.of(others)).collect(Collectors.toUnmodifiableSet());
  }

  /** Converts a filter's settings, less those that are the server's. */
  static Options ofFilter(Map<String, ?> settings) {
    Map<String, Object> own = new HashMap<>(settings);
    own.keySet().removeIf(key -> key.equals("type") || key.startsWith("index."));
    return of(own);
  }

  /** Converts options. Null and the empty array stand for an option that is not given. */
  static Options of(Map<String, ?> json) {
    Map<String, String> texts = new HashMap<>();
    json.forEach(
        (name, value) -> {
          List<String> items = items(name, value);
          if (items.size() == 1) {
            // A single value of a list option may itself be a list, separated by commas.
            texts.put(name, items.get(0));
          } else if (!items.isEmpty()) {
            texts.put(name, join(name, items));
          }
        });
    return Options.snakeCase(texts);
  }

  /** Returns an array's items, or a single value as the only item. */
  static List<String> items(String name, @Nullable Object value) {
    if (value == null) {
      return List.of();
    }
    List<?> items = value instanceof List<?> list ? list : List.of(value);
    if (items.stream()
        .anyMatch(item -> item == null || item instanceof Map || item instanceof List)) {
      throw new IllegalArgumentException(
          "phrasemark: " + name + " takes text, not objects, nulls or nested arrays");
    }
    return items.stream().map(Object::toString).toList();
  }

  private static String join(String name, List<String> items) {
    if (LINES.contains(name)) {
      return String.join("\n", items);
    }
    if (LISTS.contains(name)) {
      return items.stream().map(item -> item.replace(",", "\\,")).collect(Collectors.joining(","));
    }
    throw new IllegalArgumentException(
        "phrasemark: an array is given for " + name + ", which is unknown or takes one value");
  }
}
