package io.phrasemark.highlight;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a value, from left to right, into passages that together hold all its hits. Hits that
 * overlap form a cluster, which no passage divides. A passage exceeds the size only for the sake of
 * one cluster and the words at its ends.
 */
final class PassageCutter {
  /** A stretch of a value, and the range of the field's hits that lies in it. */
  record Cut(int start, int end, int firstHit, int endHit) {}

  /** How far a passage grows beyond its size in order not to cut a word. */
  private static final int LONGEST_WORD = 40;

  private final int size;
  private final TextEdges words;
  private final @Nullable TextEdges sentences;
  private String text = "";

  PassageCutter(int size, PassageSelector.Edges edges, Locale locale) {
    this.size = size;
    this.words = new TextEdges(BreakIterator.getWordInstance(locale));
    this.sentences =
        edges == PassageSelector.Edges.SENTENCE
            ? new TextEdges(BreakIterator.getSentenceInstance(locale))
            : null;
  }

  /** Returns passages for the hits from one index up to another, all of which lie in the value. */
  List<Cut> cut(String value, List<Hit> hits, int firstHit, int endHit) {
    setText(value);
    List<Cut> clusters = clusters(hits, firstHit, endHit);
    List<Cut> passages = new ArrayList<>();
    int floor = 0;
    int next = 0;
    while (next < clusters.size()) {
      Cut first = clusters.get(next);
      int earliest = Math.max(floor, Math.min(first.start, first.end - size));
      int sentenceStart =
          sentences == null ? TextEdges.NONE : sentences.last(earliest, first.start);
      int start = sentenceStart;
      int end = start == TextEdges.NONE ? TextEdges.NONE : lastSentenceEnd(start, clusters, next);
      if (end == TextEdges.NONE) {
        Cut window = wordWindow(Math.max(floor, sentenceStart), clusters, next);
        start = window.start;
        end = window.end;
      }
      Cut last = clusters.get(next++);
      for (; next < clusters.size() && clusters.get(next).end <= end; next++) {
        last = clusters.get(next);
      }
      passages.add(trim(new Cut(start, end, first.firstHit, last.endHit), first.start, last.end));
      floor = end;
    }
    return passages;
  }

  /** Returns where to end the leading text of a value. */
  int leadingEnd(String value) {
    setText(value);
    int limit = Math.min(size, value.length());
    int end = words.last(1, limit);
    if (end == TextEdges.NONE) {
      end = TextEdges.splitsPair(value, limit) ? limit + 1 : limit;
    }
    return end == value.length() ? end : trim(new Cut(0, end, 0, 0), 0, 1).end;
  }

  private void setText(String value) {
    text = value;
    words.setText(value);
    if (sentences != null) {
      sentences.setText(value);
    }
  }

  private static List<Cut> clusters(List<Hit> hits, int firstHit, int endHit) {
    List<Cut> clusters = new ArrayList<>();
    int next = firstHit;
    while (next < endHit) {
      int first = next;
      int end = hits.get(next++).end();
      for (; next < endHit && hits.get(next).start() < end; next++) {
        end = Math.max(end, hits.get(next).end());
      }
      clusters.add(new Cut(hits.get(first).start(), end, first, next));
    }
    return clusters;
  }

  /** Returns the end of the most whole sentences that fit and hold a cluster, or none. */
  private int lastSentenceEnd(int start, List<Cut> clusters, int first) {
    int limit = reach(start, size);
    while (sentences != null && limit >= clusters.get(first).end) {
      int end = sentences.last(clusters.get(first).end, limit);
      int index = Bisection.count(clusters, cluster -> cluster.end <= end);
      if (end == TextEdges.NONE || index == clusters.size() || clusters.get(index).start >= end) {
        return end;
      }
      limit = clusters.get(index).start;
    }
    return TextEdges.NONE;
  }

  /** Returns words around as many clusters as fit, with the clusters in the middle. */
  private Cut wordWindow(int floor, List<Cut> clusters, int first) {
    int hitsStart = clusters.get(first).start;
    int limit = reach(hitsStart, size);
    int next = Math.max(first + 1, Bisection.count(clusters, cluster -> cluster.end <= limit));
    int hitsEnd = clusters.get(next - 1).end;
    int ceiling = next < clusters.size() ? clusters.get(next).start : text.length();
    int slack = Math.max(0, size - (hitsEnd - hitsStart));
    if (sentences != null) {
      int sentenceEnd = sentences.first(hitsEnd, Math.min(ceiling, reach(hitsEnd, slack)));
      ceiling = sentenceEnd == TextEdges.NONE ? ceiling : sentenceEnd;
    }
    int after = Math.min(ceiling - hitsEnd, slack - Math.min(hitsStart - floor, slack / 2));
    int before = Math.min(hitsStart - floor, slack - after);

    int start = words.first(hitsStart - before, hitsStart);
    if (start == TextEdges.NONE) {
      start = words.last(Math.max(floor, hitsStart - LONGEST_WORD), hitsStart);
    }
    int end = words.last(hitsEnd, hitsEnd + after);
    if (end == TextEdges.NONE) {
      end = words.first(hitsEnd, Math.min(ceiling, reach(hitsEnd, LONGEST_WORD)));
    }
    start = start == TextEdges.NONE ? hitsStart : start;
    // A window that starts at a word's end would open with the comma after it.
    while (start > floor && start < hitsStart && ",.;:!?)".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return new Cut(start, end == TextEdges.NONE ? hitsEnd : end, 0, 0);
  }

  private int reach(int offset, int distance) {
    return (int) Math.min(text.length(), (long) offset + distance);
  }

  private Cut trim(Cut cut, int maxStart, int minEnd) {
    int start = cut.start;
    int end = cut.end;
    while (start < maxStart && Character.isWhitespace(text.charAt(start))) {
      start++;
    }
    while (end > minEnd && Character.isWhitespace(text.charAt(end - 1))) {
      end--;
    }
    return new Cut(start, end, cut.firstHit, cut.endHit);
  }
}
