package io.phrasemark.server.retag;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/** The phrases in which two versions of a dictionary differ. */
@InternalApi
public final class ChangedPhrases {
  private static final int NONE = -1;

  /** What comparing takes for each entry of either version. */
  public static final int BYTES_PER_ENTRY = 20;

  private final PhraseDictionary before;
  private final PhraseDictionary after;

  /** For each entry, the number of an equal one before, or {@link #NONE}. Repeats pair in order. */
  private final int[] origins;

  /** Walks both versions in the order of their hashes, which needs only numbers. */
  public ChangedPhrases(PhraseDictionary before, PhraseDictionary after) {
    this.before = before;
    this.after = after;
    origins = new int[after.size()];
    Arrays.fill(origins, NONE);
    long[] next = before.size() == 0 ? new long[0] : sortedByHash(after);
    int from = 0;
    for (long key : sortedByHash(before)) {
      long hash = key >> Integer.SIZE;
      while (from < next.length
          && (origins[(int) next[from]] != NONE || next[from] >> Integer.SIZE < hash)) {
        from++;
      }
      for (int i = from; i < next.length && next[i] >> Integer.SIZE == hash; i++) {
        int entry = (int) next[i];
        if (origins[entry] == NONE && content(before, (int) key).equals(content(after, entry))) {
          origins[entry] = (int) key;
          break;
        }
      }
    }
  }

  /** Returns a key for each entry, with its hash in the upper half and its number in the lower. */
  private static long[] sortedByHash(PhraseDictionary entries) {
    long[] keys = new long[entries.size()];
    for (int entry = 0; entry < keys.length; entry++) {
      // The seed is secret, so that entries cannot be chosen to collide.
      BytesRef content = new BytesRef(content(entries, entry));
      long hash = StringHelper.murmurhash3_x86_32(content, StringHelper.GOOD_FAST_HASH_SEED);
      keys[entry] = hash << Integer.SIZE | entry;
    }
    Arrays.sort(keys);
    return keys;
  }

  /** Returns a text that is equal only for equal entries. */
  private static String content(PhraseDictionary entries, int entry) {
    String phrase = entries.phrase(entry);
    String label = entries.label(entry);
    return (entries.caseMode(entry) + " " + phrase.length() + " " + label.length() + " ")
        + (phrase + label + entries.type(entry));
  }

  /** Returns how many entries both versions have, moved or not. */
  public int common() {
    return (int) Arrays.stream(origins).filter(origin -> origin != NONE).count();
  }

  /**
   * Returns each phrase that was added, removed, given another label, type or case, or moved. Order
   * counts because it decides under {@code leftmostFirst}, and which label replaces a phrase.
   */
  public Stream<String> stream() {
    BitSet stayed = longestIncreasingRun(origins);
    BitSet kept = new BitSet();
    stayed.stream().forEach(entry -> kept.set(origins[entry]));
    return Stream.concat(phrasesBut(stayed, after), phrasesBut(kept, before)).distinct();
  }

  private static Stream<String> phrasesBut(BitSet unchanged, PhraseDictionary entries) {
    return IntStream.range(0, entries.size())
        .filter(entry -> !unchanged.get(entry))
        .mapToObj(entries::phrase);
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
}
