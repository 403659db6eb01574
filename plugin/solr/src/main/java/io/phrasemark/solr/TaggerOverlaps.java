package io.phrasemark.solr;

import io.phrasemark.highlight.Hit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The values of {@code overlaps} in requests to Solr's tagger. */
enum TaggerOverlaps {
  ALL,
  NO_SUB,
  /** Differs from our {@code longestFirst} only in preferring the later of equals. */
  LONGEST_DOMINANT_RIGHT;

  /** A span with all its hits. */
  record Tag(int start, int end, List<Hit> hits) {}

  /** Chooses among tags that are ordered by start, longest first. The result has Solr's order. */
  List<Tag> choose(List<Tag> tags) {
    Stream<Tag> kept =
        switch (this) {
          case ALL -> tags.stream();
          case NO_SUB -> outermost(tags).stream();
          case LONGEST_DOMINANT_RIGHT -> longestFirst(tags).stream();
        };
    return kept.sorted(Comparator.comparingInt(Tag::start).thenComparingInt(Tag::end)).toList();
  }

  private static List<Tag> outermost(List<Tag> tags) {
    List<Tag> kept = new ArrayList<>();
    for (Tag tag : tags) {
      if (kept.isEmpty() || tag.end() > kept.get(kept.size() - 1).end()) {
        kept.add(tag);
      }
    }
    return kept;
  }

  private static Collection<Tag> longestFirst(List<Tag> tags) {
    List<Tag> ranked = new ArrayList<>(tags);
    ranked.sort(
        Comparator.comparingInt((Tag tag) -> tag.end() - tag.start())
            .thenComparingInt(Tag::start)
            .reversed());
    NavigableMap<Integer, Tag> byStart = new TreeMap<>();
    for (Tag tag : ranked) {
      Map.Entry<Integer, Tag> before = byStart.lowerEntry(tag.end());
      if (before == null || before.getValue().end() <= tag.start()) {
        byStart.put(tag.start(), tag);
      }
    }
    return byStart.values();
  }
}
