package io.phrasemark.solr;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import org.apache.lucene.analysis.TokenFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;

/**
 * Keeps a query's token graph from growing into too many clauses.
 *
 * <p>A query parser spells out every path through the graph, and each tag doubles their number.
 * While all the paths together hold at most {@code maxTerms} terms, tokens pass unchanged. Beyond
 * that every position length becomes 1, which is {@code enableGraphQueries="false"} for this one
 * query: a tag is then an alternative to its first word, and the query grows with its tokens alone.
 */
final class GraphLimitFilter extends TokenFilter {
  /** The paths that lead to a position, and the terms on all of them together. */
  private record Paths(long count, long terms) {
    static final Paths NONE = new Paths(0, 0);
    static final Paths START = new Paths(1, 0);

    Paths plus(Paths other) {
      return new Paths(count + other.count, terms + other.terms);
    }

    Paths extended() {
      return new Paths(count, terms + count);
    }
  }

  private final PositionIncrementAttribute posIncrAtt =
      addAttribute(PositionIncrementAttribute.class);
  private final PositionLengthAttribute posLenAtt = addAttribute(PositionLengthAttribute.class);
  private final int maxTerms;
  private final Queue<State> held = new ArrayDeque<>();
  private boolean measured;
  private boolean tooLarge;

  GraphLimitFilter(TokenStream input, int maxTerms) {
    super(input);
    this.maxTerms = maxTerms;
  }

  @Override
  public boolean incrementToken() throws IOException {
    if (!measured) {
      tooLarge = holdUntilTooLarge();
      measured = true;
    }
    if (!held.isEmpty()) {
      restoreState(held.remove());
    } else if (!tooLarge || !input.incrementToken()) {
      return false;
    }
    if (tooLarge) {
      posLenAtt.setPositionLength(1);
    }
    return true;
  }

  /** Reads to the end, or to the token that takes the paths over the limit. */
  private boolean holdUntilTooLarge() throws IOException {
    TreeMap<Integer, Paths> arriving = new TreeMap<>();
    Paths here = Paths.START;
    int position = -1;
    while (input.incrementToken()) {
      held.add(captureState());
      position += posIncrAtt.getPositionIncrement();
      // Paths that end in a hole go on after it.
      Map<Integer, Paths> arrived = arriving.headMap(position, true);
      if (!arrived.isEmpty()) {
        here = sum(arrived);
        arrived.clear();
      }
      arriving.merge(position + posLenAtt.getPositionLength(), here.extended(), Paths::plus);
      if (sum(arriving).terms() > maxTerms) {
        return true;
      }
    }
    return false;
  }

  private static Paths sum(Map<Integer, Paths> byPosition) {
    return byPosition.values().stream().reduce(Paths.NONE, Paths::plus);
  }

  @Override
  public void reset() throws IOException {
    super.reset();
    held.clear();
    measured = false;
  }
}
