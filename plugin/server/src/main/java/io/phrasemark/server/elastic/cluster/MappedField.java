package io.phrasemark.server.elastic.cluster;

import io.phrasemark.server.elastic.FieldDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A field of an index's mapping, as far as retagging needs it.
 *
 * @param source the field of the document that it takes its text from; its own name unless it is a
 *     multi-field
 * @param analyzer its index analyzer's name, or null unless its type has one
 * @param searchable whether its terms can be searched, as they were indexed
 * @param nestedPaths the nested objects that it lies in, outermost first
 * @param tagged null unless it is of our type
 */
public record MappedField(
    String name,
    String source,
    @Nullable String analyzer,
    boolean searchable,
    List<String> nestedPaths,
    @Nullable FieldDefinition tagged) {
  private static final Set<String> OBJECTS = Set.of("object", "nested", "passthrough");
  private static final Set<String> PLAIN_TEXT =
      Set.of("text", "match_only_text", FieldDefinition.TYPE);
  private static final Set<String> OTHER_TEXT =
      Set.of("search_as_you_type", "annotated_text", "completion", "token_count");

  /** Returns the fields of a mapping, multi-fields included. */
  public static List<MappedField> allOf(Map<String, ?> mapping) {
    List<MappedField> fields = new ArrayList<>();
    collect(mapping.get("properties"), "", null, List.of(), fields);
    return fields;
  }

  private MappedField unsearchable() {
    return new MappedField(name, source, analyzer, false, nestedPaths, tagged);
  }

  private static void collect(
      @Nullable Object byName,
      String prefix,
      @Nullable String source,
      List<String> nestedPaths,
      List<MappedField> fields) {
    if (!(byName instanceof Map<?, ?> definitions)) {
      return;
    }
    for (Map.Entry<?, ?> entry : definitions.entrySet()) {
      Map<?, ?> definition = (Map<?, ?>) entry.getValue();
      String name = prefix + entry.getKey();
      String type = Objects.toString(definition.get("type"), "object");
      if (type.equals("object") || definition.containsKey("properties")) {
        List<String> paths =
            type.equals("nested")
                ? Stream.concat(nestedPaths.stream(), Stream.of(name)).toList()
                : nestedPaths;
        int first = fields.size();
        collect(definition.get("properties"), name + ".", null, paths, fields);
        if (!OBJECTS.contains(type)) {
          // Nothing says under which names, or in which documents, such fields are indexed.
          fields.subList(first, fields.size()).replaceAll(MappedField::unsearchable);
        }
        continue;
      }
      boolean analysed =
          PLAIN_TEXT.contains(type)
              || OTHER_TEXT.contains(type)
              || definition.containsKey("analyzer");
      String from = Objects.requireNonNullElse(source, name);
      fields.add(
          new MappedField(
              name,
              from,
              analysed ? Objects.toString(definition.get("analyzer"), "default") : null,
              PLAIN_TEXT.contains(type) && !"false".equals(String.valueOf(definition.get("index"))),
              nestedPaths,
              type.equals(FieldDefinition.TYPE) ? FieldDefinition.of(definition) : null));
      collect(definition.get("fields"), name + ".", from, nestedPaths, fields);
    }
  }
}
