package io.phrasemark.server.retag;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The phrases in which two versions of a dictionary differ. */
@InternalApi
public final class ChangedPhrases {
  private static final int NONE = -1;

  private ChangedPhrases() {}

  /**
   * Returns each phrase that was added, removed, given another label, type or case, or moved. Order
   * counts because it decides under {@code leftmostFirst}, and which label replaces a phrase.
   */
  public static List<String> between(PhraseDictionary before, PhraseDictionary after) {
    int[] origins = origins(before, after);
    BitSet stayed = longestIncreasingRun(origins);
    BitSet kept = new BitSet();
    Set<String> changed = new LinkedHashSet<>();
    for (int entry = 0; entry < after.size(); entry++) {
      if (stayed.get(entry)) {
        kept.set(origins[entry]);
      } else {
        changed.add(after.phrase(entry));
      }
    }
    for (int entry = 0; entry < before.size(); entry++) {
      if (!kept.get(entry)) {
        changed.add(before.phrase(entry));
      }
    }
    return List.copyOf(changed);
  }

  /** For each entry, the number of an equal one before, or {@link #NONE}. Repeats pair in order. */
  private static int[] origins(PhraseDictionary before, PhraseDictionary after) {
    Map<Entry, Integer> firstUnpaired = new HashMap<>();
    int[] nextEqual = new int[before.size()];
    for (int entry = before.size() - 1; entry >= 0; entry--) {
      Integer next = firstUnpaired.put(new Entry(before, entry), entry);
      nextEqual[entry] = next == null ? NONE : next;
    }
    int[] origins = new int[after.size()];
    for (int entry = 0; entry < after.size(); entry++) {
      Entry key = new Entry(after, entry);
      origins[entry] = firstUnpaired.getOrDefault(key, NONE);
      if (origins[entry] != NONE) {
        firstUnpaired.put(key, nextEqual[origins[entry]]);
      }
    }
    return origins;
  }

  /** The indexes of a longest increasing subsequence of distinct numbers, by patience sorting. */
  private static BitSet longestIncreasingRun(int[] numbers) {
    int[] pileTops = new int[numbers.length];
    int[] topIndexes = new int[numbers.length];
    int[] previous = new int[numbers.length];
    int piles = 0;
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] != NONE) {
        int pile = -1 - Arrays.binarySearch(pileTops, 0, piles, numbers[i]);
        assert pile >= 0 : "each origin is paired once";
        pileTops[pile] = numbers[i];
        topIndexes[pile] = i;
        previous[i] = pile == 0 ? NONE : topIndexes[pile - 1];
        piles = Math.max(piles, pile + 1);
      }
    }
    BitSet run = new BitSet();
    for (int i = piles == 0 ? NONE : topIndexes[piles - 1]; i != NONE; i = previous[i]) {
      run.set(i);
    }
    return run;
  }

  /** Compares by content, but holds no strings: a dictionary keeps those packed. */
  private record Entry(PhraseDictionary dictionary, int number) {
    private List<?> content() {
      return Arrays.asList(
          dictionary.phrase(number),
          dictionary.label(number),
          dictionary.type(number),
          dictionary.caseMode(number));
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Entry entry && content().equals(entry.content());
    }

    @Override
    public int hashCode() {
      return content().hashCode();
    }
  }
}
