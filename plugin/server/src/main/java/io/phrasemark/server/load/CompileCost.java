package io.phrasemark.server.load;

import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.scan.TextCompiler;
import io.phrasemark.internal.spelling.Variants;
import io.phrasemark.internal.token.EntryAnalysis;
import java.io.Reader;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the heap that compiling takes at its peak, from the entries alone. The constants follow
 * the arrays that the automaton and the word table allocate, and err on the high side.
 */
final class CompileCost {
  /** Sorting, linking and the outputs. */
  private static final int BYTES_PER_SEQUENCE = 60;

  /** Up to three ints in the double array, and its bit sets. */
  private static final int BYTES_PER_STATE = 13;

  /** A character among the sequences, whose array is copied as it grows. */
  private static final int BYTES_PER_CHARACTER = 5;

  /** A word's number among the sequences, and a state with its share of the word filter. */
  private static final int BYTES_PER_WORD = 24;

  /** Sixteen bytes in a table that may be a third full, and its place in the alphabet. */
  private static final int BYTES_PER_DISTINCT_WORD = 72;

  /** A small automaton for text has a row of transitions for each state, up to this size. */
  private static final int MAX_DENSE_BYTES = 4 << 20;

  private static final int DENSE_BYTES_PER_STATE = 256;
  private static final int SAMPLES = 2000;

  private CompileCost() {}

  static long of(DictionaryCompiler compiler, Entries entries) {
    Rules rules = compiler.rules();
    if (rules.matchesCharacters()) {
      return forText(entries, Variants.of(rules), compiler.analysis().charFilters());
    }
    EntryAnalyzer chain = compiler.analysis();
    EntryAnalysis analysis =
        new EntryAnalysis(
            Objects.requireNonNull(chain.analyzer()), chain.field(), true, rules.get(Rule.GAPS));
    return forTokens(
        entries,
        phrase -> {
          try {
            return analysis.words(phrase);
          } catch (IllegalArgumentException e) {
            // Compiling reports the entry, with its line.
            return List.of();
          }
        });
  }

  /** Each variant of an entry is compiled, and again if char filters respell it. */
  private static long forText(
      Entries entries, Variants variants, @Nullable UnaryOperator<Reader> charFilters) {
    DistinctCounter prefixes = new DistinctCounter(2 * characters(entries));
    long sequences = 0;
    long characters = 0;
    for (int entry = 0; entry < entries.size(); entry++) {
      String written = entries.phrase(entry);
      String filtered = TextCompiler.filter(written, charFilters);
      List<String> spellings = variants.all(written);
      if (!filtered.equals(written)) {
        spellings.addAll(variants.all(filtered));
      }
      for (String spelling : spellings) {
        // Folding may spell out a ligature, which can make one character many.
        String phrase = Normalizer.normalize(spelling, Normalizer.Form.NFKC);
        sequences++;
        characters += phrase.length();
        long hash = 0;
        for (int i = 0; i < phrase.length(); i++) {
          hash = DistinctCounter.extend(hash, phrase.charAt(i));
          prefixes.add(hash);
        }
      }
    }
    long states = prefixes.estimate();
    return BYTES_PER_SEQUENCE * sequences
        + BYTES_PER_CHARACTER * characters
        + BYTES_PER_STATE * states
        + Math.min(MAX_DENSE_BYTES, DENSE_BYTES_PER_STATE * states);
  }

  /**
   * Returns the bytes for matching tokens. It analyses a sample, in which an entry's chance follows
   * its length, so that a few very long ones are not missed.
   *
   * @param analysis gives each sequence of words that matches a phrase
   */
  private static long forTokens(Entries entries, Function<String, List<List<String>>> analysis) {
    long characters = characters(entries);
    double stride = Math.max(1, (double) characters / SAMPLES);
    double sequences = 0;
    double words = 0;
    long sampledWords = 0;
    Set<String> vocabulary = new HashSet<>();
    long position = 0;
    for (int entry = 0; entry < entries.size(); entry++) {
      String phrase = entries.phrase(entry);
      long before = position;
      position += phrase.length();
      if ((long) (position / stride) > (long) (before / stride)) {
        double weight = Math.max(1, stride / phrase.length());
        for (List<String> sequence : analysis.apply(phrase)) {
          sequences += weight;
          words += weight * sequence.size();
          sampledWords += sequence.size();
          vocabulary.addAll(sequence);
        }
      }
    }
    // Words repeat more in the whole than in a sample, and at least as much after analysis as
    // before.
    double distinctWords =
        words
            * Math.min(
                (double) vocabulary.size() / Math.max(1, sampledWords),
                distinctShare(entries, characters));
    double wordBytes =
        2 * Character.BYTES * vocabulary.stream().mapToInt(String::length).average().orElse(0);
    return (long)
        (BYTES_PER_SEQUENCE * sequences
            + BYTES_PER_WORD * words
            + (BYTES_PER_DISTINCT_WORD + wordBytes) * distinctWords);
  }

  /** Returns which part of the phrases' words, as spaces separate them, are distinct. */
  private static double distinctShare(Entries entries, long characters) {
    DistinctCounter distinct = new DistinctCounter(characters);
    long words = 0;
    for (int entry = 0; entry < entries.size(); entry++) {
      String phrase = entries.phrase(entry);
      long hash = 0;
      for (int i = 0; i <= phrase.length(); i++) {
        if (i == phrase.length() || phrase.charAt(i) == ' ') {
          distinct.add(hash);
          words++;
          hash = 0;
        } else {
          hash = DistinctCounter.extend(hash, phrase.charAt(i));
        }
      }
    }
    return (double) distinct.estimate() / Math.max(1, words);
  }

  private static long characters(Entries entries) {
    return IntStream.range(0, entries.size())
        .mapToLong(entry -> entries.phrase(entry).length())
        .sum();
  }
}
