package io.phrasemark.solr;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.server.EntityTargets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.schema.IndexSchema;

/** The fields that the update processor reads, and those that it writes. */
final class EntityFields {
  private final List<String> sources;
  private final EntityTargets targets;

  EntityFields(Options options) {
    sources = options.list("field");
    targets = new EntityTargets(options, EntityTargets.HitForm.JSON);
  }

  void validate(Options options, IndexSchema schema) {
    if (sources.isEmpty() || targets.fields().isEmpty()) {
      throw options.error(
          "set field, and at least one of labelsField, typesField and hitsField, or of namesField, withinField and attributeFields");
    }
    Set<String> taken = new HashSet<>();
    for (String source : sources) {
      // A dynamic field such as *_t would accept these as a name that no document has.
      if (source.chars().anyMatch(c -> c == '*' || Character.isWhitespace(c))
          && !schema.getFields().containsKey(source)) {
        throw options.badValue("field", source, "name each field in full, with commas between");
      }
      if (schema.getFieldOrNull(source) == null) {
        throw options.badValue("field", source, "the schema has no such field");
      }
      if (!taken.add(source)) {
        throw options.badValue("field", source, "it is named twice");
      }
    }
    targets
        .fields()
        .forEach(
            named -> {
              String option = named.getKey();
              String target = named.getValue();
              if (target.contains(",")) {
                throw options.badValue(option, target, "it takes one field");
              }
              if (!taken.add(target)) {
                throw options.badValue(option, target, "it needs a field of its own");
              }
              if (schema.getFieldOrNull(target) == null) {
                throw options.badValue(option, target, "the schema has no such field");
              }
            });
  }

  List<String> sources() {
    return sources;
  }

  /** Unless appending, replaces what the targets hold, which may be about an earlier text. */
  void write(SolrInputDocument document, Map<String, List<EntryFinder>> finders, Budget budget) {
    List<EntityTargets.Source> read = new ArrayList<>();
    finders.forEach(
        (source, own) -> read.add(new EntityTargets.Source(source, values(document, source), own)));
    targets
        .fill(read, target -> values(document, target), budget)
        .forEach(
            (target, values) -> {
              document.removeField(target);
              values.forEach(value -> document.addField(target, value));
            });
  }

  /** Solr does not store nulls, so they must not count in a hit's value index. */
  private static List<String> values(SolrInputDocument document, String field) {
    Collection<Object> given = document.getFieldValues(field);
    return given == null
        ? List.of()
        : given.stream().filter(Objects::nonNull).map(Object::toString).toList();
  }
}
