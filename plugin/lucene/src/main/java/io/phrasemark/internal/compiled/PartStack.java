package io.phrasemark.internal.compiled;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.LiveDictionary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The writer's side of a {@link LiveDictionary}: parts from oldest to newest, each at least twice
 * as large as the next. A change that fails leaves it as it was.
 */
public final class PartStack<S extends Part, T> {
  private final PartCompiler<S, T> compiler;
  private final List<S> parts = new ArrayList<>();
  private PhraseDictionary dictionary;

  /** Shared with snapshots, so replaced instead of changed. */
  private BitSet removed = new BitSet();

  // The entries of each phrase, for the first so many entries. Only removing needs it.
  private final Map<String, List<Integer>> byPhrase = new HashMap<>();
  private int indexed;

  public PartStack(PhraseDictionary dictionary, PartCompiler<S, T> compiler) {
    this.compiler = compiler;
    this.dictionary = dictionary;
    parts.add(compiler.compile(dictionary, 0));
  }

  public T snapshot() {
    return compiler.wrap(new CompiledDictionary<>(dictionary, parts, removed));
  }

  public void add(PhraseDictionary entries) {
    if (entries.size() == 0) {
      return;
    }
    PhraseDictionary longer = dictionary.followedBy(entries);
    int kept = parts.size();
    int first = dictionary.size();
    while (kept > 0 && first - parts.get(kept - 1).firstEntry() < 2L * (longer.size() - first)) {
      first = parts.get(--kept).firstEntry();
    }
    S merged = compiler.compile(longer, first);
    parts.subList(kept, parts.size()).clear();
    parts.add(merged);
    dictionary = longer;
  }

  public int remove(String phrase) {
    for (; indexed < dictionary.size(); indexed++) {
      byPhrase.computeIfAbsent(dictionary.phrase(indexed), p -> new ArrayList<>(1)).add(indexed);
    }
    List<Integer> entries = byPhrase.remove(phrase);
    if (entries == null) {
      return 0;
    }
    removed = (BitSet) removed.clone();
    entries.forEach(removed::set);
    if (removed.cardinality() > dictionary.size() / 2) {
      compact();
    }
    return entries.size();
  }

  /** Frees the removed entries. Its cost is spread over the removals that led to it. */
  private void compact() {
    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    for (int entry = 0; entry < dictionary.size(); entry++) {
      if (!removed.get(entry)) {
        builder.copy(dictionary, entry);
      }
    }
    PhraseDictionary remaining = builder.build();
    S part = compiler.compile(remaining, 0);
    dictionary = remaining;
    parts.clear();
    parts.add(part);
    removed = new BitSet();
    byPhrase.clear();
    indexed = 0;
  }
}
