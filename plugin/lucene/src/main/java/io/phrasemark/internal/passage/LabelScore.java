package io.phrasemark.internal.passage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The score of a set of marks, which grows and shrinks. Each distinct label adds to it: more if it
 * is rare in the field, and less and less for each repetition. So a set never scores below a
 * subset.
 *
 * <p>Scores are fixed-point numbers. Equal sets then tie exactly, in whatever order they were made.
 */
final class LabelScore {
  private static final double ONE = 0x1p32;

  private final int[] labelOfMark;
  private final double[] weights;
  private final int[] counts;
  private long score;

  LabelScore(List<Mark> marks) {
    Map<String, Integer> labels = new HashMap<>();
    labelOfMark = new int[marks.size()];
    for (int i = 0; i < labelOfMark.length; i++) {
      labelOfMark[i] = labels.computeIfAbsent(marks.get(i).label(), label -> labels.size());
    }
    counts = new int[labels.size()];
    weights = new double[labels.size()];
    for (int label : labelOfMark) {
      counts[label]++;
    }
    Arrays.setAll(weights, label -> ONE * Math.log1p((double) marks.size() / counts[label]));
    Arrays.fill(counts, 0);
  }

  static float toFloat(long score) {
    return (float) (score / ONE);
  }

  long get() {
    return score;
  }

  void add(int firstMark, int endMark) {
    change(firstMark, endMark, 1);
  }

  void remove(int firstMark, int endMark) {
    change(firstMark, endMark, -1);
  }

  /** Returns the score of a range of marks. The set must be empty, and stays so. */
  long of(int firstMark, int endMark) {
    assert score == 0;
    add(firstMark, endMark);
    long result = score;
    remove(firstMark, endMark);
    return result;
  }

  private void change(int firstMark, int endMark, int step) {
    for (int mark = firstMark; mark < endMark; mark++) {
      int label = labelOfMark[mark];
      score -= share(label);
      counts[label] += step;
      score += share(label);
    }
  }

  private long share(int label) {
    return (long) (weights[label] * 2 * counts[label] / (counts[label] + 1));
  }
}
