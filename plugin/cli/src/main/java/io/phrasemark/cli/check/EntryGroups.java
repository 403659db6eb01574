package io.phrasemark.cli.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the entries that share a key. */
final class EntryGroups {
  private final Map<String, Integer> firstEntries = new HashMap<>();
  private final Map<String, List<Integer>> groups = new HashMap<>();

  /** Entries come in dictionary order. */
  void add(String key, int entry) {
    Integer first = firstEntries.putIfAbsent(key, entry);
    if (first != null) {
      groups.computeIfAbsent(key, unused -> new ArrayList<>(List.of(first))).add(entry);
    }
  }

  /** Returns the keys with several entries, in the order of their first. */
  List<Map.Entry<String, List<Integer>>> shared() {
    return groups.entrySet().stream()
        .sorted(Comparator.comparing(group -> group.getValue().get(0)))
        .toList();
  }
}
