package io.phrasemark.internal.passage;

import io.phrasemark.internal.field.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the best passages of one field.
 *
 * <p>Each cluster is a candidate for the first of a passage. Finding sentences is the dear part, so
 * a candidate starts with a score that needs none: that of all the clusters within a passage's
 * length. Sentences can only take clusters away, so this is an upper bound. Only the candidate at
 * the head of the queue is fitted to its sentences, and it wins if it is then still the best.
 */
public final class PassageChooser {
  /** Sorts the best first, and of equal ones the earliest. */
  private record Candidate(int first, int end, long score, boolean fitted)
      implements Comparable<Candidate> {
    @Override
    public int compareTo(Candidate other) {
      return score != other.score
          ? Long.compare(other.score, score)
          : Integer.compare(first, other.first);
    }
  }

  private final List<String> values;
  private final int size;
  private final Clusters clusters;
  private final LabelScore score;
  private final @Nullable SentenceEdges sentences;
  private final PassageFramer framer;

  /**
   * Starts on a field.
   *
   * @param marks in {@link Mark#ORDER}
   * @param size the length of a passage, above 0
   */
  public PassageChooser(
      List<String> values, List<Mark> marks, int size, boolean wholeSentences, Locale locale) {
    assert size > 0;
    this.values = values;
    this.size = size;
    this.clusters = new Clusters(marks, size);
    this.score = new LabelScore(clusters.marks());
    this.sentences = wholeSentences ? new SentenceEdges(values, locale) : null;
    this.framer = new PassageFramer(values, size, sentences, new TextEdges(locale));
  }

  /** Returns each value that has marks as a passage, in the order of the text. */
  public static List<Excerpt> wholeValues(List<String> values, List<Mark> marks) {
    LabelScore score = new LabelScore(marks);
    List<Excerpt> passages = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= marks.size(); end++) {
      int valueIndex = marks.get(first).valueIndex();
      if (end == marks.size() || marks.get(end).valueIndex() != valueIndex) {
        passages.add(
            new Excerpt(
                valueIndex,
                0,
                values.get(valueIndex).length(),
                marks.subList(first, end),
                LabelScore.toFloat(score.of(first, end))));
        first = end;
      }
    }
    return passages;
  }

  /** Returns up to so many of the best passages, in the order of the text. */
  public List<Excerpt> best(int count, Budget budget) {
    PriorityQueue<Candidate> queue = new PriorityQueue<>(candidates());
    boolean[] taken = new boolean[clusters.count()];
    List<Candidate> winners = new ArrayList<>();
    while (winners.size() < count && !queue.isEmpty()) {
      Candidate head = queue.remove();
      int end = head.first;
      while (end < head.end && !taken[end]) {
        end++;
      }
      if (head.fitted && end == head.end) {
        winners.add(head);
        Arrays.fill(taken, head.first, head.end, true);
      } else if (end > head.first) {
        budget.checkTime();
        end = fitToSentences(head.first, end);
        long fitted = score.of(clusters.firstMark(head.first), clusters.firstMark(end));
        assert fitted <= head.score;
        queue.add(new Candidate(head.first, end, fitted, true));
      }
    }
    winners.sort(Comparator.comparingInt(Candidate::first));
    return frame(winners, taken, budget);
  }

  /** Slides a passage's length along the clusters. */
  private List<Candidate> candidates() {
    List<Candidate> candidates = new ArrayList<>(clusters.count());
    int end = 0;
    for (int first = 0; first < clusters.count(); first++) {
      while (end == first
          || (clusters.hasNext(end - 1) && clusters.end(end) - clusters.start(first) <= size)) {
        score.add(clusters.firstMark(end), clusters.firstMark(end + 1));
        end++;
      }
      candidates.add(new Candidate(first, end, score.get(), sentences == null));
      score.remove(clusters.firstMark(first), clusters.firstMark(first + 1));
    }
    return candidates;
  }

  /**
   * Returns the end of the most clusters, of those given, that lie in whole sentences that fit in a
   * passage. If not even the first sentence does, it is the end of those in that sentence.
   */
  private int fitToSentences(int first, int end) {
    if (sentences == null || end == first + 1) {
      return end;
    }
    int valueIndex = clusters.valueIndex(first);
    int length = values.get(valueIndex).length();
    int earliest = Math.max(clusters.floor(first), clusters.end(first) - size);
    int start = sentences.last(valueIndex, earliest, clusters.start(first));
    for (int last = end - 1; start != SentenceEdges.NONE && last >= first; last--) {
      int latest = (int) Math.min(clusters.ceiling(last, length), (long) start + size);
      if (sentences.first(valueIndex, clusters.end(last), latest) != SentenceEdges.NONE) {
        return last + 1;
      }
    }
    int sentenceEnd = sentences.first(valueIndex, clusters.end(first), clusters.start(end - 1));
    int fitting = end;
    while (sentenceEnd != SentenceEdges.NONE
        && fitting > first + 1
        && clusters.start(fitting - 1) >= sentenceEnd) {
      fitting--;
    }
    return fitting;
  }

  private List<Excerpt> frame(List<Candidate> winners, boolean[] taken, Budget budget) {
    List<Excerpt> passages = new ArrayList<>(winners.size());
    Excerpt previous = null;
    for (Candidate winner : winners) {
      budget.checkTime();
      int last = winner.end - 1;
      int valueIndex = clusters.valueIndex(last);
      int floor = clusters.floor(winner.first);
      if (previous != null && previous.valueIndex() == valueIndex) {
        floor = Math.max(floor, previous.end());
      }
      int ceiling = clusters.ceiling(last, values.get(valueIndex).length());
      if (clusters.hasNext(last) && taken[last + 1]) {
        ceiling = framer.share(valueIndex, clusters.end(last), ceiling);
      }
      PassageFramer.Range range =
          framer.frame(
              valueIndex,
              new PassageFramer.Range(clusters.start(winner.first), clusters.end(last)),
              new PassageFramer.Range(floor, ceiling));
      List<Mark> marks =
          clusters.marks().subList(clusters.firstMark(winner.first), clusters.firstMark(last + 1));
      previous =
          new Excerpt(
              valueIndex, range.start(), range.end(), marks, LabelScore.toFloat(winner.score));
      passages.add(previous);
    }
    return passages;
  }
}
