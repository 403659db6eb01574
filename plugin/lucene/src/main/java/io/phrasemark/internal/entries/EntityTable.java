package io.phrasemark.internal.entries;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * What is stated about entities, in columns. Only labels with data, and their parents, have a
 * number here. A column ends with the last entity that has a value in it. Immutable.
 */
final class EntityTable {
  static final EntityTable EMPTY = new EntityCollector().build();

  final StringPool labels;
  final IntLists parents;

  /** The names, and the attributes' names and values. */
  private final StringPool texts;

  /** Each name's number among the texts, plus 1; or 0. */
  private final int[] names;

  private final double[] weights;

  /** Each attribute is two links: its name and its value. */
  private final IntLists attributes;

  EntityTable(
      StringPool labels,
      StringPool texts,
      int[] names,
      double[] weights,
      IntLists parents,
      IntLists attributes) {
    this.labels = labels;
    this.texts = texts;
    this.names = names;
    this.weights = weights;
    this.parents = parents;
    this.attributes = attributes;
  }

  int size() {
    return labels.size();
  }

  boolean hasWeights() {
    return weights.length > 0;
  }

  String name(int entity) {
    return entity < names.length && names[entity] != 0 ? texts.get(names[entity] - 1) : "";
  }

  double weight(int entity) {
    return entity < weights.length ? weights[entity] : EntityData.NO_WEIGHT;
  }

  Map<String, String> attributes(int entity) {
    int link = attributes.first(entity);
    if (link == IntLists.END) {
      return Map.of();
    }
    Map<String, String> all = new LinkedHashMap<>();
    while (link != IntLists.END) {
      int valueLink = attributes.next(link);
      all.put(texts.get(attributes.value(link)), texts.get(attributes.value(valueLink)));
      link = attributes.next(valueLink);
    }
    return Collections.unmodifiableMap(all);
  }

  EntityData data(int entity) {
    List<String> above = new ArrayList<>();
    for (int link = parents.first(entity); link != IntLists.END; link = parents.next(link)) {
      above.add(labels.get(parents.value(link)));
    }
    return new EntityData(
        labels.get(entity), name(entity), List.copyOf(above), weight(entity), attributes(entity));
  }

  long ramBytesUsed() {
    return size() == 0
        ? 0
        : labels.ramBytesUsed()
            + texts.ramBytesUsed()
            + RamUsageEstimator.sizeOf(names)
            + RamUsageEstimator.sizeOf(weights)
            + parents.ramBytesUsed()
            + attributes.ramBytesUsed();
  }
}
