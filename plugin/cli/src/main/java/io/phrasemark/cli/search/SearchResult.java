package io.phrasemark.cli.search;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.highlight.Passage;
import java.util.List;
import java.util.regex.Pattern;

/** A file that matches the query, with the hits of its tags and its words together. */
record SearchResult(String file, FieldHits hits) {
  private static final Pattern WORD_GAP = Pattern.compile("[\\s-]+");

  static boolean isTag(Hit hit) {
    return hit.field().equals(SearchIndex.TAG);
  }

  String text(Hit hit) {
    return hits.values().get(0).substring(hit.start(), hit.end());
  }

  /** Returns whether a hit's label says more than its text does. */
  boolean needsLabel(Hit hit) {
    return isTag(hit) && !spaced(hit.label()).equalsIgnoreCase(spaced(text(hit)));
  }

  private static String spaced(String words) {
    return WORD_GAP.matcher(words).replaceAll(" ");
  }

  String describeHits(List<Passage> shown) {
    int total = hits.hits().size();
    int visible = shown.stream().mapToInt(passage -> passage.hits().size()).sum();
    return (hits.truncated() ? "more than " : "")
        + (total == 1 ? "1 hit" : total + " hits")
        + (visible < total || hits.truncated() ? ", " + visible + " shown" : "");
  }

  static String describeFiles(int matching, int searched) {
    return matching + " of " + (searched == 1 ? "1 file" : searched + " files") + " matched";
  }
}
