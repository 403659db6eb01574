package io.phrasemark.server.elastic;

import io.phrasemark.internal.fieldtype.FieldOptions;
import io.phrasemark.internal.options.Options;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a mapping says about a field of our type, apart from its multi-fields and {@code copy_to}.
 *
 * @param parameters as they were given, in an order that every node agrees on
 */
public record FieldDefinition(Map<String, Object> parameters) {
  /** The type's name in a mapping. */
  public static final String TYPE = "phrasemark";

  /** The server reads these for a field of any type. */
  private static final Set<String> GENERAL =
      Set.of("type", "fields", "copy_to", "synthetic_source_keep");

  private static final Set<String> UPDATEABLE =
      Set.of("search_analyzer", "search_quote_analyzer", "meta");

  /** These mean what they mean for a text field. */
  private static final Set<String> OF_TEXT =
      Set.of(
          "analyzer",
          "search_analyzer",
          "search_quote_analyzer",
          "meta",
          "index",
          "index_options",
          "norms",
          "position_increment_gap",
          "similarity",
          "store",
          "term_vector");

  private static final Set<String> ONLY_OF_TEXT =
      Set.of(
          "index_phrases",
          "index_prefixes",
          "fielddata",
          "fielddata_frequency_filter",
          "eager_global_ordinals");

  /** The names of all parameters, those that are refused with advice included. */
  public static final List<String> NAMES =
      Stream.of(
              FieldOptions.names(Options.snakeCase(Map.of())),
              OF_TEXT,
              ONLY_OF_TEXT,
              List.of("attributes"))
          .flatMap(Collection::stream)
          .distinct()
          .sorted()
          .toList();

  /** Copies a field's part of a mapping. */
  public static FieldDefinition of(Map<?, ?> node) {
    Map<String, Object> own = sorted(node);
    own.keySet().removeAll(GENERAL);
    return new FieldDefinition(own);
  }

  /** Takes the definition out of a field's part of a mapping, and leaves the rest to the server. */
  public static FieldDefinition takeFrom(Map<String, Object> node) {
    FieldDefinition definition = of(node);
    node.keySet().retainAll(GENERAL);
    return definition;
  }

  private static Map<String, Object> sorted(Map<?, ?> node) {
    Map<String, Object> copy = new TreeMap<>();
    node.forEach(
        (key, value) -> {
          if (value != null) {
            copy.put(key.toString(), value instanceof Map<?, ?> inner ? sorted(inner) : value);
          }
        });
    return copy;
  }

  /**
   * Returns the fields of our type by their names, with those of dynamic templates.
   *
   * @param mappings of two that define one field, the later counts
   */
  public static Map<String, FieldDefinition> allIn(List<? extends Map<?, ?>> mappings) {
    Map<String, FieldDefinition> found = new TreeMap<>();
    for (Map<?, ?> mapping : mappings) {
      Map<?, ?> root = mapping.get("_doc") instanceof Map<?, ?> typed ? typed : mapping;
      collect("", root, found);
      if (root.get("dynamic_templates") instanceof List<?> templates) {
        for (Object named : templates) {
          members(named)
              .forEach(
                  (name, template) ->
                      collect(
                          "dynamic template " + name,
                          members(members(template).get("mapping")),
                          found));
        }
      }
    }
    return found;
  }

  private static void collect(String name, Map<?, ?> node, Map<String, FieldDefinition> found) {
    if (TYPE.equals(node.get("type"))) {
      found.put(name, of(node));
    } else {
      found.remove(name);
    }
    for (String children : List.of("properties", "fields")) {
      members(node.get(children))
          .forEach(
              (child, its) ->
                  collect((name.isEmpty() ? "" : name + ".") + child, members(its), found));
    }
  }

  private static Map<?, ?> members(@Nullable Object node) {
    return node instanceof Map<?, ?> object ? object : Map.of();
  }

  /** Returns a new mapping of the text field that has the same words. */
  public Map<String, Object> asTextField() {
    Map<String, Object> text = new HashMap<>(parameters);
    text.keySet().retainAll(OF_TEXT);
    text.put("type", "text");
    text.putIfAbsent("store", false);
    return text;
  }

  /** Returns a parameter's single value, or null if it is not given. */
  public @Nullable String text(String name) {
    List<String> items = JsonOptions.items(name, parameters.get(name));
    return items.isEmpty() ? null : items.get(0);
  }

  /** Returns a parameter's single value. */
  public String text(String name, String fallback) {
    return Objects.requireNonNullElse(text(name), fallback);
  }

  /** Returns the stored dictionary that the field uses, or null. */
  public @Nullable String storedName() {
    return text("stored_dictionary");
  }

  /** Returns whether a dynamic template has left something for the server to fill in. */
  public boolean hasPlaceholders() {
    return parameters.toString().contains("{name}")
        || parameters.toString().contains("{dynamic_type}");
  }

  /** Returns the parameters that shape the index, and so can never change. */
  public Map<String, Object> fixed() {
    Map<String, Object> fixed = new TreeMap<>(parameters);
    fixed.keySet().removeAll(UPDATEABLE);
    return fixed;
  }

  /** Reads the options that are ours. */
  public FieldOptions options() {
    Map<String, Object> own = new HashMap<>(parameters);
    own.keySet().removeAll(OF_TEXT);
    own.remove("attributes");
    Options options = JsonOptions.of(own);
    own.keySet().retainAll(ONLY_OF_TEXT);
    if (!own.isEmpty()) {
      throw options.error(
          "this type has no " + own.keySet() + "; give that to a multi-field of type text");
    }
    if (text("index", "true").equals("false")) {
      throw options.error("index must be true, since tags that are not indexed find nothing");
    }
    // Lists them among the valid options.
    OF_TEXT.forEach(options::text);
    options.text("attributes");
    return FieldOptions.read(options);
  }

  /** Returns the attributes that get a sub-field. */
  List<String> attributes(FieldOptions options) {
    return parameters.containsKey("attributes")
        ? JsonOptions.items("attributes", parameters.get("attributes"))
        : List.copyOf(options.attributes());
  }
}
