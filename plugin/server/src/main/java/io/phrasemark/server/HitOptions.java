package io.phrasemark.server;

import io.phrasemark.InternalApi;
import io.phrasemark.dictionary.CaseMode;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.MatchingOptions;
import io.phrasemark.internal.config.Options;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/** The options of all servers' highlighters that say which hits to find. */
@InternalApi
public final class HitOptions {
  /** Anybody who may search sets the limit, so it has a limit itself. */
  private static final int HIGHEST_MAX_HITS = 1_000_000;

  /** The values of {@code match} for patterns, the default first. */
  private static final List<MatchingOptions.Match> MATCHES =
      List.of(
          MatchingOptions.Match.WORDS,
          MatchingOptions.Match.SUBSTRING,
          MatchingOptions.Match.TOKENS);

  /** What the server knows about the field at hand. */
  public interface Field {
    /** Returns the index analyzer of this one field, the same object for fields that share it. */
    Analyzer analyzer();

    /** Adds a dictionary that the server has compiled already. */
    void addDictionary(PhrasemarkHighlighter.Builder highlighter, String name, Overlaps overlaps);

    /** Returns a dictionary that is stored in the cluster, compiled with these options. */
    PhraseMatcher storedDictionary(String name, MatchingOptions matching) throws IOException;
  }

  private final @Nullable String dictionary;
  private final @Nullable String storedDictionary;
  private final @Nullable List<String> patterns;
  private final MatchingOptions matching;
  private final Overlaps overlaps;
  private final int maxHits;

  /**
   * Reads the options.
   *
   * @param patterns the option of that name, which is a list; null if it is not given
   */
  public HitOptions(Options options, @Nullable List<String> patterns) {
    // Asking for it makes it one of the valid names.
    options.text("patterns");
    this.patterns = patterns;
    this.dictionary = options.text("dictionary");
    this.storedDictionary = options.text("storedDictionary");
    this.matching = MatchingOptions.read(options, MATCHES, CaseMode.ANY);
    if (!matching.excludeFiles().isEmpty()) {
      throw options.error(
          "a search may not name a file: give the phrases in %s, not %s"
              .formatted(options.spell("excludeEntries"), options.spell("exclude")));
    }
    RequestPatterns.checkLimits(patterns == null ? List.of() : patterns, matching);
    this.overlaps = options.choice("overlaps", Overlaps.ALL);
    int given = (int) options.positive("maxHits", HIGHEST_MAX_HITS);
    this.maxHits = given > 0 ? given : PhrasemarkHighlighter.DEFAULT_MAX_HITS;
  }

  /** Returns whether the hits are the query's, for want of a dictionary and patterns. */
  public boolean marksQuery() {
    return dictionary == null && !usesMatchingOptions();
  }

  /** Returns whether there is anything for the matching options to apply to. */
  public boolean usesMatchingOptions() {
    return patterns != null || storedDictionary != null;
  }

  /** Returns a builder with the limit on hits, and with the dictionary and patterns, if any. */
  public PhrasemarkHighlighter.Builder builder(Field field, HighlightRequest request) {
    PhrasemarkHighlighter.Builder builder = PhrasemarkHighlighter.builder().maxHits(maxHits);
    if (dictionary != null) {
      field.addDictionary(builder, dictionary, overlaps);
    }
    if (storedDictionary != null) {
      try {
        builder.dictionary(field.storedDictionary(storedDictionary, matching), overlaps);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the stored dictionary " + storedDictionary, e);
      }
    }
    if (patterns != null) {
      Analyzer analyzer = matching.matchesCharacters() ? null : field.analyzer();
      builder.add(request.compiled(new RequestPatterns(patterns, matching, overlaps, analyzer)));
    }
    return builder;
  }
}
