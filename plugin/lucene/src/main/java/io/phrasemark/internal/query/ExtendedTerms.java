package io.phrasemark.internal.query;

import io.phrasemark.internal.field.Token;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntSupplier;
import org.apache.lucene.queries.intervals.IntervalIterator;
import org.apache.lucene.queries.intervals.Intervals;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;

/**
 * Finds the tokens behind the matches of {@link Intervals#extend}, by which the servers also stand
 * in for stop words. Lucene gives only the widened range of positions, which may hold the term more
 * than once. But all the ranges of one source end equally far after their token, so the least
 * distance that puts a fitting token in each of them is taken.
 */
final class ExtendedTerms {
  static final int NONE = -1;

  private record Range(int start, int end) {}

  private final TokenIndex index;
  private final ProximityTerms terms;
  private final IdentityHashMap<Query, Source> sources = new IdentityHashMap<>(2);

  ExtendedTerms(TokenIndex index, ProximityTerms terms) {
    this.index = index;
    this.terms = terms;
  }

  boolean isEmpty() {
    return sources.isEmpty();
  }

  /**
   * Notes a match. The result gives its token's number, or {@link #NONE}, once all are noted.
   *
   * @param source the same object for all matches of one source; a term query if the term is known
   */
  IntSupplier add(Query source, int startPosition, int endPosition) {
    Source matches = sources.computeIfAbsent(source, Source::new);
    Range range = new Range(startPosition, endPosition);
    matches.ranges.add(range);
    return () -> matches.tokenIn(range);
  }

  private final class Source {
    private final Query query;
    private final List<Range> ranges = new ArrayList<>();
    private boolean measured;
    private int distance = NONE;

    Source(Query query) {
      this.query = query;
    }

    int tokenIn(Range range) {
      if (!measured) {
        measured = true;
        distance = commonDistance();
      }
      // There is none if the range runs to the last position there can be, or sources are mixed.
      return distance == NONE
          ? firstBetween(range.start(), range.end())
          : firstBetween(range.end() - distance, range.end() - distance);
    }

    private int commonDistance() {
      Range first = ranges.get(0);
      int from = index.firstAt(first.start());
      for (int number = index.firstAt(first.end() + 1L) - 1; number >= from; number--) {
        int tried = first.end() - index.token(number).position();
        if (ranges.stream().allMatch(range -> hasTokenAt(range, tried))) {
          return tried;
        }
      }
      return NONE;
    }

    private boolean hasTokenAt(Range range, int beforeEnd) {
      int position = range.end() - beforeEnd;
      return position >= range.start()
          && range.end() < IntervalIterator.NO_MORE_INTERVALS - 1
          && firstBetween(position, position) != NONE;
    }

    private int firstBetween(int startPosition, int endPosition) {
      int end = index.firstAt(endPosition + 1L);
      for (int number = index.firstAt(startPosition); number < end; number++) {
        if (fits(number)) {
          return number;
        }
      }
      return NONE;
    }

    private boolean fits(int number) {
      Token token = index.token(number);
      return query instanceof TermQuery term
          ? token.term().equals(term.getTerm().bytes())
              && index.isInField(number, term.getTerm().field())
          : terms.mayMatch(token);
    }
  }
}
