package io.phrasemark.server.elastic;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.config.Options;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.server.Entities;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ingest processor: finds a dictionary's phrases in some fields, and fills others from them.
 */
public final class EntityProcessor {
  private final List<FieldPath> fields;
  private final boolean ignoreMissing;
  private final boolean append;
  private final Map<FieldPath, Function<Entities, List<?>>> targets = new LinkedHashMap<>();
  private final Overlaps overlaps;
  private final int maxHits;
  private final Component component;
  private final DictionarySource dictionary;
  private final Supplier<PhraseMatcher> matchers;

  /** Checks the options and opens the dictionary. */
  public EntityProcessor(Map<String, ?> config, DictionaryAccess access) {
    // Only an array names several fields, since a field's name may have a comma in it.
    Map<String, ?> others = new HashMap<>(config);
    List<String> names = JsonOptions.items("field", others.remove("field"));
    fields = names.stream().distinct().map(FieldPath::new).toList();
    Options options = JsonOptions.of(others);
    options.text("field"); // Lists it among the valid options.
    append = options.flag("append", false);
    ignoreMissing = options.flag("ignoreMissing", false);
    addTarget(options, "labelsField", Entities::labels);
    addTarget(options, "typesField", Entities::types);
    addTarget(options, "hitsField", Entities::hits);
    overlaps = options.choice("overlaps", Overlaps.ALL);
    int givenMaxHits = (int) options.positive("maxHits", Integer.MAX_VALUE);
    maxHits = givenMaxHits > 0 ? givenMaxHits : Entities.DEFAULT_MAX_HITS;
    dictionary = new DictionarySource(options);
    dictionary.validate(options);
    if (names.isEmpty() || names.contains("") || targets.isEmpty()) {
      throw options.error("set field, and one or more of labels_field, types_field and hits_field");
    }
    component = new Component("processor of field", String.join(", ", names));
    matchers =
        component.configure(
            () -> dictionary.openMatcher(access.files(), access.request(component)));
  }

  /** Returns the paths of the fields that it reads. */
  public List<String> fields() {
    return fields.stream().map(FieldPath::name).toList();
  }

  /** Returns the options that say where the dictionary is, and what counts as a hit. */
  public DictionarySource dictionary() {
    return dictionary;
  }

  private void addTarget(Options options, String option, Function<Entities, List<?>> content) {
    String target = options.text(option);
    if (target == null) {
      return;
    }
    if (target.isEmpty()) {
      throw options.badValue(option, target, "it takes the name of a field");
    }
    FieldPath path = new FieldPath(target);
    if (Stream.concat(fields.stream(), targets.keySet().stream()).anyMatch(path::collides)) {
      throw options.badValue(option, target, "it would overwrite the text or another target");
    }
    targets.put(path, content);
  }

  /**
   * Returns the fields to set, by their paths. Those with nothing found get an empty array, so that
   * a document that is processed again keeps nothing from an older dictionary.
   *
   * @param ingestMetadata what paths that begin with {@code _ingest} refer to
   */
  public Map<String, List<?>> process(Map<String, ?> source, Map<String, ?> ingestMetadata) {
    // One version of the dictionary serves all the document's fields.
    PhrasemarkHighlighter finder =
        PhrasemarkHighlighter.builder()
            .dictionary(component.configure(matchers::get), overlaps)
            .maxHits(maxHits)
            .build();
    List<FieldHits> found = new ArrayList<>();
    boolean anyPresent = false;
    for (FieldPath field : fields) {
      List<@Nullable Object> values = field.values(source, ingestMetadata);
      if (values == null && !ignoreMissing) {
        throw new IllegalArgumentException(
            "field [%s] is missing or null; set ignore_missing to pass such documents"
                .formatted(field.name()));
      }
      anyPresent |= values != null;
      found.add(finder.hits(field.name(), values == null ? List.of() : texts(field, values)));
    }
    if (!anyPresent) {
      return Map.of();
    }
    Entities entities = new Entities(found, append, "max_hits");
    Map<String, List<?>> written = new LinkedHashMap<>();
    targets.forEach(
        (target, content) -> {
          List<@Nullable Object> held = append ? target.values(source, ingestMetadata) : null;
          List<?> values = content.apply(entities);
          written.put(
              target.name(),
              held == null
                  ? values
                  : Entities.appended(held.stream().filter(Objects::nonNull).toList(), values));
        });
    return written;
  }

  /** Takes what a text field would index. */
  private static List<String> texts(FieldPath field, List<@Nullable Object> values) {
    List<String> texts = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Map || value instanceof byte[]) {
        throw new IllegalArgumentException(
            "field [" + field.name() + "] holds an object or bytes, not text");
      }
      texts.add(value == null ? "" : value.toString());
    }
    return texts;
  }
}
