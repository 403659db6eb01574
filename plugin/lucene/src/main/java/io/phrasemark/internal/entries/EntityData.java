package io.phrasemark.internal.entries;

import java.util.List;
import java.util.Map;

/**
 * What a dictionary states about an entity, apart from its entries.
 *
 * @param name the name to show, or the empty string if none is stated
 * @param parents the labels of the next broader entities
 * @param weight {@link #NO_WEIGHT} if none is stated
 * @param attributes values by their names, in order; an empty value states nothing
 */
public record EntityData(
    String label,
    String name,
    List<String> parents,
    double weight,
    Map<String, String> attributes) {
  /** Stands for a weight that is not stated. Test for it with {@link #hasWeight}. */
  public static final double NO_WEIGHT = Double.NaN;

  /** Returns whether a weight is stated. */
  public boolean hasWeight() {
    return !Double.isNaN(weight);
  }

  /** Returns whether nothing is stated. */
  public boolean isEmpty() {
    return name.isEmpty() && parents.isEmpty() && !hasWeight() && attributes.isEmpty();
  }

  /** Returns the same with a prefix before the label and each parent. */
  EntityData withPrefix(String prefix) {
    if (prefix.isEmpty()) {
      return this;
    }
    List<String> prefixed = parents.stream().map(p -> p.isEmpty() ? p : prefix + p).toList();
    return new EntityData(prefix + label, name, prefixed, weight, attributes);
  }
}
