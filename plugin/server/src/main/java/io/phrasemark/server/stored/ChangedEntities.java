package io.phrasemark.server.stored;

import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;

/** The entities whose hits give other tags or fields after a change, whatever their phrase is. */
final class ChangedEntities {
  /** A string in a set, or a small record in a map, beside the text. */
  private static final int BYTES_PER_KEPT = 4 * ChangeRequest.BYTES_PER_TEXT;

  /** What an entity has from its entries: its name, unless one is stated, and its types. */
  private record Derived(String firstPhrase, Set<String> types) {}

  private final LongConsumer memory;
  private final Set<String> labels = new HashSet<>();
  private int count;

  ChangedEntities(LongConsumer memory) {
    this.memory = memory;
  }

  /** Notes the entities of which other things are stated, and those that have other ancestors. */
  void compare(Entries earlier, Entries later) {
    Entities before = earlier.entities();
    Entities after = later.entities();
    // Senses are chosen, by ancestors too, only in a dictionary that has a weight.
    boolean choiceChanged = before.hasWeights() != after.hasWeights();
    before.data().filter(data -> after.data(data.label()).isEmpty()).forEach(this::differs);
    after.data().filter(data -> !data.equals(before.data(data.label()))).forEach(this::differs);
    if (labels.stream()
        .anyMatch(
            label ->
                choiceChanged
                    || !before.data(label).parents().equals(after.data(label).parents()))) {
      after
          .data()
          .filter(data -> !data.parents().isEmpty())
          .map(EntityData::label)
          .filter(label -> !labels.contains(label))
          .filter(label -> choiceChanged || !before.broader(label).equals(after.broader(label)))
          .forEach(label -> keep(labels, label));
    }
  }

  private void differs(EntityData data) {
    count++;
    keep(labels, data.label());
  }

  private void keep(Set<String> kept, String text) {
    if (!kept.contains(text)) {
      memory.accept(BYTES_PER_KEPT + (long) Character.BYTES * text.length());
      kept.add(text);
    }
  }

  /** Returns of how many entities other things are stated. */
  int count() {
    return count;
  }

  /** Returns the labels that have one of some phrases in either version. */
  Set<String> labelsOf(List<String> changed, Contents before, Contents after) {
    Set<String> found = new HashSet<>();
    if (changed.size() <= History.MAX_PHRASES) {
      Set<String> phrases = new HashSet<>(changed);
      Stream.concat(before.entries().stream(), after.entries().stream())
          .filter(entry -> phrases.contains(entry.phrase()))
          .forEach(entry -> keep(found, entry.label()));
    }
    return found;
  }

  /**
   * Returns the changed phrases, and then the others of the changed entities.
   *
   * @param touched the labels of the entries that came, went or moved
   */
  List<String> phrasesToRetag(
      List<String> changed, Set<String> touched, Contents before, Contents after) {
    if (changed.size() > History.MAX_PHRASES) {
      return changed;
    }
    if (!touched.isEmpty()) {
      Map<String, Derived> later = derive(touched, after);
      derive(touched, before)
          .forEach(
              (label, derived) -> {
                if (later.containsKey(label) && !derived.equals(later.get(label))) {
                  labels.add(label);
                }
              });
    }
    if (labels.isEmpty()) {
      return changed;
    }
    Stream<String> others =
        after.entries().stream()
            .filter(entry -> labels.contains(entry.label()))
            .map(StoredEntry::phrase);
    return History.enoughOf(Stream.concat(changed.stream(), others), memory);
  }

  private Map<String, Derived> derive(Set<String> touched, Contents contents) {
    Map<String, Derived> derived = new HashMap<>();
    contents.entries().stream()
        .filter(entry -> !entry.label().isEmpty() && touched.contains(entry.label()))
        .forEach(
            entry -> {
              Derived known =
                  derived.computeIfAbsent(
                      entry.label(),
                      label -> {
                        memory.accept(
                            BYTES_PER_KEPT
                                + (long) Character.BYTES
                                    * (label.length() + entry.phrase().length()));
                        return new Derived(entry.phrase(), new HashSet<>());
                      });
              keep(known.types(), entry.type());
            });
    return derived;
  }
}
