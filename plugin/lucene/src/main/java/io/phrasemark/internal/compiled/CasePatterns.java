package io.phrasemark.internal.compiled;

import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.internal.text.Chars;
import io.phrasemark.internal.text.Letters;
import io.phrasemark.internal.text.TextView;
import java.util.BitSet;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * For each entry of a part, as much of its phrase as a hit's case must agree with. That is nothing
 * for most, all for an exact entry, and for a smart one up to its last capital.
 */
public final class CasePatterns implements TextView {
  private static final CasePatterns NONE =
      new CasePatterns(0, new char[0], new int[0], new BitSet(0), new BitSet(0), new BitSet(0));

  private final int firstEntry;
  private final char[] chars;

  /**
   * Empty if no entry has a pattern. The part's entry i has that from bounds[i] to bounds[i + 1].
   */
  private final int[] bounds;

  /** Says again which patterns are not empty, in so little room that it stays in the cache. */
  private final BitSet present;

  /** Likewise, which are the commonest kind: a smart entry's initial capital. */
  private final BitSet initials;

  private final BitSet exact;

  private CasePatterns(
      int firstEntry, char[] chars, int[] bounds, BitSet present, BitSet initials, BitSet exact) {
    this.firstEntry = firstEntry;
    this.chars = chars;
    this.bounds = bounds;
    this.present = present;
    this.initials = initials;
    this.exact = exact;
  }

  /**
   * Gathers the patterns from {@code firstEntry} to the end of the dictionary.
   *
   * @param byDefault the rule to check for an entry that has none of its own
   * @param ignoresCase whether the automaton does; if not, no entry can ask for less than exact
   *     case
   */
  public static CasePatterns of(
      PhraseDictionary dictionary, int firstEntry, CaseMode byDefault, boolean ignoresCase) {
    if (byDefault == CaseMode.ANY && !dictionary.hasCaseModes()) {
      return NONE;
    }
    StringBuilder chars = new StringBuilder();
    int[] bounds = new int[dictionary.size() - firstEntry + 1];
    BitSet present = new BitSet();
    BitSet initials = new BitSet();
    BitSet exact = new BitSet();
    Problems problems = new Problems();
    for (int entry = firstEntry; entry < dictionary.size(); entry++) {
      CaseMode own = dictionary.caseMode(entry);
      if (!ignoresCase && own != null && own != CaseMode.EXACT) {
        problems.add(
            dictionary.problem(
                entry,
                "the entry ignores case, but the live dictionary was compiled for exact case alone"));
      }
      CaseMode mode = own == null ? byDefault : own;
      exact.set(entry - firstEntry, mode == CaseMode.EXACT);
      if (mode != CaseMode.ANY) {
        String phrase = dictionary.phrase(entry);
        chars.append(phrase, 0, mode == CaseMode.EXACT ? phrase.length() : smartLength(phrase));
      }
      int length = chars.length() - bounds[entry - firstEntry];
      present.set(entry - firstEntry, length > 0);
      initials.set(entry - firstEntry, length == 1 && mode == CaseMode.SMART);
      bounds[entry - firstEntry + 1] = chars.length();
    }
    problems.report(false);
    return chars.isEmpty()
        ? NONE
        : new CasePatterns(
            firstEntry, chars.toString().toCharArray(), bounds, present, initials, exact);
  }

  private static int smartLength(String phrase) {
    int length = 0;
    boolean inWord = false;
    boolean afterWord = false;
    for (int at = 0; at < phrase.length(); ) {
      int c = phrase.codePointAt(at);
      at += Character.charCount(c);
      if (Chars.isSpace(c)) {
        afterWord = inWord;
      } else if (afterWord) {
        return 0;
      } else {
        inWord = true;
        length = Letters.isCapital(c) ? at : length;
      }
    }
    return length;
  }

  /** Returns whether no entry demands anything. */
  public boolean isEmpty() {
    return bounds.length == 0;
  }

  /** Returns whether an entry demands anything. */
  public boolean has(int entry) {
    return present.get(entry - firstEntry);
  }

  /** Returns whether an entry demands just that its first letter be a capital. */
  public boolean isInitial(int entry) {
    return initials.get(entry - firstEntry);
  }

  /** Returns a character of the patterns, which follow one another without a gap. */
  @Override
  public char charAt(long offset) {
    return offset >= 0 && offset < chars.length ? chars[(int) offset] : OUTSIDE;
  }

  /** Returns where an entry's pattern starts, unless this is empty. */
  public int start(int entry) {
    return bounds[entry - firstEntry];
  }

  /** Returns where an entry's pattern ends, unless this is empty. */
  public int end(int entry) {
    return bounds[entry - firstEntry + 1];
  }

  /** Returns whether an entry's small letters must be small in the text too. */
  public boolean isExact(int entry) {
    return exact.get(entry - firstEntry);
  }

  /** Returns the bytes that the patterns keep. */
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(chars)
        + RamUsageEstimator.sizeOf(bounds)
        + (present.size() + initials.size() + exact.size()) / Byte.SIZE;
  }
}
