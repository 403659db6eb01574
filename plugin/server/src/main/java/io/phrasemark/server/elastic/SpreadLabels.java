package io.phrasemark.server.elastic;

import io.phrasemark.internal.spread.LabelAttribute;
import java.io.IOException;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.AnalyzerWrapper;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.search.BoostAttribute;
import org.apache.lucene.search.Query;

/**
 * Hands spread labels to the servers' query parsers. It takes their boosts off: those parsers do
 * not use a token's boost, and {@code combined_fields} asserts that there is none. Our query finds
 * it in the label's attribute.
 *
 * <p>The parsers of query strings let nobody choose their analyzers field by field. So for their
 * plain reading, a thread can have the labels left out.
 */
public final class SpreadLabels extends TokenFilter {
  private static final ThreadLocal<Boolean> LEFT_OUT = ThreadLocal.withInitial(() -> false);

  /** Builds a query. */
  public interface Parser {
    /** Returns the query. */
    Query parse() throws IOException;
  }

  private final BoostAttribute boostAtt = addAttribute(BoostAttribute.class);
  private final PositionIncrementAttribute posIncrAtt =
      addAttribute(PositionIncrementAttribute.class);
  private final LabelAttribute labelAtt = getAttribute(LabelAttribute.class);

  SpreadLabels(TokenStream input) {
    super(input);
  }

  /** Puts this filter at the end of a search analyzer that spreads labels. */
  public static Analyzer after(Analyzer spreading) {
    return new AnalyzerWrapper(Analyzer.PER_FIELD_REUSE_STRATEGY) {
      @Override
      protected Analyzer getWrappedAnalyzer(String field) {
        return spreading;
      }

      @Override
      protected TokenStreamComponents wrapComponents(String field, TokenStreamComponents chain) {
        return new TokenStreamComponents(
            chain.getSource(), new SpreadLabels(chain.getTokenStream()));
      }
    };
  }

  /** Returns the query that a parser builds from the words alone. */
  public static Query without(Parser parser) throws IOException {
    LEFT_OUT.set(true);
    try {
      return parser.parse();
    } finally {
      LEFT_OUT.remove();
    }
  }

  /** Returns whether this thread is building a query from the words alone. */
  public static boolean areLeftOut() {
    return LEFT_OUT.get();
  }

  @Override
  public boolean incrementToken() throws IOException {
    int skipped = 0;
    while (input.incrementToken()) {
      if (!labelAtt.isLabel() || !areLeftOut()) {
        posIncrAtt.setPositionIncrement(posIncrAtt.getPositionIncrement() + skipped);
        boostAtt.setBoost(BoostAttribute.DEFAULT_BOOST);
        return true;
      }
      skipped += posIncrAtt.getPositionIncrement();
    }
    return false;
  }
}
