package io.phrasemark.internal.query;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PayloadAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.AttributeFactory;
import org.jspecify.annotations.Nullable;

/**
 * An index of one document that holds just the tokens a query reads, for Lucene to run clauses on.
 * It stores each token's number in place of its offsets, so a match leads back to the very tokens
 * it is made of, and not to others stacked on their positions.
 *
 * <p>No other class refers to lucene-memory, so terms, phrases and patterns work without it.
 */
final class TokenIndex {
  private static final int BYTES_PER_FIELD = 4096;
  private static final int BYTES_OF_POOLS = 131_072;
  private static final int BYTES_PER_TOKEN = 64;

  private record Sourced(Token token, TokenSource source) {}

  /** The tokens of all sources, in order. A token's number is its index here. */
  private final List<Sourced> tokens = new ArrayList<>();

  private final Function<String, TokenSource> sourceOfField;
  private final IndexSearcher searcher;

  TokenIndex(
      Map<TokenSource, List<Token>> bySource,
      Set<String> fields,
      Function<String, TokenSource> sourceOfField,
      Budget budget) {
    this.sourceOfField = sourceOfField;
    long count = bySource.values().stream().mapToLong(List::size).sum();
    budget.reserve(BYTES_OF_POOLS + fields.size() * (BYTES_PER_FIELD + count * BYTES_PER_TOKEN));
    bySource.forEach(
        (source, read) -> read.forEach(token -> tokens.add(new Sourced(token, source))));
    tokens.sort(Comparator.comparing(Sourced::token, Token.ORDER));
    MemoryIndex index = new MemoryIndex(/* storeOffsets= */ true, /* storePayloads= */ true);
    for (String field : fields) {
      budget.checkTime();
      index.addField(field, new NumberedTokens(tokens, sourceOfField.apply(field)));
    }
    this.searcher = index.createSearcher();
  }

  IndexSearcher searcher() {
    return searcher;
  }

  Token token(int number) {
    return tokens.get(number).token();
  }

  boolean isInField(int number, String field) {
    return tokens.get(number).source().equals(sourceOfField.apply(field));
  }

  /** Returns the number of the first token at or after a position, or else the count of all. */
  int firstAt(long position) {
    return Bisection.count(tokens, sourced -> sourced.token().position() < position);
  }

  /** Unlike the searcher's own method, this puts no limit on the terms a wildcard expands to. */
  @SuppressWarnings("ReferenceEquality")
  static Query rewrite(Query original, IndexSearcher searcher) throws IOException {
    Query query = original;
    for (Query next = query.rewrite(searcher); next != query; next = query.rewrite(searcher)) {
      query = next;
    }
    return query;
  }

  /** Returns a query's matches in a searcher's only document, or null if it has none. */
  static @Nullable Matches matches(Query query, IndexSearcher searcher) throws IOException {
    return query
        .createWeight(searcher, ScoreMode.COMPLETE_NO_SCORES, 1)
        .matches(searcher.getIndexReader().leaves().get(0), 0);
  }

  private static final class NumberedTokens extends TokenStream {
    private final BytesTermAttribute termAtt = addAttribute(BytesTermAttribute.class);
    private final PositionIncrementAttribute posIncrAtt =
        addAttribute(PositionIncrementAttribute.class);
    private final OffsetAttribute offsetAtt = addAttribute(OffsetAttribute.class);
    private final PayloadAttribute payloadAtt = addAttribute(PayloadAttribute.class);
    private final List<Sourced> tokens;
    private final TokenSource source;
    private int next;
    private int position = -1;

    NumberedTokens(List<Sourced> tokens, TokenSource source) {
      // The packed default would bring a second term attribute along with the offsets.
      super(AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY);
      this.tokens = tokens;
      this.source = source;
    }

    @Override
    public boolean incrementToken() {
      while (next < tokens.size() && !tokens.get(next).source().equals(source)) {
        next++;
      }
      if (next == tokens.size()) {
        return false;
      }
      clearAttributes();
      Token token = tokens.get(next).token();
      termAtt.setBytesRef(token.term());
      posIncrAtt.setPositionIncrement(token.position() - position);
      offsetAtt.setOffset(next, next);
      payloadAtt.setPayload(token.payload());
      position = token.position();
      next++;
      return true;
    }

    @Override
    public void reset() {
      next = 0;
      position = -1;
    }
  }
}
