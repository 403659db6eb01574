package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.compiled.PartCompiler;
import io.phrasemark.internal.compiled.PartStack;
import java.util.function.Supplier;

/**
 * A dictionary that takes new entries and removals while other threads match. Readers {@link #get}
 * an immutable snapshot and never wait; writers take turns. It is the supplier that both filters
 * accept, so each stream sees the entries of one moment.
 *
 * <p>Entries are compiled in groups of doubling size, which merge as they fill. So an addition
 * costs a logarithmic number of entries' compiling on average, and a scan runs that many automata.
 * Entry numbers belong to one snapshot's dictionary, which may still list removed entries.
 *
 * @param <T> the kind of snapshot
 * @see PhraseMatcher.Builder#buildLive
 */
public final class LiveDictionary<T> implements Supplier<T> {
  private final PartStack<?, T> stack;
  private volatile T snapshot;

  /** Starts with a dictionary's entries. */
  @InternalApi
  public <S extends Part> LiveDictionary(PhraseDictionary dictionary, PartCompiler<S, T> compiler) {
    this.stack = new PartStack<>(dictionary, compiler);
    this.snapshot = stack.snapshot();
  }

  /** Returns the entries as of now, compiled. */
  @Override
  public T get() {
    return snapshot;
  }

  /** Adds one entry of the default type, as {@link #addAll} does. */
  public void add(String phrase, String label) {
    addAll(PhraseDictionary.builder().add(phrase, label).build());
  }

  /**
   * Adds entries after all present ones, in one step.
   *
   * @throws io.phrasemark.dictionary.DictionaryException if one cannot match, unless lenient;
   *     nothing is added then
   */
  public synchronized void addAll(PhraseDictionary entries) {
    stack.add(entries);
    snapshot = stack.snapshot();
  }

  /** Removes every entry with exactly this phrase, and returns how many there were. */
  public synchronized int remove(String phrase) {
    int removed = stack.remove(phrase);
    if (removed > 0) {
      snapshot = stack.snapshot();
    }
    return removed;
  }
}
