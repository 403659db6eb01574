package io.phrasemark.solr.dictionaries;

import io.phrasemark.InternalApi;
import io.phrasemark.server.FilterDictionary;
import java.util.List;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.jspecify.annotations.Nullable;

/**
 * Lends the dictionaries that a field type has compiled to highlighters and processors. A request
 * names a field type and never a file, so searching can neither read files nor compile large
 * dictionaries.
 */
@InternalApi
public final class FieldTypeDictionaries {
  private FieldTypeDictionaries() {}

  /**
   * Returns the type's token filters of ours or, if it has none, its char filters.
   *
   * @throws IllegalArgumentException if the schema has no such type with a dictionary
   */
  public static List<FilterDictionary> of(IndexSchema schema, String typeName) {
    List<FilterDictionary> sources = sources(schema.getFieldTypeByName(typeName));
    if (sources.isEmpty()) {
      List<String> valid =
          schema.getFieldTypes().values().stream()
              .filter(type -> !sources(type).isEmpty())
              .map(FieldType::getTypeName)
              .sorted()
              .toList();
      throw new IllegalArgumentException(
          "phrasemark: '%s' is not a field type with a phrasemark filter; those are %s"
              .formatted(typeName, valid));
    }
    return sources;
  }

  /**
   * Returns those of a field's type.
   *
   * @throws IllegalArgumentException if the schema has no such field with a dictionary
   */
  public static List<FilterDictionary> ofField(IndexSchema schema, String field) {
    List<FilterDictionary> sources = sources(schema.getFieldTypeNoEx(field));
    if (sources.isEmpty()) {
      throw new IllegalArgumentException(
          "phrasemark: the schema has no field [%s] with a dictionary".formatted(field));
    }
    return sources;
  }

  private static List<FilterDictionary> sources(@Nullable FieldType type) {
    List<FilterDictionary> all = SchemaChains.dictionaries(type);
    List<FilterDictionary> ofTokens =
        all.stream().filter(FilterDictionary.OfTokens.class::isInstance).toList();
    return ofTokens.isEmpty() ? all : ofTokens;
  }
}
