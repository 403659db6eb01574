package io.phrasemark.highlight;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.passage.Excerpt;
import io.phrasemark.internal.passage.Mark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A stretch of one value, with the hits that lie in it. Immutable. */
public final class Passage {
  private final String value;
  private final Excerpt excerpt;
  private final List<Hit> hits;
  private final FieldHits field;

  Passage(FieldHits field, Excerpt excerpt) {
    this.value = field.values().get(excerpt.valueIndex());
    this.excerpt = excerpt;
    this.field = field;
    List<Hit> shown = new ArrayList<>(excerpt.marks().size());
    for (Mark mark : excerpt.marks()) {
      assert excerpt.start() <= mark.start() && mark.end() <= excerpt.end();
      shown.add(field.hits().get(mark.hit()).within(mark.start(), mark.end()));
    }
    this.hits = Collections.unmodifiableList(shown);
  }

  /** Returns which of the field's values the passage is from, counted from 0. */
  public int valueIndex() {
    return excerpt.valueIndex();
  }

  /** Returns the offset within the value at which the passage starts. */
  public int start() {
    return excerpt.start();
  }

  /** Returns the offset within the value after the passage's last character. */
  public int end() {
    return excerpt.end();
  }

  /** Returns the passage's text. */
  public String text() {
    return value.substring(start(), end());
  }

  /**
   * Returns the hits, in order. Their offsets count from the start of the value. An interval or
   * sloppy phrase that is wider than a passage appears as a copy on each of its words.
   */
  public List<Hit> hits() {
    return hits;
  }

  /** Returns how good the passage is beside others of the same field; 0 without hits. */
  public float score() {
    return excerpt.score();
  }

  Budget budget() {
    return field.budget();
  }

  FieldHits field() {
    return field;
  }

  String value() {
    return value;
  }

  /** Returns the index in {@link FieldHits#hits} of one of the passage's hits. */
  int idOf(int hit) {
    return excerpt.marks().get(hit).hit();
  }

  @Override
  public String toString() {
    return "Passage(value "
        + valueIndex()
        + ", "
        + start()
        + "-"
        + end()
        + ", score "
        + score()
        + ")";
  }
}
