package io.phrasemark.internal.query;

import io.phrasemark.analysis.PhrasemarkFilter;
import io.phrasemark.analysis.TokenDictionary;
import io.phrasemark.dictionary.PhraseDictionary;
import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/**
 * Finds the tags that the token filter would add to a text.
 *
 * @param analyzer the chain before the filter
 * @param extractor makes the filter, in the mode that puts out only tags
 */
public record TokenHitSource(
    PhraseDictionary dictionary,
    Analyzer analyzer,
    Function<TokenStream, PhrasemarkFilter> extractor)
    implements EntryFinder {

  /** Matches the tokens of the text. */
  public TokenHitSource(TokenDictionary tokens, Analyzer analyzer, Overlaps overlaps) {
    this(
        tokens.dictionary(),
        analyzer,
        input -> new PhrasemarkFilter(input, tokens, PhrasemarkFilter.Mode.EXTRACT, overlaps));
  }

  /** Matches the characters of the text, as they are after the analyzer's char filters. */
  public TokenHitSource(PhraseMatcher matcher, Analyzer analyzer, Overlaps overlaps) {
    this(
        matcher.dictionary(),
        analyzer,
        input -> new PhrasemarkFilter(input, matcher, PhrasemarkFilter.Mode.EXTRACT, overlaps));
  }

  @Override
  public void find(FieldText text, EntrySink hits) throws IOException {
    for (int i = 0; i < text.values().size() && text.limit(i) > 0 && !hits.isPast(i, 0); i++) {
      TokenStream words = analyzer.tokenStream(text.name(), text.values().get(i));
      try (PhrasemarkFilter tags =
          extractor.apply(new LimitedTokens(words, text.limit(i), text.budget()))) {
        OffsetAttribute offsetAtt = tags.addAttribute(OffsetAttribute.class);
        tags.reset();
        while (tags.incrementToken()
            && offsetAtt.startOffset() < text.limit(i)
            && !hits.isPast(i, offsetAtt.startOffset())) {
          hits.addEntry(
              i, offsetAtt.startOffset(), offsetAtt.endOffset(), dictionary, tags.currentEntry());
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
