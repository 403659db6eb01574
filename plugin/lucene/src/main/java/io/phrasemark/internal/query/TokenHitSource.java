package io.phrasemark.internal.query;

import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.compiled.Compiled;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.select.Reports;
import io.phrasemark.internal.token.FurtherTags;
import io.phrasemark.internal.token.Tagger;
import io.phrasemark.internal.token.Tagging;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Finds the tags that the token filter would add to a text.
 *
 * @param analyzer the chain before the filter
 */
public record TokenHitSource(Compiled compiled, Analyzer analyzer, Overlaps overlaps)
    implements EntryFinder {
  @Override
  public void find(FieldText text, EntrySink hits) throws IOException {
    Tagging extraction =
        new Tagging(
            compiled.rules().matchesCharacters(),
            Mode.EXTRACT,
            overlaps,
            Reports.LABELS_AND_TYPES,
            FurtherTags.NONE,
            Tagging.DEFAULT_MAX_BUFFERED);
    for (int i = 0; i < text.values().size() && text.limit(i) > 0 && !hits.isPast(i, 0); i++) {
      TokenStream words =
          new LimitedTokens(
              analyzer.tokenStream(text.name(), text.values().get(i)),
              text.limit(i),
              text.budget());
      try (words;
          Tagger tags = extraction.tagger(words, () -> compiled)) {
        OffsetAttribute offsetAtt = words.addAttribute(OffsetAttribute.class);
        tags.reset();
        while (tags.next()
            && offsetAtt.startOffset() < text.limit(i)
            && !hits.isPast(i, offsetAtt.startOffset())) {
          hits.addEntry(
              i,
              offsetAtt.startOffset(),
              offsetAtt.endOffset(),
              compiled.dictionary(),
              tags.currentEntry());
        }
        words.end();
      }
    }
  }

  /** Ends at an offset, and watches the time even through a long stretch without tags. */
  private static final class LimitedTokens extends TokenFilter {
    private static final int TOKENS_BETWEEN_TIME_CHECKS = 256;

    private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
    private final int limit;
    private final Budget budget;
    private int count;

    LimitedTokens(TokenStream input, int limit, Budget budget) {
      super(input);
      this.limit = limit;
      this.budget = budget;
    }

    @Override
    public boolean incrementToken() throws IOException {
      if (count++ % TOKENS_BETWEEN_TIME_CHECKS == 0) {
        budget.checkTime();
      }
      return input.incrementToken() && offsetAtt.startOffset() < limit;
    }
  }
}
