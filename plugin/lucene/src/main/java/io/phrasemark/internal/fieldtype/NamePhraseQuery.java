package io.phrasemark.internal.fieldtype;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermStates;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.queries.spans.SpanQuery;
import org.apache.lucene.queries.spans.SpanTermQuery;
import org.apache.lucene.queries.spans.SpanWeight;
import org.apache.lucene.queries.spans.Spans;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/**
 * A phrase whose names may each be met by their own words, or by a tag of any length. It is a graph
 * over the query's positions, which {@link NameSpans} follows through a document's, so it grows in
 * step with the text. It is a span query, which gives it a phrase's scores, and a weight that links
 * on every version of Lucene.
 */
public final class NamePhraseQuery extends SpanQuery {
  /**
   * A way from one position of the query to a later one.
   *
   * @param isPrefix whether it is met by the words that begin with the term
   */
  record Step(int from, int to, BytesRef term, boolean isPrefix) {}

  /** Lucene 9 refuses an automaton of 1,000 states in a row. A shorter one just accepts more. */
  private static final int MAX_VISITED_PREFIX = 300;

  private final String field;
  private final List<Step> steps;
  private final List<Integer> words;
  private final int slop;
  private final int maxExpansions;

  /**
   * Makes a query.
   *
   * @param words the positions that have a word, in order; a hole between them matches any position
   * @param slop how many further positions may stand between the steps, which keep their order
   */
  NamePhraseQuery(
      String field, List<Step> steps, List<Integer> words, int slop, int maxExpansions) {
    this.field = field;
    this.steps = steps.stream().sorted(Comparator.comparingInt(Step::from)).toList();
    this.words = List.copyOf(words);
    this.slop = slop;
    this.maxExpansions = maxExpansions;
  }

  @Override
  public String getField() {
    return field;
  }

  @Override
  public SpanWeight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    List<Step> expanded = new ArrayList<>();
    Map<BytesRef, SpanWeight> weights = new LinkedHashMap<>();
    List<SpanWeight> scoring = new ArrayList<>();
    for (Step step : steps) {
      // A name scores by its tag, however many lengths it has.
      boolean isTag = TagTerms.isTag(step.term());
      if (isTag) {
        scoring.add(weight(step.term(), searcher, mode, boost));
      }
      for (BytesRef term : terms(step, searcher.getIndexReader())) {
        expanded.add(new Step(step.from(), step.to(), term, false));
        if (!weights.containsKey(term)) {
          SpanWeight weight =
              weight(term, searcher, isTag ? ScoreMode.COMPLETE_NO_SCORES : mode, boost);
          weights.put(term, weight);
          if (!isTag) {
            scoring.add(weight);
          }
        }
      }
    }
    return new SpanWeight(
        this, searcher, mode.needsScores() ? getTermStates(scoring) : null, boost) {
      @Override
      public void extractTermStates(Map<Term, TermStates> states) {
        scoring.forEach(weight -> weight.extractTermStates(states));
      }

      @Override
      public @Nullable Spans getSpans(LeafReaderContext segment, Postings postings)
          throws IOException {
        Map<BytesRef, Spans> present = new HashMap<>();
        for (Map.Entry<BytesRef, SpanWeight> term : weights.entrySet()) {

          Spans spans = term.getValue().getSpans(segment, postings);
          if (spans != null) {
            present.put(term.getKey(), spans);
          }
        }
        return NameSpans.of(expanded, words, slop, present);
      }

      /** What a prefix stands for depends on the other segments. */
      @Override
      public boolean isCacheable(LeafReaderContext segment) {
        return steps.stream().noneMatch(Step::isPrefix);
      }
    };
  }

  private SpanWeight weight(BytesRef term, IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    return new SpanTermQuery(new Term(field, term)).createWeight(searcher, mode, boost);
  }

  /** Returns the terms that meet a step: a word, the words with a prefix, or a tag's twins. */
  private List<BytesRef> terms(Step step, IndexReader reader) throws IOException {
    if (TagTerms.isTag(step.term())) {
      List<BytesRef> twins = expand(step.term(), Integer.MAX_VALUE, reader);
      twins.remove(step.term());
      return twins;
    }
    return step.isPrefix()
        ? expand(step.term(), Math.min(maxExpansions, IndexSearcher.getMaxClauseCount()), reader)
        : List.of(step.term());
  }

  private List<BytesRef> expand(BytesRef prefix, int limit, IndexReader reader) throws IOException {
    List<BytesRef> found = new ArrayList<>();
    Terms terms = MultiTerms.getTerms(reader, field);
    TermsEnum all = terms == null ? TermsEnum.EMPTY : terms.iterator();
    BytesRef term = all.seekCeil(prefix) == TermsEnum.SeekStatus.END ? null : all.term();

    for (;
        term != null && StringHelper.startsWith(term, prefix) && found.size() < limit;
        term = all.next()) {
      found.add(BytesRef.deepCopyOf(term));
    }
    return found;
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (!visitor.acceptField(field)) {
      return;
    }
    QueryVisitor any = visitor.getSubVisitor(BooleanClause.Occur.SHOULD, this);
    for (Step step : steps) {
      Term term = new Term(field, step.term());
      if (!step.isPrefix()) {
        new SpanTermQuery(term).visit(any);
      }
      if (step.isPrefix() || TagTerms.isTag(step.term())) {
        BytesRef start = step.term().clone();
        start.length = Math.min(start.length, MAX_VISITED_PREFIX);
        new PrefixQuery(new Term(field, start)).visit(any);
      }
    }
  }

  @Override
  public String toString(String defaultField) {
    StringJoiner text =
        new StringJoiner(" ", (field.equals(defaultField) ? "" : field + ":") + "names(", ")");
    for (Step step : steps) {
      text.add(
          TagTerms.readable(step.term())
              + (step.isPrefix() ? "*" : "")
              + "["
              + step.from()
              + ","
              + step.to()
              + "]");
    }
    return text + (slop == 0 ? "" : "~" + slop);
  }

  private List<Object> identity() {
    return List.of(field, steps, words, slop, maxExpansions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NamePhraseQuery query && identity().equals(query.identity());
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + identity().hashCode();
  }
}
