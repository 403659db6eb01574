package io.phrasemark.internal.query;

import io.phrasemark.internal.field.FieldText;
import java.io.IOException;

/** Something to look for in text. Implementations are thread-safe. */
public interface HitSource {
  /** Reports the hits in a field, in any order. */
  void collect(FieldText text, MarkSink hits) throws IOException;
}
