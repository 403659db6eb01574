package io.phrasemark.server.elastic;

import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.Options;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.server.Entities;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ingest processor: finds a dictionary's phrases in one field, and fills others from them. */
public final class EntityProcessor {
  private final String field;
  private final boolean ignoreMissing;
  private final Map<String, Function<Entities, List<?>>> targets = new LinkedHashMap<>();
  private final PhrasemarkHighlighter finder;

  /** Checks the options and loads the dictionary. */
  public EntityProcessor(Map<String, ?> config, Path configFolder) {
    Options options = JsonOptions.of(config);
    field = options.text("field", "");
    ignoreMissing = options.flag("ignoreMissing", false);
    addTarget(options, "labelsField", Entities::labels);
    addTarget(options, "typesField", Entities::types);
    addTarget(options, "hitsField", Entities::hits);
    MatchMode match = options.choice("match", MatchMode.WORDS);
    Overlaps overlaps = options.choice("overlaps", Overlaps.ALL);
    int maxHits = (int) options.positive("maxHits", Integer.MAX_VALUE);
    DictionarySource source = new DictionarySource(options);
    source.validate(options);
    if (field.isEmpty() || targets.isEmpty()) {
      throw options.error("set field, and one or more of labels_field, types_field and hits_field");
    }
    finder =
        new Component("processor of field", field)
            .configure(
                () ->
                    PhrasemarkHighlighter.builder()
                        .dictionary(source.matcher(new ConfigFolder(configFolder), match), overlaps)
                        .maxHits(maxHits > 0 ? maxHits : Entities.DEFAULT_MAX_HITS)
                        .build());
  }

  private void addTarget(Options options, String option, Function<Entities, List<?>> content) {
    String target = options.text(option);
    if (target == null) {
      return;
    }
    if (target.isEmpty()) {
      throw options.badValue(option, target, "it takes the name of a field");
    }
    if (collide(target, field)
        || targets.keySet().stream().anyMatch(other -> collide(target, other))) {
      throw options.badValue(option, target, "it would overwrite the text or another target");
    }
    targets.put(target, content);
  }

  private static boolean collide(String path, String other) {
    return (path + ".").startsWith(other + ".") || (other + ".").startsWith(path + ".");
  }

  /** Returns the path of the field to read. */
  public String field() {
    return field;
  }

  /**
   * Returns the fields to set, by their paths. Those with nothing found get an empty array, so that
   * a document that is processed again keeps nothing from an older dictionary.
   *
   * @param value what the document has in {@link #field}
   */
  public Map<String, List<?>> process(@Nullable Object value) {
    if (value == null) {
      if (ignoreMissing) {
        return Map.of();
      }
      throw new IllegalArgumentException(
          "field [" + field + "] is missing or null; set ignore_missing to pass such documents");
    }
    List<String> values = new ArrayList<>();
    collect(value, values);
    Entities entities = new Entities(finder.hits(field, values), "max_hits");
    Map<String, List<?>> fields = new LinkedHashMap<>();
    targets.forEach((path, content) -> fields.put(path, content.apply(entities)));
    return fields;
  }

  /**
   * Takes what a text field would index. A null keeps its place, so that indexes fit the source.
   */
  private void collect(@Nullable Object value, List<String> values) {
    if (value instanceof List<?> list) {
      list.forEach(item -> collect(item, values));
    } else if (value instanceof Map || value instanceof byte[]) {
      throw new IllegalArgumentException(
          "field [" + field + "] holds an object or bytes, not text");
    } else {
      values.add(value == null ? "" : value.toString());
    }
  }
}
