package io.phrasemark.highlight;

import java.util.List;

/** A stretch of one value, with the hits that lie in it. Immutable. */
public final class Passage {
  private final FieldHits field;
  private final int valueIndex;
  private final int start;
  private final int end;
  private final int firstHit;
  private final int endHit;
  private final float score;

  Passage(
      FieldHits field, int valueIndex, int start, int end, int firstHit, int endHit, float score) {
    this.field = field;
    this.valueIndex = valueIndex;
    this.start = start;
    this.end = end;
    this.firstHit = firstHit;
    this.endHit = endHit;
    this.score = score;
  }

  /** Returns which of the field's values the passage is from, counted from 0. */
  public int valueIndex() {
    return valueIndex;
  }

  /** Returns the offset within the value at which the passage starts. */
  public int start() {
    return start;
  }

  /** Returns the offset within the value after the passage's last character. */
  public int end() {
    return end;
  }

  /** Returns the passage's text. */
  public String text() {
    return value().substring(start, end);
  }

  /** Returns the hits, whole and in order. Their offsets count from the start of the value. */
  public List<Hit> hits() {
    return field.hits().subList(firstHit, endHit);
  }

  /** Returns how good the passage is beside others of the same field; 0 without hits. */
  public float score() {
    return score;
  }

  String value() {
    return field.values().get(valueIndex);
  }

  /** Returns the index of the passage's first hit in {@link FieldHits#hits}. */
  int firstHit() {
    return firstHit;
  }

  @Override
  public String toString() {
    return "Passage(value " + valueIndex + ", " + start + "-" + end + ", score " + score + ")";
  }
}
