package io.phrasemark.internal.compiled;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.LiveDictionary;

/**
 * What a {@link LiveDictionary} needs to know of text or of tokens.
 *
 * @param <S> the kind of part
 * @param <T> the kind of snapshot
 */
public interface PartCompiler<S extends Part, T> {
  /** Compiles the entries from {@code firstEntry} to the end of the dictionary. */
  S compile(PhraseDictionary dictionary, int firstEntry);

  /** Returns the snapshot that matches with a compiled. */
  T wrap(CompiledDictionary<S> compiled);
}
