package io.phrasemark.highlight;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.AttributeFactory;

/**
 * Runs clauses through Lucene's Matches API on an index of one value. That index stores each
 * token's number in place of its offsets, so a match leads back to the very tokens it is made of,
 * and not to others stacked on their positions.
 *
 * <p>No other class refers to lucene-memory, so other queries work without it.
 */
final class ProximityMatcher {
  private ProximityMatcher() {}

  static void match(List<ProximityClause> clauses, List<Token> tokens, HitCollector hits)
      throws IOException {
    Set<String> fields = new HashSet<>();
    clauses.forEach(clause -> fields.addAll(clause.fields()));
    MemoryIndex index = new MemoryIndex(/* storeOffsets= */ true, /* storePayloads= */ true);
    for (String field : fields) {
      index.addField(field, new NumberedTokens(tokens));
    }
    IndexSearcher searcher = index.createSearcher();
    for (ProximityClause clause : clauses) {
      Matches matches =
          rewrite(clause.query(), searcher)
              .createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1)
              .matches(searcher.getLeafContexts().get(0), 0);
      if (matches != null) {
        for (String field : matches) {
          MatchesIterator match = matches.getMatches(field);
          while (match != null && match.next()) {
            report(clause, match, tokens, hits);
          }
        }
      }
    }
  }

  /** Unlike the searcher's own method, this puts no limit on the terms a wildcard expands to. */
  @SuppressWarnings("ReferenceEquality")
  private static Query rewrite(Query original, IndexSearcher searcher) throws IOException {
    Query query = original;
    for (Query next = query.rewrite(searcher); next != query; next = query.rewrite(searcher)) {
      query = next;
    }
    return query;
  }

  private static void report(
      ProximityClause clause, MatchesIterator match, List<Token> tokens, HitCollector hits)
      throws IOException {
    int first = match.startOffset();
    int last = match.endOffset();
    if (first >= 0 && last >= 0) {
      clause.report(tokens, Math.min(first, last), Math.max(first, last), hits);
      return;
    }
    // An extended interval has positions only. It marks the clause's own tokens among them.
    first = countBefore(tokens, match.startPosition());
    last = countBefore(tokens, match.endPosition() + 1L) - 1;
    while (first <= last && !clause.reads(tokens.get(first))) {
      first++;
    }
    while (first < last && !clause.reads(tokens.get(last))) {
      last--;
    }
    if (first <= last) {
      clause.report(tokens, first, last, hits);
    }
  }

  private static int countBefore(List<Token> tokens, long position) {
    return Bisection.count(tokens, token -> token.position() < position);
  }

  private static final class NumberedTokens extends TokenStream {
    private final BytesTermAttribute termAtt = addAttribute(BytesTermAttribute.class);
    private final PositionIncrementAttribute posIncrAtt =
        addAttribute(PositionIncrementAttribute.class);
    private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
    private final PayloadAttribute payloadAtt = addAttribute(PayloadAttribute.class);
    private final List<Token> tokens;
    private int next;

    NumberedTokens(List<Token> tokens) {
      // The packed default would bring a second term attribute along with the offsets.
      super(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY);
      this.tokens = tokens;
    }

    @Override
    public boolean incrementToken() {
      if (next == tokens.size()) {
        return false;
      }
      clearAttributes();
      Token token = tokens.get(next);
      termAtt.setBytesRef(token.term());
      int previous = next == 0 ? -1 : tokens.get(next - 1).position();
      posIncrAtt.setPositionIncrement(token.position() - previous);
      offsetAtt.setOffset(next, next);
      payloadAtt.setPayload(token.payload());
      next++;
      return true;
    }

    @Override
    public void reset() {
      next = 0;
    }
  }
}
