package io.phrasemark.internal.compiled;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.OutputForest;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.match.Overlaps;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A compiled dictionary: its entries, the parts that cover them in order, and the entries that are
 * switched off. Only a live dictionary has several parts.
 *
 * <p>A <em>hit id</em> names a sequence, and with it the equal ones after it. Its upper half is the
 * sequence's entry, so ids rise in dictionary order.
 *
 * @param <S> the kind of part, which decides what a symbol is
 */
public final class CompiledDictionary<S extends Part> {
  private final PhraseDictionary dictionary;
  private final List<S> parts;
  private final IntPredicate off;
  private final boolean allOn;
  private final int maxLength;

  /** Makes a compiled of one part with every entry on. */
  public CompiledDictionary(PhraseDictionary dictionary, S part) {
    this(dictionary, List.of(part), new BitSet(0));
  }

  /** The caller must not change {@code off} afterwards. */
  CompiledDictionary(PhraseDictionary dictionary, List<S> parts, BitSet off) {
    this(dictionary, parts, off::get, off.isEmpty());
  }

  private CompiledDictionary(
      PhraseDictionary dictionary, List<S> parts, IntPredicate off, boolean allOn) {
    this.dictionary = dictionary;
    this.parts = List.copyOf(parts);
    this.off = off;
    this.allOn = allOn;
    this.maxLength = parts.stream().mapToInt(s -> s.automaton().maxLength()).max().orElse(0);
  }

  /** Returns the entries, those switched off included. */
  public PhraseDictionary dictionary() {
    return dictionary;
  }

  /** Returns the parts, of which there is at least one. */
  public List<S> parts() {
    return parts;
  }

  /** Returns the number of symbols in the longest sequence. */
  public int maxLength() {
    return maxLength;
  }

  public boolean isOn(int entry) {
    return allOn || !off.test(entry);
  }

  /** Returns whether no entry is switched off. */
  public boolean isAllOn() {
    return allOn;
  }

  /** Returns the same parts with more entries off; the answer for an entry must never change. */
  public CompiledDictionary<S> without(IntPredicate alsoOff) {
    return new CompiledDictionary<>(dictionary, parts, allOn ? alsoOff : off.or(alsoOff), false);
  }

  /** Returns the id of the first sequence of an output that is on, or a negative number. */
  public long hitId(Part part, int output) {
    int sequence = output;
    while (!allOn && off.test(part.entry(sequence))) {
      sequence = part.automaton().nextDuplicate(sequence);
      if (sequence == NONE) {
        return NONE;
      }
    }
    return (long) part.entry(sequence) << Integer.SIZE | sequence;
  }

  /**
   * Returns the id of an output whose entries are all on. If it has just one, the id says so in
   * place of the sequence, which spares the look-ups for more.
   */
  public static long firstHitId(Part part, int output) {
    int entry = part.entry(output);
    return part.automaton().nextDuplicate(output) == NONE
        ? aloneId(entry)
        : (long) entry << Integer.SIZE | output;
  }

  public static long aloneId(int entry) {
    return (long) entry << Integer.SIZE | Integer.toUnsignedLong(NONE);
  }

  /** Returns whether an id is known to stand for its own entry alone. */
  public static boolean isAlone(long hitId) {
    return (int) hitId == NONE;
  }

  /** Returns the first entry of a hit. */
  public static int entryOf(long hitId) {
    return (int) (hitId >>> Integer.SIZE);
  }

  public S partOf(int entry) {
    int index = parts.size() - 1;
    while (parts.get(index).firstEntry() > entry) {
      index--;
    }
    return parts.get(index);
  }

  /** Returns last links that reach every output which a policy might keep. */
  public OutputForest forest(int part, Overlaps overlaps) {
    return overlaps == Overlaps.LEFTMOST_FIRST && allOn
        ? parts.get(part).automaton().unshadowedForest()
        : parts.get(part).automaton().forest();
  }

  /** Returns the bytes that the parts keep. */
  public long ramBytesUsed() {
    return parts.stream().mapToLong(Part::ramBytesUsed).sum();
  }
}
