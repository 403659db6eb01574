package io.phrasemark.server.elastic;

import io.phrasemark.internal.config.DictionarySource;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.EntryFinder;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.match.Overlaps;
import io.phrasemark.server.EntityTargets;
import io.phrasemark.server.load.DictionaryHandle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The ingest processor: finds a dictionary's phrases in some fields, and fills others from them.
 */
public final class EntityProcessor {
  private final List<FieldPath> fields;
  private final boolean ignoreMissing;
  private final EntityTargets targets;
  private final Overlaps overlaps;
  private final Component component;
  private final DictionarySource dictionary;
  private final DictionaryHandle handle;

  /** Checks the options and opens the dictionary. */
  public EntityProcessor(Map<String, ?> config, DictionaryAccess access) {
    // Only an array names several fields, since a field's name may have a comma in it.
    Map<String, ?> others = new HashMap<>(config);
    List<String> names = JsonOptions.items("field", others.remove("field"));
    fields = names.stream().distinct().map(FieldPath::new).toList();
    Options options = JsonOptions.of(others);
    options.text("field"); // Lists it among the valid options.
    ignoreMissing = options.flag("ignoreMissing", false);
    targets = new EntityTargets(options, EntityTargets.HitForm.OBJECT);
    checkTargets(options);
    overlaps = options.choice("overlaps", Overlaps.ALL);
    dictionary = new DictionarySource(options);
    dictionary.validate(options);
    if (names.isEmpty() || names.contains("") || targets.fields().isEmpty()) {
      throw options.error(
          "set field, and one or more of labels_field, types_field and hits_field, or of names_field, within_field and attribute_fields");
    }
    component = new Component("processor of field", String.join(", ", names));
    handle = component.configure(() -> access.request(component).open(dictionary, access.files()));
  }

  /** Returns the paths of the fields that it reads. */
  public List<String> fields() {
    return fields.stream().map(FieldPath::name).toList();
  }

  /** Returns the options that say where the dictionary is, and what counts as a hit. */
  public DictionarySource dictionary() {
    return dictionary;
  }

  private void checkTargets(Options options) {
    List<FieldPath> taken = new ArrayList<>(fields);
    for (Map.Entry<String, String> target : targets.fields()) {
      FieldPath path = new FieldPath(target.getValue());
      if (path.name().isEmpty()) {
        throw options.badValue(target.getKey(), "", "it takes the name of a field");
      }
      if (taken.stream().anyMatch(path::collides)) {
        throw options.badValue(
            target.getKey(), path.name(), "it would overwrite the text or another target");
      }
      taken.add(path);
    }
  }

  /**
   * Returns the fields to set, by their paths. Those with nothing found get an empty array, so that
   * a document that is processed again keeps nothing from an older dictionary.
   *
   * @param ingestMetadata what paths that begin with {@code _ingest} refer to
   */
  public Map<String, List<?>> process(
      Map<String, ?> source, Map<String, ?> ingestMetadata, Budget budget) {
    // One version of the dictionary serves all the document's fields.
    List<EntryFinder> finders =
        List.of(new CharacterHitSource((CompiledText) component.configure(handle::get), overlaps));
    List<EntityTargets.Source> read = new ArrayList<>();
    boolean anyPresent = false;
    for (FieldPath field : fields) {
      List<@Nullable Object> values = field.values(source, ingestMetadata);
      if (values == null && !ignoreMissing) {
        throw new IllegalArgumentException(
            "field [%s] is missing or null; set ignore_missing to pass such documents"
                .formatted(field.name()));
      }
      anyPresent |= values != null;
      read.add(
          new EntityTargets.Source(
              field.name(), values == null ? List.of() : texts(field, values), finders));
    }
    Function<String, Collection<?>> held =
        target -> {
          List<@Nullable Object> values = new FieldPath(target).values(source, ingestMetadata);
          return values == null ? List.of() : values.stream().filter(Objects::nonNull).toList();
        };
    return anyPresent ? targets.fill(read, held, budget) : Map.of();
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
