package io.phrasemark.match;

import io.phrasemark.dictionary.PhraseDictionary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The writer's side of a {@link LiveDictionary}: segments from oldest to newest, each at least
 * twice as large as the next. A change that fails leaves it as it was.
 */
final class SegmentStack<S extends Segment, T> {
  private final SegmentCompiler<S, T> compiler;
  private final List<S> segments = new ArrayList<>();
  private PhraseDictionary dictionary;

  /** Shared with snapshots, so replaced instead of changed. */
  private BitSet removed = new BitSet();

  // The entries of each phrase, for the first so many entries. Only removing needs it.
  private final Map<String, List<Integer>> byPhrase = new HashMap<>();
  private int indexed;

  SegmentStack(PhraseDictionary dictionary, SegmentCompiler<S, T> compiler) {
    this.compiler = compiler;
    this.dictionary = dictionary;
    segments.add(compiler.compile(dictionary, 0));
  }

  T snapshot() {
    return compiler.wrap(new Lexicon<>(dictionary, segments, removed));
  }

  void add(PhraseDictionary entries) {
    if (entries.size() == 0) {
      return;
    }
    PhraseDictionary longer = dictionary.followedBy(entries);
    int kept = segments.size();
    int first = dictionary.size();
    while (kept > 0 && first - segments.get(kept - 1).firstEntry() < 2L * (longer.size() - first)) {
      first = segments.get(--kept).firstEntry();
    }
    S merged = compiler.compile(longer, first);
    segments.subList(kept, segments.size()).clear();
    segments.add(merged);
    dictionary = longer;
  }

  int remove(String phrase) {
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
    S segment = compiler.compile(remaining, 0);
    dictionary = remaining;
    segments.clear();
    segments.add(segment);
    removed = new BitSet();
    byPhrase.clear();
    indexed = 0;
  }
}
