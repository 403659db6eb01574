package io.phrasemark.cli.check;

import io.phrasemark.cli.console.UserText;
import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.EntityData;
import io.phrasemark.internal.entries.Entries;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The sections of {@code check} on entities, for a dictionary that says anything about them. */
final class EntityCheck {
  private static final int SENSES_SHOWN = 5;

  private final Entries entries;
  private final Entities entities;

  /** The number of levels from each label up to its furthest root, both included. */
  private final Map<String, Integer> depths = new HashMap<>();

  EntityCheck(Entries entries) {
    this.entries = entries;
    this.entities = entries.entities();
  }

  /** Writes the sections, given what entries have in common when they are one phrase. */
  void write(CheckReport report, IntFunction<String> identity) throws IOException {
    if (!entities.hasData()) {
      return;
    }
    Set<String> labels = new LinkedHashSet<>();
    IntStream.range(0, entries.size())
        .mapToObj(entries::label)
        .filter(label -> !label.isEmpty())
        .forEach(labels::add);
    entities.data().map(EntityData::label).forEach(labels::add);
    report.line("Entities: " + labels.size());
    if (entities.hasParents()) {
      writeHierarchy(report, labels);
    }
    writeSenses(report, identity);
  }

  private void writeHierarchy(CheckReport report, Set<String> labels) throws IOException {
    Map<String, Integer> children = new LinkedHashMap<>();
    entities
        .data()
        .flatMap(data -> data.parents().stream())
        .forEach(parent -> children.merge(parent, 1, Integer::sum));
    Function<String, String> withChildren =
        label -> describe(label) + ", parent of " + children.get(label);
    List<String> roots = children.keySet().stream().filter(label -> depth(label) == 1).toList();
    report.section("Roots", roots.size(), roots.stream().map(withChildren));
    report.line(
        "Depth: "
            + CheckReport.counted(
                labels.stream().mapToInt(this::depth).max().orElse(0), "level", "levels"));
    List<String> missing =
        children.keySet().stream().filter(label -> !labels.contains(label)).toList();
    report.section("Missing parents", missing.size(), missing.stream().map(withChildren));
  }

  /** The limit on ancestors bounds the recursion. */
  private int depth(String label) {
    Integer known = depths.get(label);
    if (known != null) {
      return known;
    }
    int above = 0;
    for (String parent : entities.data(label).parents()) {
      above = Math.max(above, depth(parent));
    }
    depths.put(label, above + 1);
    return above + 1;
  }

  private void writeSenses(CheckReport report, IntFunction<String> identity) throws IOException {
    EntryGroups phrases = new EntryGroups();
    IntStream.range(0, entries.size()).forEach(entry -> phrases.add(identity.apply(entry), entry));
    List<List<Integer>> ambiguous =
        phrases.shared().stream()
            .map(group -> senses(group.getValue()))
            .filter(senses -> senses.size() > 1)
            .sorted(Comparator.comparingInt(senses -> -senses.size()))
            .toList();
    report.section(
        "Phrases with several senses",
        ambiguous.size(),
        ambiguous.stream().map(this::describeSenses));
  }

  /** Returns one entry for each label, the heaviest first. */
  private List<Integer> senses(List<Integer> group) {
    Set<String> labels = new HashSet<>();
    return group.stream()
        .filter(entry -> labels.add(entries.label(entry)))
        .sorted(Comparator.comparingDouble(entry -> -entities.weight(entry)))
        .toList();
  }

  private String describeSenses(List<Integer> senses) {
    StringJoiner listed = new StringJoiner(", ");
    for (int entry : senses.subList(0, Math.min(senses.size(), SENSES_SHOWN))) {
      String weight =
          BigDecimal.valueOf(entities.weight(entry)).stripTrailingZeros().toPlainString();
      listed.add(
          UserText.quote(entries.label(entry))
              + (entities.hasWeights() ? " (weight " + weight + ")" : ""));
    }
    return UserText.quote(entries.phrase(senses.get(0)))
        + " has "
        + senses.size()
        + ": "
        + listed
        + (senses.size() > SENSES_SHOWN ? ", ..." : "");
  }

  private String describe(String label) {
    String name = entities.name(label);
    return UserText.quote(label) + (name.equals(label) ? "" : " (" + UserText.visible(name) + ")");
  }
}
