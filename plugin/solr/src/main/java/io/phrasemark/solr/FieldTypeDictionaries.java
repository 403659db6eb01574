package io.phrasemark.solr;

import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.match.Overlaps;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.solr.dictionaries.SchemaChains;
import java.util.List;
import java.util.Objects;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.jspecify.annotations.Nullable;

/**
 * Lends the dictionaries that a field type has compiled to a highlighter. A request names a field
 * type and never a file, so searching can neither read files nor compile large dictionaries.
 */
final class FieldTypeDictionaries {
  private FieldTypeDictionaries() {}

  /**
   * Adds the dictionaries of the type's token filters or, if it has none, of its char filters.
   *
   * @param overlaps the policy, or null for each filter's own
   * @throws IllegalArgumentException if the schema has no such type with a dictionary
   */
  static void addTo(
      PhrasemarkHighlighter.Builder highlighter,
      IndexSchema schema,
      String typeName,
      @Nullable Overlaps overlaps) {
    for (FilterDictionary filter : sources(schema, typeName)) {
      filter.addTo(highlighter, Objects.requireNonNullElse(overlaps, filter.overlaps()));
    }
  }

  /** Fails as {@link #addTo} would, but lets a stored dictionary be missing for now. */
  static void check(IndexSchema schema, String typeName) {
    sources(schema, typeName);
  }

  private static List<FilterDictionary> sources(IndexSchema schema, String typeName) {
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

  private static List<FilterDictionary> sources(@Nullable FieldType type) {
    List<FilterDictionary> all = SchemaChains.dictionaries(type);
    List<FilterDictionary> ofTokens =
        all.stream().filter(FilterDictionary.OfTokens.class::isInstance).toList();
    return ofTokens.isEmpty() ? all : ofTokens;
  }
}
