package io.phrasemark.internal.compiled;

import io.phrasemark.dictionary.PhraseDictionary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;

/**
 * One version of a live dictionary: parts from oldest to newest, each at least twice as large as
 * the next, and the entries that were removed. A change returns a new stack, so one that fails
 * changes nothing.
 *
 * @param <P> the kind of part
 */
public final class PartStack<P extends Part> {
  private record Level<P>(P part, PhraseIndex phrases) {}

  private final PartCompiler<P> compiler;
  private final PhraseDictionary dictionary;
  private final List<Level<P>> levels;
  private final BitSet removed;

  private PartStack(
      PartCompiler<P> compiler,
      PhraseDictionary dictionary,
      List<Level<P>> levels,
      BitSet removed) {
    this.compiler = compiler;
    this.dictionary = dictionary;
    this.levels = levels;
    this.removed = removed;
  }

  /** Compiles a dictionary as one part. */
  public static <P extends Part> PartStack<P> of(
      PhraseDictionary dictionary, PartCompiler<P> compiler) {
    return new PartStack<>(
        compiler, dictionary, List.of(level(compiler, dictionary, 0)), new BitSet());
  }

  private static <P extends Part> Level<P> level(
      PartCompiler<P> compiler, PhraseDictionary dictionary, int first) {
    return new Level<>(
        compiler.compile(dictionary, first), new PhraseIndex(first, dictionary.size()));
  }

  /** Returns the parts, for matching. */
  public CompiledDictionary<P> compiled() {
    return new CompiledDictionary<>(
        dictionary, levels.stream().map(Level::part).toList(), removed::get, removed.isEmpty());
  }

  /** Returns the number of entries that are not removed. */
  public int size() {
    return dictionary.size() - removed.cardinality();
  }

  /** Adds entries after all present ones, and merges the parts that are then too small. */
  public PartStack<P> with(PhraseDictionary entries) {
    if (entries.size() == 0) {
      return this;
    }
    PhraseDictionary longer = dictionary.followedBy(entries);
    int kept = levels.size();
    int first = dictionary.size();
    while (kept > 0
        && first - levels.get(kept - 1).part().firstEntry() < 2L * (longer.size() - first)) {
      first = levels.get(--kept).part().firstEntry();
    }
    List<Level<P>> merged = new ArrayList<>(levels.subList(0, kept));
    merged.add(level(compiler, longer, first));
    return new PartStack<>(compiler, longer, merged, removed);
  }

  /** Removes every entry that has exactly one of these phrases. */
  public PartStack<P> without(Collection<String> phrases) {
    BitSet gone = (BitSet) removed.clone();
    for (String phrase : phrases) {
      levels.forEach(level -> level.phrases().find(dictionary, phrase, gone::set));
    }
    if (gone.equals(removed)) {
      return this;
    }
    if (gone.cardinality() <= dictionary.size() / 2) {
      return new PartStack<>(compiler, dictionary, levels, gone);
    }
    // Frees the removed entries. The cost is spread over the removals that led to it.
    PhraseDictionary.Builder remaining = PhraseDictionary.builder();
    for (int entry = gone.nextClearBit(0);
        entry < dictionary.size();
        entry = gone.nextClearBit(entry + 1)) {
      remaining.copy(dictionary, entry);
    }
    return of(remaining.build(), compiler);
  }
}
