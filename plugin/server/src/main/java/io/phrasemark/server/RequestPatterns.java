package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.config.DictionaryCompiler;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.entries.Entries;
import io.phrasemark.internal.options.Rule;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.query.CharacterHitSource;
import io.phrasemark.internal.query.HitSource;
import io.phrasemark.internal.query.TokenHitSource;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.internal.spelling.Variants;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Phrases that a search request brings for the highlighter. Every shard compiles them for every
 * request, hence the limits. Equal instances compile alike.
 *
 * @param patterns each a phrase with an optional tab and label, and tab and type. Unlike the lines
 *     of a file, none is a comment, a header or a rule: they are often what somebody typed.
 * @param analyzer that of one field, not a wrapper for all; null unless tokens are matched
 */
@InternalApi
public record RequestPatterns(
    List<String> patterns, Rules matching, Overlaps overlaps, @Nullable Analyzer analyzer) {
  /** The most patterns in a request, excluded phrases included. */
  public static final int MAX_PATTERNS = 10_000;

  /** The most characters in a request's patterns, labels and types included. */
  public static final int MAX_CHARS = 1_000_000;

  // What compiling takes at its peak: tables of a fixed size, and at worst a state for each symbol.
  private static final long BYTES_TO_START = 1024 * 1024;
  private static final long BYTES_PER_SYMBOL = 56;
  private static final long BYTES_PER_PATTERN = 256;

  /** The buffers in which a text is scanned. */
  private static final long BYTES_TO_SCAN = 128 * 1024;

  /** The most ways through an entry's tokens that are compiled. */
  private static final long MAX_PATHS = 1024;

  /**
   * Checks the limits.
   *
   * @throws IllegalArgumentException if the patterns exceed one
   */
  static void checkLimits(List<String> patterns, Rules matching) {
    String excluded = matching.get(Rule.EXCLUDE_ENTRIES);
    requireAtMost(MAX_PATTERNS, patterns.size() + excluded.lines().count(), "patterns");
    requireAtMost(MAX_CHARS, chars(patterns) + excluded.length(), "characters of patterns");
  }

  /**
   * Compiles the patterns.
   *
   * @throws IllegalArgumentException if one is bad, or they do not fit in the budget
   */
  HitSource compile(RequestBudget budget) {
    Compiled compiled = compileEntries(budget);
    return analyzer != null
        ? new TokenHitSource(compiled, analyzer, overlaps)
        : new CharacterHitSource((CompiledText) compiled, overlaps);
  }

  /** Compiles patterns that match characters, within the limits and a budget. */
  public static Compiled compile(List<String> patterns, Rules matching, RequestBudget budget) {
    checkLimits(patterns, matching);
    return new RequestPatterns(patterns, matching, Overlaps.ALL, null).compileEntries(budget);
  }

  private Compiled compileEntries(RequestBudget budget) {
    Compiled compiled;
    try (RequestBudget.Work work = budget.startWork()) {
      work.reserve(BYTES_TO_START);
      for (String line :
          Stream.concat(patterns.stream(), excludedLines(matching).stream()).toList()) {
        work.reserve(
            BYTES_PER_PATTERN
                + 4L * line.length()
                + BYTES_PER_SYMBOL * maxSymbols(line.split("\t", 2)[0]));
      }
      compiled =
          new DictionaryCompiler(matching, new EntryAnalyzer(analyzer, "", null))
              .compile(parse(patterns, "patterns"), exclusions(matching));
    }
    try (RequestBudget.Work work = budget.startWork()) {
      work.retain(compiled.ramBytesUsed() + BYTES_TO_SCAN);
    }
    return compiled;
  }

  /** Returns the phrases that a search excludes, which are read as its patterns are. */
  public static Entries exclusions(Rules matching) {
    return parse(excludedLines(matching), "excluded phrases");
  }

  private static List<String> excludedLines(Rules matching) {
    return matching.get(Rule.EXCLUDE_ENTRIES).lines().filter(line -> !line.isBlank()).toList();
  }

  private static Entries parse(List<String> lines, String origin) {
    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    int number = 0;
    for (String line : lines) {
      String[] cells = line.split("\t", 3);
      builder.add(
          cells[0],
          cell(cells, 1, cells[0]),
          cell(cells, 2, PhraseDictionary.DEFAULT_TYPE),
          origin,
          ++number);
    }
    return builder.build().entries();
  }

  /** Returns at most how many symbols the automaton gets for a phrase. */
  private long maxSymbols(String phrase) {
    if (analyzer != null) {
      return Math.max(phrase.length(), maxTokensOnAllPaths(phrase, analyzer));
    }
    // One compatibility character can stand for eighteen.
    return Variants.of(matching).all(phrase).stream()
        .map(
            text ->
                matching.get(Rule.FOLD).isEmpty()
                    ? text
                    : Normalizer.normalize(text, Normalizer.Form.NFKD))
        .mapToLong(String::length)
        .sum();
  }

  /** Each choice among the tokens on a position is compiled as a phrase of its own. */
  private static long maxTokensOnAllPaths(String phrase, Analyzer analyzer) {
    long paths = 1;
    long positions = 0;
    int stacked = 1;
    try (TokenStream tokens = analyzer.tokenStream("", phrase)) {
      PositionIncrementAttribute posIncrAtt = tokens.addAttribute(PositionIncrementAttribute.class);
      tokens.reset();
      while (tokens.incrementToken()) {
        if (posIncrAtt.getPositionIncrement() == 0) {
          stacked++;
        } else {
          paths = Math.min(MAX_PATHS, paths * stacked);
          stacked = 1;
          positions += posIncrAtt.getPositionIncrement();
        }
      }
      tokens.end();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot analyse a pattern", e);
    }
    return Math.min(MAX_PATHS, paths * stacked) * positions;
  }

  private static long chars(List<String> patterns) {
    return patterns.stream().mapToLong(String::length).sum();
  }

  private static String cell(String[] cells, int column, String otherwise) {
    return column < cells.length && !cells[column].isEmpty() ? cells[column] : otherwise;
  }

  private static void requireAtMost(int limit, long count, String what) {
    if (count > limit) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "the request has %,d %s, and the limit is %,d; put them in a dictionary",
              count,
              what,
              limit));
    }
  }
}
