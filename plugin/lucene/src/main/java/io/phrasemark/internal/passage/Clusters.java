package io.phrasemark.internal.passage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A field's marks in clusters, which no passage divides. Marks that overlap form one. A run of them
 * that is much longer than a passage is parted into several, and the marks that would reach across
 * a parting are left out. Clusters never overlap, and are numbered in the order of the text.
 */
final class Clusters {
  /** How much longer than a passage a cluster may be for the sake of showing all of it. */
  private static final int TOLERANCE = 40;

  private record Cluster(int valueIndex, int start, int end, int firstMark) {}

  private final List<Mark> marks;
  private final List<Cluster> clusters = new ArrayList<>();

  /**
   * Gathers marks that are in {@link Mark#ORDER}.
   *
   * @param size the length of a passage
   */
  Clusters(List<Mark> all, int size) {
    this.marks = new ArrayList<>(all.size());
    int next = 0;
    while (next < all.size()) {
      Mark first = all.get(next);
      int from = next++;
      int end = first.end();
      for (; next < all.size() && startsBefore(all.get(next), first.valueIndex(), end); next++) {
        end = Math.max(end, all.get(next).end());
      }
      if (end - first.start() - TOLERANCE <= size) {
        add(all.subList(from, next), end);
      } else {
        part(all.subList(from, next), size);
      }
    }
  }

  private static boolean startsBefore(Mark mark, int valueIndex, int offset) {
    return mark.valueIndex() == valueIndex && mark.start() < offset;
  }

  private void part(List<Mark> run, int size) {
    int next = 0;
    while (next < run.size()) {
      Mark first = run.get(next);
      int from = next++;
      int end = first.end();
      Set<String> labels = new HashSet<>(Set.of(first.label()));
      for (; next < run.size() && run.get(next).start() < end; next++) {
        Mark mark = run.get(next);
        // A label that would otherwise not be seen here is worth a longer passage.
        int tolerance = labels.contains(mark.label()) ? 0 : TOLERANCE;
        if (mark.end() <= end || mark.end() - first.start() - tolerance <= size) {
          end = Math.max(end, mark.end());
          labels.add(mark.label());
        }
      }
      add(run.subList(from, next), end);
    }
  }

  private void add(List<Mark> candidates, int end) {
    Mark first = candidates.get(0);
    clusters.add(new Cluster(first.valueIndex(), first.start(), end, marks.size()));
    for (Mark mark : candidates) {
      if (mark.end() <= end) {
        marks.add(mark);
      }
    }
  }

  int count() {
    return clusters.size();
  }

  int valueIndex(int cluster) {
    return clusters.get(cluster).valueIndex();
  }

  int start(int cluster) {
    return clusters.get(cluster).start();
  }

  int end(int cluster) {
    return clusters.get(cluster).end();
  }

  /** Returns the marks of all clusters. */
  List<Mark> marks() {
    return marks;
  }

  /** Returns the index of a cluster's first mark; for {@link #count}, the number of marks. */
  int firstMark(int cluster) {
    return cluster == clusters.size() ? marks.size() : clusters.get(cluster).firstMark();
  }

  /** Returns whether there is a next cluster in the same value. */
  boolean hasNext(int cluster) {
    return cluster + 1 < clusters.size() && valueIndex(cluster + 1) == valueIndex(cluster);
  }

  /** Returns where the text without marks before a cluster starts. */
  int floor(int cluster) {
    return cluster > 0 && hasNext(cluster - 1) ? end(cluster - 1) : 0;
  }

  /** Returns where the text without marks after a cluster ends, in a value of a given length. */
  int ceiling(int cluster, int valueLength) {
    return hasNext(cluster) ? start(cluster + 1) : valueLength;
  }
}
