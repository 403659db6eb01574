package io.phrasemark.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The overlap policies, written straight from their definitions. */
public final class BruteForce {
  /** An entry on a span of characters or positions. */
  public interface Span {
    int start();

    int end();

    int entry();
  }

  private BruteForce() {}

  /** Returns the hits that a policy keeps: by start, longest first, then by entry. */
  public static <T extends Span> List<T> keep(List<T> hits, Overlaps overlaps) {
    List<T> kept = new ArrayList<>();
    if (overlaps.isDisjoint()) {
      Comparator<T> leftmost = Comparator.comparingInt(Span::start);
      Comparator<T> best =
          switch (overlaps) {
            case LEFTMOST_FIRST -> leftmost.thenComparingInt(Span::entry);
            case LONGEST_FIRST ->
                Comparator.<T>comparingInt(hit -> hit.start() - hit.end()).thenComparing(leftmost);
            default -> leftmost;
          };
      List<T> left = new ArrayList<>(hits);
      while (!left.isEmpty()) {
        T winner = left.stream().min(best.thenComparingInt(hit -> -hit.end())).orElseThrow();
        left.stream().filter(hit -> sameSpan(hit, winner)).forEach(kept::add);
        left.removeIf(hit -> hit.start() < winner.end() && winner.start() < hit.end());
      }
    } else {
      for (T hit : hits) {
        if (overlaps == Overlaps.ALL || hits.stream().noneMatch(other -> isInside(hit, other))) {
          kept.add(hit);
        }
      }
    }
    kept.sort(
        Comparator.<T>comparingInt(Span::start)
            .thenComparingInt(hit -> -hit.end())
            .thenComparingInt(Span::entry));
    return kept;
  }

  /** Returns a text with the first label on each span in place of that span. */
  public static String replace(String text, List<PhraseMatch> disjointHits) {
    StringBuilder replaced = new StringBuilder();
    int done = 0;
    for (PhraseMatch hit : disjointHits) {
      if (hit.start() >= done) {
        replaced.append(text, done, hit.start()).append(hit.label());
        done = hit.end();
      }
    }
    return replaced + text.substring(done);
  }

  private static boolean sameSpan(Span a, Span b) {
    return a.start() == b.start() && a.end() == b.end();
  }

  private static boolean isInside(Span inner, Span outer) {
    return outer.start() <= inner.start() && inner.end() <= outer.end() && !sameSpan(inner, outer);
  }
}
