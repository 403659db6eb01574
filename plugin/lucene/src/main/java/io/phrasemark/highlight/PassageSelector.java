package io.phrasemark.highlight;

import io.phrasemark.highlight.PassageCutter.Cut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Chooses the best passages of a field. Passages never cut a hit, overlap each other or span two
 * values. Choosing them leaves the {@link FieldHits} as they are. Immutable and thread-safe.
 *
 * <p>A passage scores for each distinct label in it: more for a label that is rare in the field,
 * and less and less for each repetition.
 */
public final class PassageSelector {
  /** The order in which the chosen passages are returned. */
  public enum Order {
    /** As they stand in the field. */
    POSITION,
    /** The best first. */
    SCORE
  }

  /** Where a passage may begin and end. */
  public enum Edges {
    /** Between sentences; a sentence longer than the size is cut between words. */
    SENTENCE,
    /** Between words, with the hits in the middle. */
    WORD
  }

  private static final Comparator<Passage> BY_POSITION = Comparator.comparingInt(Passage::firstHit);
  private static final Comparator<Passage> BY_SCORE =
      Comparator.comparingDouble(Passage::score).reversed().thenComparing(BY_POSITION);

  private final int count;
  private final int size;
  private final Order order;
  private final Edges edges;
  private final Locale locale;
  private final int noMatchSize;

  private PassageSelector(Builder builder) {
    this.count = builder.count;
    this.size = builder.size;
    this.order = builder.order;
    this.edges = builder.edges;
    this.locale = builder.locale;
    this.noMatchSize = builder.noMatchSize;
  }

  /** Returns a builder set to the best three passages of whole sentences, of 150 characters. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a selector of every value that has a hit, whole and in order. */
  public static PassageSelector wholeValues() {
    return builder().count(Integer.MAX_VALUE).size(0).build();
  }

  /** Returns the best passages; without hits, the leading text if that was asked for. */
  public List<Passage> select(FieldHits field) {
    List<Hit> hits = field.hits();
    if (hits.isEmpty()) {
      return leadingText(field);
    }
    Map<String, Count> frequencies = countLabels(hits);
    PassageCutter cutter = size == 0 ? null : new PassageCutter(size, edges, locale);
    List<Passage> passages = new ArrayList<>();
    int firstHit = 0;
    while (firstHit < hits.size()) {
      int valueIndex = hits.get(firstHit).valueIndex();
      String value = field.values().get(valueIndex);
      int endHit = field.firstHitOf(valueIndex + 1);
      List<Cut> cuts =
          cutter == null
              ? List.of(new Cut(0, value.length(), firstHit, endHit))
              : cutter.cut(value, hits, firstHit, endHit);
      for (Cut cut : cuts) {
        float score = score(hits.subList(cut.firstHit(), cut.endHit()), frequencies, hits.size());
        passages.add(
            new Passage(
                field, valueIndex, cut.start(), cut.end(), cut.firstHit(), cut.endHit(), score));
      }
      firstHit = endHit;
    }
    return passages.stream()
        .sorted(BY_SCORE)
        .limit(count)
        .sorted(order == Order.SCORE ? BY_SCORE : BY_POSITION)
        .toList();
  }

  private List<Passage> leadingText(FieldHits field) {
    for (int i = 0; noMatchSize > 0 && i < field.values().size(); i++) {
      String value = field.values().get(i);
      if (!value.isEmpty()) {
        int end = new PassageCutter(noMatchSize, Edges.WORD, locale).leadingEnd(value);
        return List.of(new Passage(field, i, 0, end, 0, 0, 0));
      }
    }
    return List.of();
  }

  private static float score(List<Hit> hits, Map<String, Count> inField, int fieldHits) {
    Map<String, Count> inPassage = hits.size() == fieldHits ? inField : countLabels(hits);
    double score = 0;
    for (Map.Entry<String, Count> label : inPassage.entrySet()) {
      int count = label.getValue().value;
      int countInField = Objects.requireNonNull(inField.get(label.getKey())).value;
      score += Math.log1p((double) fieldHits / countInField) * 2 * count / (count + 1);
    }
    return (float) score;
  }

  private static Map<String, Count> countLabels(List<Hit> hits) {
    Map<String, Count> counts = new HashMap<>();
    for (Hit hit : hits) {
      counts.computeIfAbsent(hit.label(), label -> new Count()).value++;
    }
    return counts;
  }

  private static final class Count {
    int value;
  }

  /** Collects the options of a selector. */
  public static final class Builder {
    private int count = 3;
    private int size = 150;
    private Order order = Order.POSITION;
    private Edges edges = Edges.SENTENCE;
    private Locale locale = Locale.ROOT;
    private int noMatchSize;

    private Builder() {}

    /** Sets how many passages are returned at most. */
    public Builder count(int count) {
      this.count = Arguments.atLeast(1, count, "count");
      return this;
    }

    /**
     * Sets the length of a passage in characters, or 0 for whole values. A passage is longer only
     * where a hit, or a run of overlapping hits, needs it.
     */
    public Builder size(int size) {
      this.size = Arguments.atLeast(0, size, "size");
      return this;
    }

    /** Sets the order of the result; by default, {@link Order#POSITION}. */
    public Builder order(Order order) {
      this.order = Objects.requireNonNull(order, "order");
      return this;
    }

    /** Sets where passages begin and end; by default, at {@link Edges#SENTENCE} edges. */
    public Builder edges(Edges edges) {
      this.edges = Objects.requireNonNull(edges, "edges");
      return this;
    }

    /** Sets the locale whose words and sentences are meant; by default, the root locale. */
    public Builder locale(Locale locale) {
      this.locale = Objects.requireNonNull(locale, "locale");
      return this;
    }

    /**
     * Sets how many characters of the first non-empty value are returned for a field without hits;
     * by default, none. They end at a word's edge.
     */
    public Builder noMatchSize(int noMatchSize) {
      this.noMatchSize = Arguments.atLeast(0, noMatchSize, "noMatchSize");
      return this;
    }

    /** Returns the selector. */
    public PassageSelector build() {
      return new PassageSelector(this);
    }
  }
}
