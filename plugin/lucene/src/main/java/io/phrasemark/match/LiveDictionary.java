package io.phrasemark.match;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.entries.Entries;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A dictionary that takes new entries and removals while other threads match. Readers {@link #get}
 * an immutable snapshot and never wait; writers take turns. It is the supplier that both filters
 * accept, so each stream sees the entries of one moment. A change that fails changes nothing.
 *
 * <pre>{@code
 * LiveDictionary<PhraseMatcher> blocked = PhraseMatcher.builder(dictionary).buildLive();
 * blocked.add("free money", "SPAM");
 * blocked.get().findAll("Free money!", Overlaps.ALL); // one hit
 * blocked.remove("free money");
 * }</pre>
 *
 * <p>Entries are compiled in groups of doubling size, which merge as they fill. So an addition
 * costs a logarithmic number of entries' compiling on average, and a scan runs that many automata.
 * Entry numbers belong to one snapshot's dictionary, which may still list removed entries.
 *
 * @param <T> the kind of snapshot
 * @see PhraseMatcher.Builder#buildLive
 */
public final class LiveDictionary<T> implements Supplier<T> {
  private final DictionaryCompiler compiler;
  private final Function<Compiled, T> view;
  private volatile Compiled current;

  /**
   * Starts with compiled entries, their compiler, and the function that makes a snapshot of such.
   */
  @InternalApi
  public LiveDictionary(DictionaryCompiler compiler, Compiled first, Function<Compiled, T> view) {
    this.compiler = compiler;
    this.view = view;
    this.current = first;
  }

  /** Returns the entries as of now, compiled. */
  @Override
  public T get() {
    return view.apply(current);
  }

  /** Adds one entry of the default type, as {@link #addAll} does. */
  public void add(String phrase, String label) {
    addAll(PhraseDictionary.builder().add(phrase, label).build());
  }

  /**
   * Adds entries after all present ones, in one step.
   *
   * @throws io.phrasemark.dictionary.DictionaryException if one cannot match, unless lenient
   */
  public void addAll(PhraseDictionary entries) {
    update(List.of(), entries);
  }

  /** Removes every entry with exactly this phrase, and returns how many there were. */
  public synchronized int remove(String phrase) {
    int before = current.entries().stack().size();
    current = compiler.edit(current, List.of(phrase), Entries.NONE);
    return before - current.entries().stack().size();
  }

  /**
   * Removes every entry with exactly one of some phrases, and then adds entries. No reader sees one
   * half of the change without the other.
   *
   * @throws io.phrasemark.dictionary.DictionaryException if an entry cannot match, unless lenient
   */
  public synchronized void update(Collection<String> removed, PhraseDictionary added) {
    current = compiler.edit(current, removed, added.entries());
  }
}
