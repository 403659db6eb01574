package io.phrasemark.internal.select;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.Part;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.apache.lucene.util.ArrayUtil;

/** Gathers the entries on one span, keeping the first of those that share a label. */
public final class SpanEntries {
  /** Beyond so many labels on a span, a set is cheaper than comparing each with each. */
  private static final int FEW = 32;

  private int[] entries = new int[4];
  private int size;

  /** Makes an empty list. */
  public SpanEntries() {}

  /** Starts on another span. */
  public void clear() {
    size = 0;
  }

  /** Adds the entries of a hit that are on; a negative id has none. */
  public void add(CompiledDictionary<?> compiled, long hitId) {
    if (hitId < 0) {
      return;
    }
    if (CompiledDictionary.isAlone(hitId)) {
      append(CompiledDictionary.entryOf(hitId));
      return;
    }
    Part part = compiled.partOf(CompiledDictionary.entryOf(hitId));
    for (int sequence = (int) hitId;
        sequence != NONE;
        sequence = part.automaton().nextDuplicate(sequence)) {
      int entry = part.entry(sequence);
      if (compiled.isOn(entry)) {
        append(entry);
      }
    }
  }

  private void append(int entry) {
    if (size == entries.length) {
      entries = ArrayUtil.grow(entries);
    }
    entries[size++] = entry;
  }

  /** Puts the entries in dictionary order, and keeps the first with each label. */
  public void keepDistinctLabels(PhraseDictionary dictionary) {
    if (size < 2) {
      return;
    }
    Arrays.sort(entries, 0, size);
    int all = size;
    Set<String> seen = all > FEW ? new HashSet<>() : null;
    size = 0;
    for (int i = 0; i < all; i++) {
      int entry = entries[i];
      if (seen == null ? hasNewLabel(dictionary, entry) : seen.add(dictionary.label(entry))) {
        entries[size++] = entry;
      }
    }
  }

  private boolean hasNewLabel(PhraseDictionary dictionary, int entry) {
    for (int i = 0; i < size; i++) {
      if (dictionary.sameLabel(entries[i], entry)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of distinct labels. */
  public int size() {
    return size;
  }

  /** Returns an entry; they are in dictionary order. */
  public int get(int index) {
    return entries[index];
  }
}
