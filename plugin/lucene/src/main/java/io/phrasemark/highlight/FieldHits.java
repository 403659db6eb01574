package io.phrasemark.highlight;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The hits in one field of one document, with the text they refer to. Immutable. */
public final class FieldHits {
  private final String field;
  private final List<String> values;
  private final List<Hit> hits;
  private final int maxHits;
  private final boolean hitLimitReached;
  private final boolean charLimitReached;

  FieldHits(
      String field,
      List<String> values,
      List<Hit> hits,
      int maxHits,
      boolean hitLimitReached,
      boolean charLimitReached) {
    this.field = field;
    this.values = values;
    this.hits = Collections.unmodifiableList(hits);
    this.maxHits = maxHits;
    this.hitLimitReached = hitLimitReached;
    this.charLimitReached = charLimitReached;
  }

  /** Returns the field's name. */
  public String field() {
    return field;
  }

  /** Returns the field's values. */
  public List<String> values() {
    return values;
  }

  /**
   * Returns the hits, nested and crossing ones included: by value, then by start, longest first,
   * then by label and name. The same label and name on one span counts once.
   */
  public List<Hit> hits() {
    return hits;
  }

  /** Returns whether a limit was reached, so that hits may be missing. */
  public boolean truncated() {
    return hitLimitReached || charLimitReached;
  }

  /** Returns whether hits beyond {@link PhrasemarkHighlighter.Builder#maxHits} were left out. */
  public boolean hitLimitReached() {
    return hitLimitReached;
  }

  /** Returns whether text lies beyond {@link PhrasemarkHighlighter.Builder#maxAnalyzedChars}. */
  public boolean charLimitReached() {
    return charLimitReached;
  }

  /**
   * Joins these hits with those of another field that was indexed from the same text. The result
   * has this field's name and limit on hits, and each hit keeps its own field.
   *
   * @throws IllegalArgumentException if the values differ
   */
  public FieldHits merge(FieldHits other) {
    if (!values.equals(other.values)) {
      throw new IllegalArgumentException(
          "cannot merge the hits of " + field + " and " + other.field + ": their values differ");
    }
    List<Hit> merged = new ArrayList<>(hits);
    merged.addAll(other.hits);
    HitCollector.sortDistinct(merged);
    return new FieldHits(
        field,
        values,
        merged.subList(0, Math.min(maxHits, merged.size())),
        maxHits,
        hitLimitReached || other.hitLimitReached || merged.size() > maxHits,
        charLimitReached || other.charLimitReached);
  }

  /** Returns one whole value as a passage, whether or not it has hits. Its score is 0. */
  public Passage passage(int valueIndex) {
    int length = values.get(valueIndex).length();
    return new Passage(
        this, valueIndex, 0, length, firstHitOf(valueIndex), firstHitOf(valueIndex + 1), 0);
  }

  /** Returns the index of the first hit in this value or a later one. */
  int firstHitOf(int valueIndex) {
    return Bisection.count(hits, hit -> hit.valueIndex() < valueIndex);
  }

  @Override
  public String toString() {
    return "FieldHits("
        + field
        + ", "
        + hits.size()
        + (truncated() ? " hits, truncated)" : " hits)");
  }
}
