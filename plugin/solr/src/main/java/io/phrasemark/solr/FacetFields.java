package io.phrasemark.solr;

import io.phrasemark.internal.fieldtype.TaggedValue;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexableField;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;

/**
 * The sub-fields of a {@link PhrasemarkField}. They are dynamic fields of the form {@code
 * *___labels}, which Solr leaves out when it saves the schema.
 */
final class FacetFields {
  /** An atomic update would keep the old values if they were stored, or read from doc values. */
  private static final class Keywords extends StrField {
    Keywords(IndexSchema schema) {
      typeName = "phrasemarkFacet";
      setArgs(
          schema,
          new HashMap<>(
              Map.of(
                  "multiValued",
                  "true",
                  "docValues",
                  "true",
                  "stored",
                  "false",
                  "useDocValuesAsStored",
                  "false",
                  "omitNorms",
                  "true",
                  "omitTermFreqAndPositions",
                  "true")));
    }
  }

  /** A value's two fields, and what the index writer makes of them. */
  private static final int BYTES_PER_VALUE = 256;

  /** A character as UTF-8 in a field, and in the writer's terms and doc values. */
  private static final int BYTES_PER_CHAR = 8;

  private final FieldType type;
  private final Map<String, Function<TaggedValue, Collection<String>>> bySuffix =
      new LinkedHashMap<>();

  FacetFields(IndexSchema schema, Collection<String> attributes) {
    type = new Keywords(schema);
    add("labels", value -> value.facets().labels());
    add("names", value -> value.facets().names());
    add("types", value -> value.facets().types());
    add("within", value -> value.facets().within());
    for (String attribute : attributes) {
      add(attribute, value -> value.facets().attributes().getOrDefault(attribute, Set.of()));
    }
  }

  private void add(String name, Function<TaggedValue, Collection<String>> values) {
    if (name.contains("*") || bySuffix.put(FieldType.POLY_FIELD_SEPARATOR + name, values) != null) {
      throw new IllegalArgumentException(
          "phrasemark: the attribute [%s] cannot name a sub-field; list the others in attributes"
              .formatted(name));
    }
  }

  /** Adds the sub-fields to a schema, and refuses it if another field would take their place. */
  void register(IndexSchema schema, FieldType owner) {
    bySuffix
        .keySet()
        .forEach(suffix -> schema.registerDynamicFields(new SchemaField("*" + suffix, type)));
    Stream.concat(
            schema.getFields().values().stream(), Stream.of(schema.getDynamicFieldPrototypes()))
        .filter(field -> owner.equals(field.getType()))
        .forEach(
            field ->
                bySuffix.keySet().forEach(suffix -> requireFree(schema, field.getName(), suffix)));
  }

  /** Of the dynamic fields that match a name, Solr takes the one with the longest pattern. */
  private static void requireFree(IndexSchema schema, String field, String suffix) {
    String name = field.replace('*', 'x') + suffix;
    if (!(schema.getFieldTypeNoEx(name) instanceof Keywords)) {
      throw new IllegalArgumentException(
          "phrasemark: the sub-field [%s] would be hidden by the schema's [%s]; rename one of them"
              .formatted(
                  field + suffix,
                  schema.hasExplicitField(name) && !schema.isDynamicField(name)
                      ? name
                      : schema.getDynamicPattern(name)));
    }
  }

  /** Adds the terms and doc values that one value of a field gives. */
  void addTo(
      List<IndexableField> document, String field, TaggedValue tagged, LongConsumer onGrowth) {
    bySuffix.forEach(
        (suffix, values) -> {
          SchemaField subField = new SchemaField(field + suffix, type);
          for (String value : values.apply(tagged)) {
            onGrowth.accept(BYTES_PER_VALUE + (long) BYTES_PER_CHAR * value.length());
            document.addAll(subField.createFields(value));
          }
        });
  }
}
