package io.phrasemark.cli.records;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One text of a record.
 *
 * @param line the line on which the record starts
 * @param id the record's id, or null if it has none
 * @param index the text's place in the field's list of values, or {@link #ONLY}
 */
public record FieldValue(long line, @Nullable Id id, String field, int index, String text) {
  /** The index of a value that is in no list. */
  public static final int ONLY = -1;

  /** An id as it was written, which in JSON may be a number. */
  public record Id(String text, boolean isNumber) {}

  /** Takes the texts of records, in order. */
  public interface Visitor {
    /** Takes one. */
    void visit(FieldValue value) throws IOException;
  }
}
