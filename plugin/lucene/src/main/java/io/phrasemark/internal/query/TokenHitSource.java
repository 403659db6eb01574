package io.phrasemark.internal.query;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.match.Overlaps;
import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Finds a dictionary's phrases in the tokens of the text: the tags the token filter would add. */
public record TokenHitSource(TokenDictionary dictionary, Analyzer analyzer, Overlaps overlaps)
    implements HitSource {

  @Override
  public void collect(FieldText text, HitSink hits) throws IOException {
    for (int i = 0; i < text.values().size() && text.limit(i) > 0 && !hits.isPast(i, 0); i++) {
      TokenStream words = analyzer.tokenStream(text.name(), text.values().get(i));
      try (PhrasemarkFilter tags =
          new PhrasemarkFilter(
              new LimitedTokens(words, text.limit(i), text.budget()),
              dictionary,
              PhrasemarkFilter.Mode.EXTRACT,
              overlaps)) {
        OffsetAttribute offsetAtt = tags.addAttribute(OffsetAttribute.class);
        tags.reset();
        while (tags.incrementToken() && !hits.isPast(i, offsetAtt.startOffset())) {
          hits.addEntry(
              i,
              offsetAtt.startOffset(),
              offsetAtt.endOffset(),
              dictionary.dictionary(),
              tags.currentEntry());
        }
        tags.end();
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
