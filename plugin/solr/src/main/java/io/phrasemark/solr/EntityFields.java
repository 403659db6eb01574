package io.phrasemark.solr;

import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.Options;
import io.phrasemark.server.Entities;
import io.phrasemark.server.HitData;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.schema.IndexSchema;

/** The field that the update processor reads, and those that it writes. */
final class EntityFields {
  static final String MAX_HITS = "maxHits";

  private record Target(String field, Function<Entities, List<String>> values) {}

  private final String source;
  private final Map<String, Target> targetsByOption = new LinkedHashMap<>();

  EntityFields(Options options) {
    source = options.text("field", "");
    addTarget(options, "labelsField", Entities::labels);
    addTarget(options, "typesField", Entities::types);
    addTarget(options, "hitsField", found -> found.hits().stream().map(HitData::json).toList());
  }

  private void addTarget(Options options, String option, Function<Entities, List<String>> values) {
    String field = options.text(option);
    if (field != null) {
      targetsByOption.put(option, new Target(field, values));
    }
  }

  void validate(Options options, IndexSchema schema) {
    if (source.isEmpty() || targetsByOption.isEmpty()) {
      throw options.error("set field, and at least one of labelsField, typesField and hitsField");
    }
    if (schema.getFieldOrNull(source) == null) {
      throw options.badValue("field", source, "the schema has no such field");
    }
    Set<String> taken = new HashSet<>(Set.of(source));
    targetsByOption.forEach(
        (option, target) -> {
          if (!taken.add(target.field())) {
            throw options.badValue(option, target.field(), "it needs a field of its own");
          }
          if (schema.getFieldOrNull(target.field()) == null) {
            throw options.badValue(option, target.field(), "the schema has no such field");
          }
        });
  }

  String source() {
    return source;
  }

  /** Replaces what the targets hold: after an atomic update, that is about the former text. */
  void write(SolrInputDocument document, PhrasemarkHighlighter finder) {
    Collection<Object> given = document.getFieldValues(source);
    // Solr does not store nulls, so they must not count in a hit's value index.
    List<String> values =
        given == null
            ? List.of()
            : given.stream().filter(Objects::nonNull).map(Object::toString).toList();
    Entities found = new Entities(finder.hits(source, values), MAX_HITS);
    for (Target target : targetsByOption.values()) {
      document.removeField(target.field());
      target.values().apply(found).forEach(value -> document.addField(target.field(), value));
    }
  }
}
