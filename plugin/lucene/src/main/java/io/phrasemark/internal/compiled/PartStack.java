package io.phrasemark.internal.compiled;

import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.EntryCollector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One version of a dictionary's automata: parts from oldest to newest, each at least twice as large
 * as the next, and the entries that were removed. A change returns a new stack, so one that fails
 * changes nothing. All uses that need the same automata share the stack.
 *
 * @param <P> the kind of part
 */
public final class PartStack<P extends Part> {
  private record Level<P>(P part, PhraseIndex phrases) {}

  private final Object identity = new Object();
  private final Object shape;
  private final Entries dictionary;
  private final List<Level<P>> levels;
  private final BitSet removed;

  private PartStack(Object shape, Entries dictionary, List<Level<P>> levels, BitSet removed) {
    this.shape = shape;
    this.dictionary = dictionary;
    this.levels = levels;
    this.removed = removed;
  }

  /** Compiles a dictionary as one part. */
  public static <P extends Part> PartStack<P> of(Entries dictionary, PartCompiler<P> compiler) {
    return of(dictionary, compiler, compiler.draft(dictionary, 0));
  }

  /** Does the same from a draft of the whole dictionary. */
  public static <P extends Part> PartStack<P> of(
      Entries dictionary, PartCompiler<P> compiler, PartCompiler.Draft<P> draft) {
    return new PartStack<>(
        compiler.shape(), dictionary, List.of(level(draft, dictionary)), new BitSet());
  }

  private static <P extends Part> Level<P> level(PartCompiler.Draft<P> draft, Entries dictionary) {
    P part = draft.builder().get();
    return new Level<>(part, new PhraseIndex(part.firstEntry(), dictionary.size()));
  }

  /** Returns an object that stands for this stack, and does not keep it alive. */
  public Object identity() {
    return identity;
  }

  /** Returns this stack if a compiler makes the same kind of part, and else null. */
  @SuppressWarnings("unchecked") // Compilers of one shape are of one class.
  public <Q extends Part> @Nullable PartStack<Q> ifShapedBy(PartCompiler<Q> compiler) {
    return shape.equals(compiler.shape()) ? (PartStack<Q>) this : null;
  }

  /** Returns the parts for matching, with a prefix before the labels. */
  public CompiledDictionary<P> compiled(String prefix) {
    Entries prefixed =
        (removed.isEmpty() ? dictionary : dictionary.withRemoved(removed::get)).withPrefix(prefix);
    BitSet off = (BitSet) removed.clone();
    prefixed.tooLong().forEach(off::set);
    return new CompiledDictionary<>(this, prefixed, off::get, off.isEmpty());
  }

  List<P> parts() {
    return levels.stream().map(Level::part).toList();
  }

  boolean isRemoved(int entry) {
    return removed.get(entry);
  }

  /** Returns the number of entries that are not removed. */
  public int size() {
    return dictionary.size() - removed.cardinality();
  }

  /** Adds entries after all present ones, and merges the parts that are then too small. */
  public PartStack<P> with(Entries entries, PartCompiler<P> compiler) {
    if (entries.size() == 0) {
      return entries.entities().hasData()
          ? new PartStack<>(shape, dictionary.followedBy(entries), levels, removed)
          : this;
    }
    Entries longer = dictionary.followedBy(entries);
    int kept = levels.size();
    int first = dictionary.size();
    while (kept > 0
        && first - levels.get(kept - 1).part().firstEntry() < 2L * (longer.size() - first)) {
      first = levels.get(--kept).part().firstEntry();
    }
    List<Level<P>> merged = new ArrayList<>(levels.subList(0, kept));
    merged.add(level(compiler.draft(longer, first), longer));
    return new PartStack<>(shape, longer, merged, removed);
  }

  /** Returns the same automata, with what other entries state about entities. */
  public PartStack<P> withEntitiesOf(Entries other) {
    return new PartStack<>(shape, dictionary.withEntitiesOf(other), levels, removed);
  }

  /** Removes every entry that has exactly one of these phrases. */
  public PartStack<P> without(Collection<String> phrases, PartCompiler<P> compiler) {
    BitSet gone = (BitSet) removed.clone();
    for (String phrase : phrases) {
      levels.forEach(level -> level.phrases().find(dictionary, phrase, gone::set));
    }
    if (gone.equals(removed)) {
      return this;
    }
    if (gone.cardinality() <= dictionary.size() / 2) {
      return new PartStack<>(shape, dictionary, levels, gone);
    }
    // Frees the removed entries. The cost is spread over the removals that led to it.
    EntryCollector remaining = new EntryCollector();
    remaining.copyEntities(dictionary);
    for (int entry = gone.nextClearBit(0);
        entry < dictionary.size();
        entry = gone.nextClearBit(entry + 1)) {
      remaining.copy(dictionary, entry);
    }
    return of(remaining.entries(List.of()), compiler);
  }
}
