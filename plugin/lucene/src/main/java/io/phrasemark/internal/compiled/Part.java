package io.phrasemark.internal.compiled;

import io.phrasemark.automaton.Automaton;
import java.util.BitSet;
import java.util.Map;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.packed.PackedLongValues;
import org.jspecify.annotations.Nullable;

/**
 * An automaton over a range of a dictionary's entries. An entry has a sequence for each way in
 * which a text may have it, and the sequences are in dictionary order.
 */
public abstract class Part {
  private final Automaton automaton;
  private final int firstEntry;
  private final Capitals capitals;
  private final BitSet inflected;
  private final Map<Integer, String> skipped;
  private final Map<Integer, String> respelled;

  /** Null if each entry has just one sequence. They rise, and so take less than a byte each. */
  private final @Nullable PackedLongValues entries;

  /** Takes the automaton of some sequences, and what else was gathered with them. */
  protected Part(Automaton automaton, Sequences sequences) {
    this.automaton = automaton;
    this.firstEntry = sequences.firstEntry;
    this.capitals = sequences.capitals;
    this.inflected = sequences.inflected;
    this.skipped = sequences.skipped;
    this.respelled = sequences.respelled;
    this.entries = sequences.entriesUnlessInStep();
  }

  /** Returns the automaton. */
  public final Automaton automaton() {
    return automaton;
  }

  /** Returns the number of the first entry in the range. */
  public final int firstEntry() {
    return firstEntry;
  }

  /** Returns the entry that a sequence came from. */
  public final int entry(int sequence) {
    return entries == null ? firstEntry + sequence : (int) entries.get(sequence);
  }

  /** Returns whether each entry has just one sequence. */
  public final boolean isInStep() {
    return entries == null;
  }

  /** Returns whether a sequence is a hit only once the text has confirmed its entry's case. */
  public boolean needsText(int sequence) {
    return false;
  }

  /** Returns whether a sequence has its entry in the other number. */
  public final boolean isInflected(int sequence) {
    return inflected.get(sequence);
  }

  /** Returns where the entries have capitals. */
  public final Capitals capitals() {
    return capitals;
  }

  /** Returns what char filters made of an entry with capitals, or null if they left it as it is. */
  public final @Nullable String respelled(int entry) {
    return respelled.get(entry);
  }

  /** Returns why some entries cannot match, by their numbers in rising order. */
  final Map<Integer, String> skipped() {
    return skipped;
  }

  /** Returns the bytes that the part keeps, its automaton's included. */
  public long ramBytesUsed() {
    return automaton.ramBytesUsed()
        + capitals.ramBytesUsed()
        + inflected.size() / Byte.SIZE
        + (entries == null ? 0 : entries.ramBytesUsed())
        + RamUsageEstimator.sizeOfMap(skipped)
        + RamUsageEstimator.sizeOfMap(respelled);
  }
}
