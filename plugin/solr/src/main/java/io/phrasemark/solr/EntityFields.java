package io.phrasemark.solr;

import io.phrasemark.highlight.FieldHits;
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

/** The fields that the update processor reads, and those that it writes. */
final class EntityFields {
  static final String MAX_HITS = "maxHits";

  private record Target(String field, Function<Entities, List<String>> values) {}

  private final List<String> sources;
  private final boolean append;
  private final Map<String, Target> targetsByOption = new LinkedHashMap<>();

  EntityFields(Options options) {
    sources = options.list("field");
    append = options.flag("append", false);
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
    if (sources.isEmpty() || targetsByOption.isEmpty()) {
      throw options.error("set field, and at least one of labelsField, typesField and hitsField");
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
    targetsByOption.forEach(
        (option, target) -> {
          if (target.field().contains(",")) {
            throw options.badValue(option, target.field(), "it takes one field");
          }
          if (!taken.add(target.field())) {
            throw options.badValue(option, target.field(), "it needs a field of its own");
          }
          if (schema.getFieldOrNull(target.field()) == null) {
            throw options.badValue(option, target.field(), "the schema has no such field");
          }
        });
  }

  List<String> sources() {
    return sources;
  }

  /** Unless appending, replaces what the targets hold, which may be about an earlier text. */
  void write(SolrInputDocument document, Map<String, PhrasemarkHighlighter> finders) {
    List<FieldHits> hits =
        sources.stream()
            .map(
                source ->
                    Objects.requireNonNull(finders.get(source))
                        .hits(source, values(document, source)))
            .toList();
    Entities found = new Entities(hits, append, MAX_HITS);
    for (Target target : targetsByOption.values()) {
      List<?> values = target.values().apply(found);
      if (append) {
        values = Entities.appended(values(document, target.field()), values);
      }
      document.removeField(target.field());
      values.forEach(value -> document.addField(target.field(), value));
    }
  }

  /** Solr does not store nulls, so they must not count in a hit's value index. */
  private static List<String> values(SolrInputDocument document, String field) {
    Collection<Object> given = document.getFieldValues(field);
    return given == null
        ? List.of()
        : given.stream().filter(Objects::nonNull).map(Object::toString).toList();
  }
}
