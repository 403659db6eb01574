package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;

/**
 * What a {@link LiveDictionary} needs to know of text or of tokens.
 *
 * @param <S> the kind of segment
 * @param <T> the kind of snapshot
 */
@InternalApi
public interface SegmentCompiler<S extends Segment, T> {
  /** Compiles the entries from {@code firstEntry} to the end of the dictionary. */
  S compile(PhraseDictionary dictionary, int firstEntry);

  /** Returns the snapshot that matches with a lexicon. */
  T wrap(Lexicon<S> lexicon);
}
