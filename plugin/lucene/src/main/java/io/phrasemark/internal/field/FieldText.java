package io.phrasemark.internal.field;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of one document, and what may be used to search it. */
public final class FieldText {
  /** The limit of a text that is searched to its end. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  private final String name;
  private final List<String> values;
  private final int[] limits;
  private final boolean cut;
  private final @Nullable IndexOffsets index;
  private final Budget budget;

  /**
   * Describes a field.
   *
   * @param maxChars how many characters are searched, over all the values
   * @param index the document in its index, or null if there is only the text
   */
  public FieldText(
      String name, List<String> values, int maxChars, @Nullable IndexOffsets index, Budget budget) {
    this.name = name;
    this.values = values;
    this.index = index;
    this.budget = budget;
    this.limits = new int[values.size()];
    long charsLeft = maxChars == UNLIMITED ? Long.MAX_VALUE : maxChars;
    for (int i = 0; i < limits.length; i++) {
      int length = values.get(i).length();
      limits[i] = charsLeft >= length ? UNLIMITED : (int) Math.max(0, charsLeft);
      charsLeft -= length;
    }
    this.cut = charsLeft < 0;
  }

  /** Returns the field's name. */
  public String name() {
    return name;
  }

  /** Returns the field's values. */
  public List<String> values() {
    return values;
  }

  /** Returns the offset in a value at and after which no hit may start. */
  public int limit(int valueIndex) {
    return limits[valueIndex];
  }

  /** Returns whether some of the text lies beyond the limits. */
  public boolean isCut() {
    return cut;
  }

  /** Returns the document in its index, or null if there is only the text. */
  public @Nullable IndexOffsets index() {
    return index;
  }

  /** Returns the memory and time that the search may take. */
  public Budget budget() {
    return budget;
  }
}
