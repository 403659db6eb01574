package io.phrasemark.internal.entries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The entities of some entries: all entries with one label are one entity, and so is a label that
 * only has data or is only a parent. Labels go in and come out with the entries' prefix. Entries
 * with the empty label belong to no entity. Safe to share between threads.
 *
 * <p>What is stated costs one lookup in a hash table. Types, and names that are not stated, come
 * from an index of the labels, which the first such call builds.
 */
public final class Entities {
  private static final int NONE = StringPool.NONE;

  final EntityTable table;
  final LabelIndex index;
  private final Entries entries;
  private final String prefix;

  Entities(Entries entries, String prefix, EntityTable table, LabelIndex index) {
    this.entries = entries;
    this.prefix = prefix;
    this.table = table;
    this.index = index;
  }

  /** Returns whether any name, parent, weight or attribute is stated. */
  public boolean hasData() {
    return table.size() > 0;
  }

  /** Returns whether any entity has a weight. */
  public boolean hasWeights() {
    return table.hasWeights();
  }

  /** Returns whether any entity has a parent. */
  public boolean hasParents() {
    return !table.parents.isEmpty();
  }

  /** Returns the name of an entry's entity: the stated one, or else its first phrase. */
  public String name(int entry) {
    String label = entries.label(entry);
    return label.isEmpty() ? entries.phrase(entry) : name(label);
  }

  /** Returns an entity's name. A label with neither a name nor a phrase is its own name. */
  public String name(String label) {
    int entity = find(label);
    String stated = entity == NONE ? "" : table.name(entity);
    if (!stated.isEmpty()) {
      return stated;
    }
    int[] found = entriesOf(label);
    return found.length == 0 ? label : entries.phrase(found[0]);
  }

  /** Returns the types of an entry's entity, each once, in dictionary order. */
  public List<String> types(int entry) {
    List<String> types = types(entries.label(entry));
    return types.isEmpty() ? List.of(entries.type(entry)) : types;
  }

  /** Returns an entity's types, of which it has none if it has no phrase. */
  public List<String> types(String label) {
    int[] found = entriesOf(label);
    return found.length == 1
        ? List.of(entries.type(found[0]))
        : Arrays.stream(found).mapToObj(entries::type).distinct().toList();
  }

  /** Returns the weight of an entry's entity, or 0 if it has none. */
  public double weight(int entry) {
    int entity = hasWeights() ? find(entry) : NONE;
    double weight = entity == NONE ? 0 : table.weight(entity);
    return Double.isNaN(weight) ? 0 : weight;
  }

  /** Returns the labels of the ancestors of an entry's entity, nearest first and each once. */
  public List<String> broader(int entry) {
    return ancestorLabels(hasParents() ? find(entry) : NONE);
  }

  /** Does the same for a label. */
  public List<String> broader(String label) {
    return ancestorLabels(find(label));
  }

  private List<String> ancestorLabels(int entity) {
    if (entity == NONE) {
      return List.of();
    }
    List<String> labels = new ArrayList<>();
    for (int ancestor : Hierarchy.ancestors(table.parents, entity)) {
      String label = prefix.concat(table.labels.get(ancestor));
      // A view's prefix can make a label too long to index.
      if (!Limits.isTooLong(label)) {
        labels.add(label);
      }
    }
    return Collections.unmodifiableList(labels);
  }

  /** Returns the attributes of an entry's entity, in the order they were stated. */
  public Map<String, String> attributes(int entry) {
    int entity = find(entry);
    return entity == NONE ? Map.of() : table.attributes(entity);
  }

  /** Returns whether a label has an entry or data, or is a parent. */
  public boolean hasLabel(String label) {
    return find(label) != NONE || hasPhrase(label);
  }

  /** Returns whether a label has an entry. */
  public boolean hasPhrase(String label) {
    return entriesOf(label).length > 0;
  }

  /** Returns whether any entry has a type. Entries that are removed but still listed count. */
  public boolean hasType(String type) {
    return index.hasType(entries, type);
  }

  /** Returns what is stated about a label, which is empty if nothing is. */
  public EntityData data(String label) {
    int entity = find(label);
    return entity == NONE
        ? new EntityData(label, "", List.of(), EntityData.NO_WEIGHT, Map.of())
        : table.data(entity).withPrefix(prefix);
  }

  /** Returns all that is stated, also about entities without phrases. None of it is empty. */
  public Stream<EntityData> data() {
    return IntStream.range(0, table.size())
        .mapToObj(entity -> table.data(entity).withPrefix(prefix))
        .filter(data -> !data.isEmpty());
  }

  boolean statesTheSameAs(Entities other) {
    return (table == other.table && prefix.equals(other.prefix))
        || (table.size() == other.table.size()
            && data().allMatch(data -> data.equals(other.data(data.label())))
            && data().count() == other.data().count());
  }

  private int find(int entry) {
    return hasData() ? entries.findLabel(entry, table.labels) : NONE;
  }

  private int find(String label) {
    return hasData() && hasPrefix(label)
        ? table.labels.find(label.substring(prefix.length()))
        : NONE;
  }

  private int[] entriesOf(String label) {
    return hasPrefix(label) ? index.find(entries, label.substring(prefix.length())) : new int[0];
  }

  private boolean hasPrefix(String label) {
    return label.length() > prefix.length() && label.startsWith(prefix);
  }
}
