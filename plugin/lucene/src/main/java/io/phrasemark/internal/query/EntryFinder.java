package io.phrasemark.internal.query;

import io.phrasemark.internal.field.FieldText;
import java.io.IOException;

/** A dictionary to look for in text, for highlighters and processors alike. */
public interface EntryFinder extends HitSource {
  /** Reports the hits in a field. */
  void find(FieldText text, EntrySink hits) throws IOException;

  @Override
  default void collect(FieldText text, MarkSink hits) throws IOException {
    find(text, hits);
  }
}
