package io.phrasemark.server;

import io.phrasemark.internal.entries.Entities;
import io.phrasemark.internal.entries.Entries;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a hit as data says about its entity. */
record HitEntity(String name, List<String> broader, Map<String, String> attributes) {
  static HitEntity of(Entries dictionary, int entry) {
    Entities entities = dictionary.entities();
    return new HitEntity(entities.name(entry), entities.broader(entry), entities.attributes(entry));
  }

  /** Returns how many strings and containers it adds to a hit. */
  int parts() {
    return 3 + broader.size() + 2 * attributes.size();
  }

  long chars() {
    return Stream.of(List.of(name), broader, attributes.keySet(), attributes.values())
        .flatMap(Collection::stream)
        .mapToLong(String::length)
        .sum();
  }

  /** Adds its members to a hit's. They are mutable, since later processors may edit them. */
  void addTo(Map<String, Object> hit) {
    hit.put("name", name);
    hit.put("broader", new ArrayList<>(broader));
    hit.put("attributes", new LinkedHashMap<>(attributes));
  }
}
