package io.phrasemark.internal.fieldtype;

import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Scores a query by statistics that leave the tags out. A document's norm does so by itself, but
 * the average length that it is compared with comes from the count of all of a field's tokens.
 */
final class WordScoredQuery extends Query {
  /** For each segment, the number of tags in each field. Counting them reads all their terms. */
  private static final Map<IndexReader.CacheKey, Map<String, Long>> TAG_COUNTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Query query;

  WordScoredQuery(Query query) {
    this.query = query;
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Query rewrite(IndexSearcher searcher) throws IOException {
    // Highlighters rewrite against a throwaway index, and know only Lucene's own wrappers.
    if (searcher.getIndexReader().leaves().stream()
        .allMatch(segment -> segment.reader().getCoreCacheHelper() == null)) {
      return query;
    }
    Query rewritten = query.rewrite(searcher);
    return rewritten == query ? this : new WordScoredQuery(rewritten);
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    return query.createWeight(
        mode.needsScores() && !(searcher instanceof WordStatistics)
            ? new WordStatistics(searcher)
            : searcher,
        mode,
        boost);
  }

  private static final class WordStatistics extends IndexSearcher {
    private final IndexSearcher searcher;

    WordStatistics(IndexSearcher searcher) {
      super(searcher.getTopReaderContext());
      this.searcher = searcher;
      setSimilarity(searcher.getSimilarity());
    }

    @Override
    public Weight createWeight(Query part, ScoreMode mode, float boost) throws IOException {
      return mode.needsScores()
          ? part.createWeight(this, mode, boost)
          : searcher.createWeight(part, mode, boost);
    }

    @Override
    public TermStatistics termStatistics(Term term, int docFreq, long totalTermFreq)
        throws IOException {
      return searcher.termStatistics(term, docFreq, totalTermFreq);
    }

    /**
     * The searcher's may be those of many shards, which are taken to have this one's share of tags.
     */
    @Override
    public @Nullable CollectionStatistics collectionStatistics(String field) throws IOException {
      CollectionStatistics all = searcher.collectionStatistics(field);
      long tags = 0;
      for (LeafReaderContext segment : getIndexReader().leaves()) {
        tags += tags(segment.reader(), field);
      }
      if (all == null || tags == 0) {
        return all;
      }
      double shards = (double) all.sumTotalTermFreq() / getIndexReader().getSumTotalTermFreq(field);
      long words = Math.max(all.docCount(), all.sumTotalTermFreq() - Math.round(shards * tags));
      return new CollectionStatistics(
          field, all.maxDoc(), all.docCount(), words, Math.min(words, all.sumDocFreq()));
    }
  }

  private static long tags(LeafReader segment, String field) throws IOException {
    Terms terms = segment.terms(field);
    if (terms == null) {
      return 0;
    }
    IndexReader.CacheHelper core = segment.getCoreCacheHelper();
    Map<String, Long> known =
        core == null
            ? new HashMap<>()
            : TAG_COUNTS.computeIfAbsent(core.getKey(), first -> new ConcurrentHashMap<>());
    Long count = known.get(field);
    if (count == null) {
      count = count(terms.iterator());
      known.put(field, count);
    }
    return count;
  }

  private static long count(TermsEnum terms) throws IOException {
    long count = 0;
    BytesRef term =
        terms.seekCeil(TagTerms.first()) == TermsEnum.SeekStatus.END ? null : terms.term();
    for (; term != null && TagTerms.isTag(term); term = terms.next()) {
      count += terms.totalTermFreq();
    }
    return count;
  }

  @Override
  public void visit(QueryVisitor visitor) {
    query.visit(visitor.getSubVisitor(BooleanClause.Occur.MUST, this));
  }

  @Override
  public String toString(String field) {
    return query.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WordScoredQuery scored && query.equals(scored.query);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + query.hashCode();
  }
}
