package io.phrasemark.internal.load;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.dictionary.Problem;
import io.phrasemark.match.LiveDictionary;
import java.util.List;
import org.apache.lucene.util.Accountable;

/**
 * Compiles entries by one component's options, for text or for tokens.
 *
 * @param <T> the compiled dictionary
 */
public interface DictionaryCompiler<T extends Accountable> {
  /** Returns a short text that is equal for compilers with equal options, analysis apart. */
  String key();

  /** Returns whether entries go through an analyzer. */
  boolean analyses();

  /** Returns about how many bytes compiling takes at its peak, the result's included. */
  long estimate(PhraseDictionary entries);

  /** Compiles entries that will not change. */
  T compile(PhraseDictionary entries, PhraseDictionary exclusions);

  /** Compiles entries that will change, and skips those that cannot match. */
  LiveDictionary<T> compileLive(PhraseDictionary entries, PhraseDictionary exclusions);

  /** Returns whether any live dictionary of this compiler can take these entries as it is. */
  boolean canAdd(PhraseDictionary added);

  /** Returns the entries that compiling left out. */
  List<Problem> skipped(T compiled);

  /** Returns a compiled dictionary's entries. */
  PhraseDictionary entries(T compiled);
}
