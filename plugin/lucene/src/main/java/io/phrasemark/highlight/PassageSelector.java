package io.phrasemark.highlight;

import io.phrasemark.internal.passage.Excerpt;
import io.phrasemark.internal.passage.Mark;
import io.phrasemark.internal.passage.PassageChooser;
import io.phrasemark.internal.passage.TextEdges;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Chooses the best passages of a field. Passages never cut a phrase or tag, overlap each other or
 * span two values. Choosing them leaves the {@link FieldHits} as they are. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * PassageSelector selector = PassageSelector.builder().count(2).size(100).build();
 * for (Passage passage : selector.select(hits)) {
 *   System.out.println(Markup.html().format(passage));
 * }
 * }</pre>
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
    /**
     * Between sentences. A sentence longer than the size is cut between words, and so are the
     * neighbours of one that fills less than a third of it.
     */
    SENTENCE,
    /** Between words, with the hits in the middle. */
    WORD
  }

  private static final Comparator<Excerpt> BY_POSITION =
      Comparator.comparing(passage -> passage.marks().get(0), Mark.ORDER);
  private static final Comparator<Excerpt> BY_SCORE =
      Comparator.comparingDouble(Excerpt::score).reversed().thenComparing(BY_POSITION);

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
    if (field.hits().isEmpty()) {
      return leadingText(field);
    }
    List<Mark> marks = field.marks(size == 0 ? Integer.MAX_VALUE : size);
    List<Excerpt> passages =
        size == 0
            ? PassageChooser.wholeValues(field.values(), marks)
            : new PassageChooser(field.values(), marks, size, edges == Edges.SENTENCE, locale)
                .best(count, field.budget());
    return passages.stream()
        .sorted(BY_SCORE)
        .limit(count)
        .sorted(order == Order.SCORE ? BY_SCORE : BY_POSITION)
        .map(passage -> new Passage(field, passage))
        .toList();
  }

  private List<Passage> leadingText(FieldHits field) {
    for (int i = 0; noMatchSize > 0 && i < field.values().size(); i++) {
      String value = field.values().get(i);
      if (!value.isEmpty()) {
        int end = new TextEdges(locale).leadingEnd(value, noMatchSize);
        return List.of(new Passage(field, new Excerpt(i, 0, end, List.of(), 0)));
      }
    }
    return List.of();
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
     * where one phrase or tag needs it, or by up to 40 characters to keep overlapping hits
     * together.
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
