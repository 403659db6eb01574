package io.phrasemark.internal.config;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.options.Match;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.spread.SpreadFilter;
import io.phrasemark.internal.token.FurtherTags;
import io.phrasemark.internal.token.Tagger;
import io.phrasemark.internal.token.Tagging;
import io.phrasemark.match.Overlaps;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.TokenStream;

/**
 * The options of the token filter, on any host.
 *
 * @param spread whether a label is put on each word that its hit covers
 */
public record TokenFilterOptions(DictionarySource source, Tagging tagging, boolean spread) {
  /** Reads the options, and refuses any that nobody has asked for. */
  public static TokenFilterOptions read(Options options) {
    boolean spread = options.flag("spread", false);
    Rules rules = Rules.read(options, Match.TOKENS_FIRST);
    DictionarySource source = new DictionarySource(options, spread ? rules.forQueries() : rules);
    Mode mode = options.choice("mode", Mode.TAG);
    Overlaps overlaps = options.choice("overlaps", Tagging.defaultOverlaps(mode));
    if (mode == Mode.REPLACE && !overlaps.isDisjoint()) {
      throw options.badValue(
          "overlaps",
          options.spell(overlaps),
          "mode replace cannot keep overlapping hits, so valid ones are "
              + CharFilterOptions.DISJOINT.stream()
                  .map(options::spell)
                  .collect(Collectors.joining(", ")));
    }
    int maxBuffered = (int) options.positive("maxBuffered", Integer.MAX_VALUE);
    if (spread && mode != Mode.TAG) {
      throw options.error("spread puts labels beside the words, so it needs mode tag");
    }
    FurtherTags further =
        new FurtherTags(options.flag("narrower", false), options.text("typePrefix"));
    source.validate(options);
    return new TokenFilterOptions(
        source,
        new Tagging(
            source.rules().matchesCharacters(),
            mode,
            overlaps,
            Reports.LABELS,
            // In a query they would ask for all that is broader than a name, or has its type.
            spread ? FurtherTags.NONE : further,
            maxBuffered > 0 ? maxBuffered : Tagging.DEFAULT_MAX_BUFFERED),
        spread);
  }

  /**
   * Returns the stream that these options make of a filter's, given the entry of its current token.
   */
  public TokenStream finish(TokenStream tagged, IntSupplier currentEntry) {
    return spread
        ? new SpreadFilter(tagged, () -> currentEntry.getAsInt() != Tagger.NO_ENTRY)
        : tagged;
  }
}
