package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.match.MatchMode;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.analysis.Analyzer;

/**
 * Phrases that a search request brings for the highlighter. Every shard compiles them for every
 * request, hence the limits.
 */
@InternalApi
public final class RequestPatterns {
  /** The most patterns in a request. */
  public static final int MAX_PATTERNS = 10_000;

  /** The most characters in a request's patterns, labels and types included. */
  public static final int MAX_CHARS = 1_000_000;

  /** How patterns are compared with the text. */
  public enum Match {
    /** By characters, from a word's start to a word's end. */
    WORDS,
    /** By characters, anywhere. */
    SUBSTRING,
    /** By the tokens that the field's analyzer makes of both. */
    TOKENS
  }

  private final PhraseDictionary dictionary;

  /**
   * Takes patterns, each a phrase with an optional tab and label, and tab and type. Unlike the
   * lines of a file, none is a comment, a header or a rule: they are often what somebody typed.
   *
   * @throws IllegalArgumentException if a pattern is bad or they exceed a limit
   */
  public RequestPatterns(List<String> patterns) {
    requireAtMost(MAX_PATTERNS, patterns.size(), "patterns");
    requireAtMost(
        MAX_CHARS, patterns.stream().mapToLong(String::length).sum(), "characters of patterns");
    PhraseDictionary.Builder builder = PhraseDictionary.builder();
    int number = 0;
    for (String pattern : patterns) {
      String[] cells = pattern.split("\t", 3);
      String type = cell(cells, 2, PhraseDictionary.DEFAULT_TYPE);
      builder.add(cells[0], cell(cells, 1, cells[0]), type, "patterns", ++number);
    }
    dictionary = builder.build();
  }

  /**
   * Makes the patterns a source of a highlighter's hits.
   *
   * @param analyzer that of this one field, not a wrapper for all; used for {@link Match#TOKENS}
   *     alone
   */
  public void addTo(
      PhrasemarkHighlighter.Builder highlighter,
      Match match,
      boolean ignoreCase,
      Overlaps overlaps,
      Analyzer analyzer) {
    if (match == Match.TOKENS) {
      highlighter.dictionary(
          TokenDictionary.builder(dictionary, analyzer).ignoreCase(ignoreCase).build(),
          analyzer,
          overlaps);
    } else {
      MatchMode mode = match == Match.WORDS ? MatchMode.WORDS : MatchMode.SUBSTRING;
      highlighter.dictionary(
          PhraseMatcher.builder(dictionary).match(mode).ignoreCase(ignoreCase).build(), overlaps);
    }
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
