package io.phrasemark.internal.compiled;

import static io.phrasemark.automaton.Automaton.NONE;

import io.phrasemark.automaton.Automaton;
import io.phrasemark.automaton.OutputForest;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.entries.Limits;
import io.phrasemark.internal.entries.Problems;
import io.phrasemark.match.Overlaps;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/**
 * A dictionary's entries, the parts that cover them in order, and the entries that are switched
 * off. Only a live dictionary has several parts. Immutable.
 *
 * <p>A <em>hit id</em> names a sequence, and with it the equal ones after it. Its upper half is the
 * sequence's entry, so ids rise in dictionary order. Its lower half is the sequence, or all ones if
 * the entry is <em>alone</em>: nothing more need be looked up.
 *
 * @param <P> the kind of part, which decides what a symbol is
 */
public final class CompiledDictionary<P extends Part> {
  private final PartStack<P> stack;
  private final Entries dictionary;
  private final List<P> parts;
  private final IntPredicate off;
  private final boolean allOn;
  private final int maxLength;

  /** The answer of {@code off} for an entry must never change. */
  CompiledDictionary(PartStack<P> stack, Entries dictionary, IntPredicate off, boolean allOn) {
    this.stack = stack;
    this.dictionary = dictionary;
    this.parts = stack.parts();
    this.off = off;
    this.allOn = allOn;
    this.maxLength = parts.stream().mapToInt(part -> part.automaton().maxLength()).max().orElse(0);
  }

  /** Returns the automata as other uses can share them. */
  public PartStack<P> stack() {
    return stack;
  }

  /** Returns the entries, those switched off included. */
  public Entries dictionary() {
    return dictionary;
  }

  /** Returns the parts, of which there is at least one. */
  public List<P> parts() {
    return parts;
  }

  /** Returns the part that has an entry. */
  public P partOf(int entry) {
    int index = parts.size() - 1;
    while (parts.get(index).firstEntry() > entry) {
      index--;
    }
    return parts.get(index);
  }

  /** Returns the number of symbols in the longest sequence. */
  public int maxLength() {
    return maxLength;
  }

  /** Returns the entries that cannot match, apart from those that have been removed. */
  public Problems skipped() {
    Problems problems = new Problems();
    BiConsumer<Integer, String> note =
        (entry, reason) -> {
          if (!stack.isRemoved(entry)) {
            problems.add(dictionary.problem(entry, reason));
          }
        };
    parts.forEach(part -> part.skipped().forEach(note));
    dictionary.tooLong().forEach(entry -> note.accept(entry, Limits.LONG_LABEL));
    return problems;
  }

  boolean checksCase(CaseMode byDefault) {
    return parts.stream().anyMatch(part -> part.capitals().areChecked(byDefault));
  }

  /** Returns whether an entry is neither removed nor switched off. */
  public boolean isOn(int entry) {
    return allOn || !off.test(entry);
  }

  /** Returns whether no entry is switched off. */
  public boolean isAllOn() {
    return allOn;
  }

  /** Returns the same parts with more entries off; the answer for an entry must never change. */
  public CompiledDictionary<P> without(IntPredicate alsoOff) {
    return new CompiledDictionary<>(stack, dictionary, allOn ? alsoOff : off.or(alsoOff), false);
  }

  /** Returns the id of the first sequence of an output that is on, or a negative number. */
  public long hitId(Part part, int output) {
    int sequence = output;
    while (!isOn(part.entry(sequence))) {
      sequence = part.automaton().nextDuplicate(sequence);
      if (sequence == NONE) {
        return NONE;
      }
    }
    return idOf(part, sequence);
  }

  /** Returns the id of a sequence, be its entry on or off. */
  public static long idOf(Part part, int sequence) {
    boolean alone =
        part.automaton().nextDuplicate(sequence) == NONE
            && !part.needsText(sequence)
            && !part.isInflected(sequence);
    return (long) part.entry(sequence) << Integer.SIZE
        | Integer.toUnsignedLong(alone ? NONE : sequence);
  }

  /** Returns the id that stands for one entry alone. */
  public static long aloneId(int entry) {
    return (long) entry << Integer.SIZE | Integer.toUnsignedLong(NONE);
  }

  /** Returns whether an id stands for its own entry alone. */
  public static boolean isAlone(long hitId) {
    return (int) hitId == NONE;
  }

  /** Returns the first entry of a hit. */
  public static int entryOf(long hitId) {
    return (int) (hitId >>> Integer.SIZE);
  }

  /** Returns last links that reach every output which a policy might keep. */
  public OutputForest forest(int part, Overlaps overlaps) {
    Automaton automaton = parts.get(part).automaton();
    return overlaps == Overlaps.LEFTMOST_FIRST && allOn
        ? automaton.leftmostFirstForest()
        : automaton.forest();
  }

  /** Returns the bytes that the parts keep. */
  public long ramBytesUsed() {
    return parts.stream().mapToLong(Part::ramBytesUsed).sum();
  }
}
