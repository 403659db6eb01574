package io.phrasemark.internal.compiled;

import io.phrasemark.dictionary.PhraseDictionary;

/**
 * Compiles entries for characters or for tokens.
 *
 * @param <P> the kind of part
 */
@FunctionalInterface
public interface PartCompiler<P extends Part> {
  /** Compiles the entries from {@code firstEntry} to the end of the dictionary. */
  P compile(PhraseDictionary dictionary, int firstEntry);
}
