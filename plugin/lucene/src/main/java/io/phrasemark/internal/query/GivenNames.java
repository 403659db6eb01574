package io.phrasemark.internal.query;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.apache.lucene.search.Query;

/**
 * Names for parts of a query, given from outside it. A name belongs to a place in the query: to the
 * very object that it was given for, and not to every equal clause.
 */
public final class GivenNames {
  private final IdentityHashMap<Query, Set<String>> byPlace = new IdentityHashMap<>();
  private final Map<Query, Set<String>> byEquality = new HashMap<>();
  private final Set<Query> prohibited = new HashSet<>();

  private GivenNames() {}

  /** Names only the very objects. A server's maps also hold parts of its other queries. */
  public static GivenNames ofPlaces(List<Map<String, Query>> maps) {
    GivenNames names = new GivenNames();
    maps.forEach(map -> map.forEach(names::addPlace));
    return names;
  }

  /** Names the very objects where the query holds them, and otherwise the parts that equal them. */
  public static GivenNames of(
      Map<String, Query> given, Query query, UnaryOperator<Query> translator) {
    GivenNames names = new GivenNames();
    if (!given.isEmpty()) {
      Set<Query> places = QueryLeaves.parts(query, translator, names.prohibited);
      given.forEach(
          (name, part) -> {
            if (places.contains(part)) {
              names.addPlace(name, part);
            } else {
              names.byEquality.computeIfAbsent(part, unnamed -> new TreeSet<>()).add(name);
            }
          });
    }
    return names;
  }

  private void addPlace(String name, Query part) {
    byPlace.computeIfAbsent(part, unnamed -> new TreeSet<>()).add(name);
  }

  /** Returns the names of a part, in order. */
  Set<String> namesOf(Query part, boolean withinNamedPart) {
    Set<String> names = byPlace.getOrDefault(part, Set.of());
    if (!byEquality.isEmpty() && byEquality.containsKey(part)) {
      names = new TreeSet<>(names);
      names.addAll(byEquality.get(part));
    }
    // Of two equal parts, a prohibited one and one that has a name already, the first was meant.
    return withinNamedPart && !names.isEmpty() && prohibited.contains(part) ? Set.of() : names;
  }
}
