package io.phrasemark.internal.compiled;

import io.phrasemark.automaton.SymbolSequences;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.dictionary.DictionaryException;
import io.phrasemark.internal.entries.Entries;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;
import org.jspecify.annotations.Nullable;

/** What a {@link Part} is made from, gathered one entry after another. */
public final class Sequences {
  final int firstEntry;
  final Capitals capitals;
  final BitSet inflected = new BitSet();
  final Map<Integer, String> skipped = new LinkedHashMap<>();
  final Map<Integer, String> respelled = new HashMap<>();

  private final SymbolSequences symbols = new SymbolSequences();
  private final Entries dictionary;
  private final boolean ignoresCase;
  private int[] entries = new int[0];
  private int entry;

  /**
   * Starts before an entry.
   *
   * @param ignoresCase whether the automaton will; if not, no entry can ask for less than exact
   *     case
   */
  public Sequences(Entries dictionary, int firstEntry, boolean ignoresCase) {
    this.dictionary = dictionary;
    this.firstEntry = firstEntry;
    this.ignoresCase = ignoresCase;
    this.capitals = new Capitals(firstEntry);
    this.entry = firstEntry - 1;
  }

  /** Moves to the next entry and returns its phrase, or null at the end of the dictionary. */
  public @Nullable String nextPhrase() {
    if (++entry == dictionary.size()) {
      return null;
    }
    CaseMode own = dictionary.caseMode(entry);
    if (!ignoresCase && own != null && own != CaseMode.EXACT) {
      String reason =
          "the entry ignores case, but the live dictionary was compiled for exact case alone";
      throw new DictionaryException(List.of(dictionary.problem(entry, reason)), 1);
    }
    String phrase = dictionary.phrase(entry);
    capitals.add(entry, phrase, own);
    return phrase;
  }

  /** Returns the current entry. */
  public int entry() {
    return entry;
  }

  /** Adds a sequence of the current entry, and returns its number. */
  public int add(int[] sequence) {
    return add(sequence, false);
  }

  /** Does the same for a sequence that may have the entry in the other number. */
  public int add(int[] sequence, boolean isInflected) {
    inflected.set(symbols.size(), isInflected);
    for (int symbol : sequence) {
      symbols.append(symbol);
    }
    int number = symbols.endSequence();
    entries = ArrayUtil.grow(entries, number + 1);
    entries[number] = entry;
    return number;
  }

  /** Notes that the current entry cannot match. */
  public void skip(String reason) {
    skipped.put(entry, reason);
  }

  /** Notes what char filters made of the current entry, since its capitals may have moved. */
  public void respell(String phrase) {
    if (capitals.of(entry) != Capitals.Kind.NONE) {
      respelled.put(entry, phrase);
    }
  }

  /** Returns the sequences so far. */
  public SymbolSequences symbols() {
    return symbols;
  }

  /** Gives out numbers that are equal only for equal sequences of the same entries. */
  public void describe(LongConsumer numbers) {
    numbers.accept(symbols.size());
    for (int sequence = 0; sequence < symbols.size(); sequence++) {
      numbers.accept((long) entries[sequence] << Integer.SIZE | symbols.length(sequence));
      for (int i = 0; i < symbols.length(sequence); i++) {
        numbers.accept(symbols.symbol(sequence, i));
      }
    }
    respelled.forEach(
        (number, phrase) -> {
          numbers.accept(-1L - number);
          phrase.chars().forEach(numbers::accept);
        });
  }

  @Nullable PackedLongValues entriesUnlessInStep() {
    if (IntStream.range(0, symbols.size()).allMatch(i -> entries[i] == firstEntry + i)) {
      return null;
    }
    PackedLongValues.Builder packed = PackedLongValues.monotonicBuilder(PackedInts.FAST);
    Arrays.stream(entries, 0, symbols.size()).forEach(packed::add);
    return packed.build();
  }
}
