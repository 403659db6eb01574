package io.phrasemark.internal.fieldtype;

import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.Limits;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;

/** The values of a text's sub-fields: each once, in the order of the outermost hits. */
public final class Facets {
  /** A string's header, and its entry in a linked set. */
  private static final int BYTES_PER_VALUE = 112;

  private final Set<String> labels = new LinkedHashSet<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> types = new LinkedHashSet<>();
  private final Set<String> within = new LinkedHashSet<>();
  private final Map<String, Set<String>> attributes = new LinkedHashMap<>();
  private final LongConsumer onGrowth;

  // The last outermost hit.
  private int start = -1;
  private int end = -1;

  Facets(LongConsumer onGrowth) {
    this.onGrowth = onGrowth;
  }

  /** Takes a hit. They come by start, and longest first. */
  void add(Entries dictionary, int entry, int hitStart, int hitEnd) {
    if (hitEnd < end || (hitEnd == end && hitStart > start)) {
      return;
    }
    start = hitStart;
    end = hitEnd;
    String label = dictionary.label(entry);
    if (!add(labels, label)) {
      return;
    }
    Entities entities = dictionary.entities();
    add(names, entities.name(label));
    entities.types(entry).forEach(type -> add(types, type));
    add(within, label);
    entities.broader(entry).forEach(ancestor -> add(within, ancestor));
    entities
        .attributes(entry)
        .forEach(
            (name, value) ->
                add(attributes.computeIfAbsent(name, first -> new LinkedHashSet<>()), value));
  }

  /** A value that is too long for a term would cost the document. */
  private boolean add(Set<String> values, String value) {
    if (Limits.isTooLong(value) || !values.add(value)) {
      return false;
    }
    onGrowth.accept(BYTES_PER_VALUE + (long) Character.BYTES * value.length());
    return true;
  }

  /** Returns the entities' labels. */
  public Set<String> labels() {
    return Collections.unmodifiableSet(labels);
  }

  /** Returns their names. */
  public Set<String> names() {
    return Collections.unmodifiableSet(names);
  }

  /** Returns their types. */
  public Set<String> types() {
    return Collections.unmodifiableSet(types);
  }

  /** Returns their labels and those of their ancestors. */
  public Set<String> within() {
    return Collections.unmodifiableSet(within);
  }

  /** Returns the values of their attributes, by the attributes' names. */
  public Map<String, Set<String>> attributes() {
    return Collections.unmodifiableMap(attributes);
  }
}
