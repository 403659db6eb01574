package io.phrasemark.internal.entries;

import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.dictionary.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.RamUsageEstimator;

/** Gathers what is stated about entities. Parents add up; of anything else, the first wins. */
final class EntityCollector {
  /** A mistake that repeats on every line must not flood a server's log. */
  private static final int MAX_WARNINGS = 20;

  private final StringPool labels = new StringPool();
  private final StringPool texts = new StringPool();

  private final IntLists attributes = new IntLists();
  private IntLists parents = new IntLists();
  private int[] names = {};
  private double[] weights = {};

  /** Where each entity was last given a parent, for the errors of the hierarchy. */
  private String[] sources = {};

  private int[] lines = {};
  private Consumer<Problem> warnings = warning -> Problems.log(warning.toString());
  private int warned;

  void onDisagreement(Consumer<Problem> listener) {
    warnings = listener;
  }

  boolean isEmpty() {
    return labels.size() == 0;
  }

  void add(EntityData data, String source, int line) {
    int entity = labels.add(data.label());
    Consumer<String> disagreement =
        what -> {
          if (warned++ < MAX_WARNINGS) {
            String reason = "the entity already has " + what + ", and the first is kept";
            warnings.accept(new Problem(source, line, data.label(), reason));
          }
        };
    if (!data.name().isEmpty() && !setName(entity, data.name())) {
      disagreement.accept("another name");
    }
    if (data.hasWeight() && !setWeight(entity, data.weight())) {
      disagreement.accept("another weight");
    }
    for (Map.Entry<String, String> attribute : data.attributes().entrySet()) {
      String value = attribute.getValue();
      if (!value.isEmpty() && !setAttribute(entity, attribute.getKey(), value, source, line)) {
        disagreement.accept("another value for an attribute");
      }
    }
    for (String parent : data.parents()) {
      if (!parent.isEmpty()) {
        addParent(entity, labels.add(parent), source, line);
      }
    }
  }

  void forgetParents() {
    parents = new IntLists();
  }

  /** Each setter returns false if the entity has another value. */
  private boolean setName(int entity, String name) {
    names = ArrayUtil.grow(names, entity + 1);
    if (names[entity] == 0) {
      names[entity] = texts.add(name) + 1;
      return true;
    }
    return texts.find(name) == names[entity] - 1;
  }

  private boolean setWeight(int entity, double weight) {
    int before = weights.length;
    weights = ArrayUtil.grow(weights, entity + 1);
    Arrays.fill(weights, before, weights.length, EntityData.NO_WEIGHT);
    if (Double.isNaN(weights[entity])) {
      weights[entity] = weight;
    }
    return weights[entity] == weight;
  }

  private boolean setAttribute(int entity, String name, String value, String source, int line) {
    int key = texts.add(name);
    int last = IntLists.END;
    int count = 0;
    for (int link = attributes.first(entity); link != IntLists.END; link = attributes.next(last)) {
      last = attributes.next(link);
      if (attributes.value(link) == key) {
        return attributes.value(last) == texts.find(value);
      }
      count++;
    }
    if (count == Limits.MAX_ATTRIBUTES) {
      throw error(source, line, entity, "the entity has more than the limit of 100 attributes");
    }
    attributes.append(entity, attributes.append(entity, last, key), texts.add(value));
    return true;
  }

  private void addParent(int entity, int parent, String source, int line) {
    int last = IntLists.END;
    int count = 0;
    for (int link = parents.first(entity); link != IntLists.END; link = parents.next(link)) {
      if (parents.value(link) == parent) {
        return;
      }
      last = link;
      count++;
    }
    if (count > Limits.MAX_ANCESTORS) {
      // The build will fail as it is, and a longer list would only be slower to search.
      return;
    }
    parents.append(entity, last, parent);
    lines = ArrayUtil.grow(lines, entity + 1);
    sources = sources.length < lines.length ? Arrays.copyOf(sources, lines.length) : sources;
    lines[entity] = line;
    sources[entity] = source;
  }

  private DictionaryException error(String source, int line, int entity, String reason) {
    return new DictionaryException(
        List.of(new Problem(source, line, labels.get(entity), reason)), 1);
  }

  long ramBytesUsed() {
    return labels.ramBytesUsed()
        + texts.ramBytesUsed()
        + parents.ramBytesUsed()
        + attributes.ramBytesUsed()
        + RamUsageEstimator.sizeOf(names)
        + RamUsageEstimator.sizeOf(weights)
        + 2 * RamUsageEstimator.sizeOf(lines);
  }

  /** Returns the table so far, or throws if the parents make a cycle or too many ancestors. */
  EntityTable build() {
    int size = labels.size();
    Hierarchy.check(
        parents, labels, (entity, reason) -> error(sources[entity], lines[entity], entity, reason));
    return new EntityTable(
        labels.frozen(true),
        texts.frozen(false),
        Arrays.copyOf(names, Math.min(size, names.length)),
        Arrays.copyOf(weights, Math.min(size, weights.length)),
        parents.trimmedCopy(size),
        attributes.trimmedCopy(size));
  }
}
