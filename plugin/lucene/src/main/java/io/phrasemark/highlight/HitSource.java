package io.phrasemark.highlight;

import java.io.IOException;

/** Something to look for in text. Implementations are thread-safe. */
interface HitSource {
  /**
   * Adds the hits in one value.
   *
   * @param limit no hit may start at or after this offset, and the text there need not be read
   */
  void collect(String field, String value, int limit, HitCollector hits) throws IOException;
}
