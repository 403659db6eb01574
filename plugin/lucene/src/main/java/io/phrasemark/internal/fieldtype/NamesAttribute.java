package io.phrasemark.internal.fieldtype;

import java.util.List;
import org.apache.lucene.util.Attribute;
import org.apache.lucene.util.BytesRef;

/** The names of a query that have their tag on a word. They make no tokens, and so no graph. */
public interface NamesAttribute extends Attribute {
  /**
   * One label of a name, which takes the positions from {@code before} before the word to {@code
   * length} after it, the last not included.
   */
  record Name(BytesRef term, int before, int length) {}

  /** Returns the names. */
  List<Name> names();

  /** Sets the names, in a list that nobody will change. */
  void setNames(List<Name> names);
}
