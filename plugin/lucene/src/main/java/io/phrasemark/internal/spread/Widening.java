package io.phrasemark.internal.spread;

import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TopTermsRewrite;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/** Adds the documents that have other names to those that the user's own words find. */
public final class Widening {
  private Widening() {}

  /**
   * Returns a query that finds what either does, with the better of their scores. Where the two
   * together have too many clauses it is the plain one, since a failed search finds nothing.
   */
  public static Query widen(Query plain, @Nullable Query otherNames) {
    if (otherNames == null || otherNames.equals(plain)) {
      return plain;
    }
    Query both = new DisjunctionMaxQuery(List.of(plain, otherNames), 0);
    ClauseCounter counter = new ClauseCounter();
    both.visit(counter);
    return counter.clauses <= IndexSearcher.getMaxClauseCount() ? both : plain;
  }

  /** Counts each term, as the strictest of the servers does. */
  private static final class ClauseCounter extends QueryVisitor {
    private long clauses;

    @Override
    public QueryVisitor getSubVisitor(BooleanClause.Occur occur, Query parent) {
      return this;
    }

    @Override
    public void visitLeaf(Query query) {
      clauses++;
    }

    @Override
    public void consumeTerms(Query query, Term... terms) {
      clauses += terms.length;
    }

    @Override
    public void consumeTermsMatching(
        Query query, String field, Supplier<ByteRunAutomaton> automaton) {
      // The limit applies after rewriting, when a fuzzy word has become a clause for each variant.
      clauses +=
          query instanceof MultiTermQuery pattern
                  && pattern.getRewriteMethod() instanceof TopTermsRewrite<?> best
              ? best.getSize()
              : 1;
    }
  }
}
