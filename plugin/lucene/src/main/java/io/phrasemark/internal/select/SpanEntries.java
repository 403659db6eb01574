package io.phrasemark.internal.select;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.internal.compiled.CompiledDictionary;
import io.phrasemark.internal.compiled.Part;
import io.phrasemark.internal.entries.Entries;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.apache.lucene.util.ArrayUtil;

/** The entries of one compiled dictionary that match one span. */
public final class SpanEntries {
  /** Beyond so many labels on a span, a set is cheaper than comparing each with each. */
  private static final int FEW = 32;

  private final CompiledDictionary<?> compiled;
  private int[] entries = new int[4];

  /** Which entries the span has only in the other number, until {@link #preferUninflected}. */
  private boolean[] inflected = new boolean[4];

  private int size;

  /** Makes an empty list. */
  public SpanEntries(CompiledDictionary<?> compiled) {
    this.compiled = compiled;
  }

  CompiledDictionary<?> compiled() {
    return compiled;
  }

  /** Starts on another span. */
  public void clear() {
    size = 0;
  }

  /** Adds the entries of a hit that are on; a negative id has none. */
  public void add(long hitId) {
    add(hitId, true);
  }

  /** Adds them, but those that {@linkplain Part#needsText need the text} only if it is at hand. */
  public void add(long hitId, boolean withText) {
    if (hitId < 0) {
      return;
    }
    if (CompiledDictionary.isAlone(hitId)) {
      append(CompiledDictionary.entryOf(hitId), false);
      return;
    }
    Part part = compiled.partOf(CompiledDictionary.entryOf(hitId));
    for (int sequence = (int) hitId;
        sequence != NONE;
        sequence = part.automaton().nextDuplicate(sequence)) {
      int entry = part.entry(sequence);
      if (compiled.isOn(entry) && (withText || !part.needsText(sequence))) {
        append(entry, part.isInflected(sequence));
      }
    }
  }

  private void append(int entry, boolean isInflected) {
    if (size == entries.length) {
      entries = ArrayUtil.grow(entries);
      inflected = Arrays.copyOf(inflected, entries.length);
    }
    inflected[size] = isInflected;
    entries[size++] = entry;
  }

  /** Where an entry is spelled as the text is, those in the other number go. */
  void preferUninflected() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!inflected[i]) {
        move(i, kept++);
      }
    }
    size = kept > 0 ? kept : size;
  }

  /** Keeps the entries that pass a test. */
  void retain(IntPredicate test) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (test.test(entries[i])) {
        move(i, kept++);
      }
    }
    size = kept;
  }

  /** Adds some entries. */
  public void addAll(int[] more) {
    for (int entry : more) {
      append(entry, false);
    }
  }

  /** Returns a copy of the entries. */
  public int[] toArray() {
    return Arrays.copyOf(entries, size);
  }

  /** Puts the entries in dictionary order, and keeps those that are to be reported. */
  public void keepDistinct(Reports reports) {
    if (size < 2 || reports == Reports.ENTRIES) {
      return;
    }
    Arrays.sort(entries, 0, size);
    Entries dictionary = compiled.dictionary();
    boolean byType = reports == Reports.LABELS_AND_TYPES;
    int all = size;
    Set<List<String>> seen = all > FEW ? new HashSet<>() : null;
    size = 0;
    for (int i = 0; i < all; i++) {
      int entry = entries[i];
      if (seen == null
          ? isNew(entry, byType)
          : seen.add(List.of(dictionary.label(entry), byType ? dictionary.type(entry) : ""))) {
        entries[size++] = entry;
      }
    }
  }

  private boolean isNew(int entry, boolean byType) {
    Entries dictionary = compiled.dictionary();
    for (int i = 0; i < size; i++) {
      if (dictionary.sameLabel(entries[i], entry)
          && (!byType || dictionary.type(entries[i]).equals(dictionary.type(entry)))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Returns an entry. */
  public int get(int index) {
    assert index < size;
    return entries[index];
  }

  void move(int from, int to) {
    entries[to] = entries[from];
    inflected[to] = inflected[from];
  }

  void truncate(int newSize) {
    size = newSize;
  }
}
