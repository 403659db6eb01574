package io.phrasemark.match;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.InternalApi;
import io.phrasemark.automaton.OutputForest;
import io.phrasemark.dictionary.PhraseDictionary;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A compiled dictionary: its entries, the segments that cover them in order, and the entries that
 * are switched off. Only a live dictionary has several segments.
 *
 * <p>A <em>hit id</em> names a sequence, and with it the equal ones after it. Its upper half is the
 * sequence's entry, so ids rise in dictionary order.
 *
 * @param <S> the kind of segment, which decides what a symbol is
 */
@InternalApi
public final class Lexicon<S extends Segment> {
  private final PhraseDictionary dictionary;
  private final List<S> segments;
  private final IntPredicate off;
  private final boolean allOn;
  private final int maxLength;

  /** Makes a lexicon of one segment with every entry on. */
  public Lexicon(PhraseDictionary dictionary, S segment) {
    this(dictionary, List.of(segment), new BitSet(0));
  }

  /** The caller must not change {@code off} afterwards. */
  Lexicon(PhraseDictionary dictionary, List<S> segments, BitSet off) {
    this(dictionary, segments, off::get, off.isEmpty());
  }

  private Lexicon(PhraseDictionary dictionary, List<S> segments, IntPredicate off, boolean allOn) {
    this.dictionary = dictionary;
    this.segments = List.copyOf(segments);
    this.off = off;
    this.allOn = allOn;
    this.maxLength = segments.stream().mapToInt(s -> s.automaton().maxLength()).max().orElse(0);
  }

  /** Returns the entries, those switched off included. */
  public PhraseDictionary dictionary() {
    return dictionary;
  }

  /** Returns the segments, of which there is at least one. */
  public List<S> segments() {
    return segments;
  }

  /** Returns the number of symbols in the longest sequence. */
  public int maxLength() {
    return maxLength;
  }

  boolean isOn(int entry) {
    return allOn || !off.test(entry);
  }

  /** Returns whether no entry is switched off. */
  public boolean isAllOn() {
    return allOn;
  }

  /** Returns the same segments with more entries off; the answer for an entry must never change. */
  Lexicon<S> without(IntPredicate alsoOff) {
    return new Lexicon<>(dictionary, segments, allOn ? alsoOff : off.or(alsoOff), false);
  }

  /** Returns the id of the first sequence of an output that is on, or a negative number. */
  public long hitId(Segment segment, int output) {
    int sequence = output;
    while (!allOn && off.test(segment.entry(sequence))) {
      sequence = segment.automaton().nextDuplicate(sequence);
      if (sequence == NONE) {
        return NONE;
      }
    }
    return (long) segment.entry(sequence) << Integer.SIZE | sequence;
  }

  /**
   * Returns the id of an output whose entries are all on. If it has just one, the id says so in
   * place of the sequence, which spares the look-ups for more.
   */
  public static long firstHitId(Segment segment, int output) {
    int entry = segment.entry(output);
    return segment.automaton().nextDuplicate(output) == NONE
        ? aloneId(entry)
        : (long) entry << Integer.SIZE | output;
  }

  static long aloneId(int entry) {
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

  S segmentOf(int entry) {
    int index = segments.size() - 1;
    while (segments.get(index).firstEntry() > entry) {
      index--;
    }
    return segments.get(index);
  }

  /** Returns last links that reach every output which a policy might keep. */
  public OutputForest forest(int segment, Overlaps overlaps) {
    return overlaps == Overlaps.LEFTMOST_FIRST && allOn
        ? segments.get(segment).automaton().unshadowedForest()
        : segments.get(segment).automaton().forest();
  }

  /** Returns the bytes that the segments keep. */
  public long ramBytesUsed() {
    return segments.stream().mapToLong(Segment::ramBytesUsed).sum();
  }
}
