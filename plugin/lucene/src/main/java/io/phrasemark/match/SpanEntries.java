package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import java.util.HashSet;
import java.util.Set;
import org.apache.lucene.util.ArrayUtil;

/** Gathers the entries on one span, keeping the first of those that share a label. */
@InternalApi
public final class SpanEntries {
  /** Beyond so many labels on a span, a set is cheaper than comparing each with each. */
  private static final int FEW = 32;

  private int[] entries = new int[4];
  private int size;
  private Set<String> manyLabels = Set.of();

  /** Makes an empty list. */
  public SpanEntries() {}

  /** Starts on another span. */
  public void clear() {
    size = 0;
  }

  /** Adds the entries of a hit. The hits on a span must come by rising id. */
  public void add(Lexicon<?> lexicon, long hitId) {
    Segment segment = lexicon.segments().get((int) (hitId >>> Integer.SIZE));
    for (int sequence = (int) hitId;
        sequence != NONE;
        sequence = segment.automaton().nextDuplicate(sequence)) {
      int entry = segment.entry(sequence);
      if (lexicon.isOn(entry) && (size == 0 || hasNewLabel(lexicon.dictionary(), entry))) {
        entries = ArrayUtil.grow(entries, size + 1);
        entries[size++] = entry;
      }
    }
  }

  private boolean hasNewLabel(PhraseDictionary dictionary, int entry) {
    if (size > FEW) {
      return manyLabels.add(dictionary.label(entry));
    }
    for (int i = 0; i < size; i++) {
      if (dictionary.sameLabel(entries[i], entry)) {
        return false;
      }
    }
    if (size == FEW) {
      manyLabels = new HashSet<>();
      manyLabels.add(dictionary.label(entry));
      for (int i = 0; i < size; i++) {
        manyLabels.add(dictionary.label(entries[i]));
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
