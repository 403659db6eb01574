package io.phrasemark.internal.query;

import io.phrasemark.internal.field.Budget;
import io.phrasemark.internal.field.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;

/** Runs a sloppy phrase, span or interval through Lucene's Matches API, and finds its words. */
record ProximityMatcher(Clause clause, ProximityTerms terms) {
  private static final int BYTES_PER_WORD = 64;

  void match(TokenIndex index, HitSink hits, Budget budget) throws IOException {
    budget.checkTime();
    IndexSearcher searcher = index.searcher();
    Matches matches = TokenIndex.matches(TokenIndex.rewrite(clause.query(), searcher), searcher);
    if (matches == null) {
      return;
    }
    ExtendedTerms extended = new ExtendedTerms(index, terms);
    List<List<IntSupplier>> waiting = new ArrayList<>();
    for (String field : matches) {
      MatchesIterator match = matches.getMatches(field);
      while (match != null && match.next()) {
        budget.checkTime();
        List<IntSupplier> words = words(match, field, index, extended);
        if (extended.isEmpty()) {
          report(words, index, hits);
        } else {
          // Which token an extended term stands for shows only once all its matches are known.
          budget.reserve((long) BYTES_PER_WORD * (words.size() + 1));
          waiting.add(words);
        }
      }
    }
    waiting.forEach(words -> report(words, index, hits));
  }

  /** Returns the token numbers of the current match's words. */
  private List<IntSupplier> words(
      MatchesIterator match, String field, TokenIndex index, ExtendedTerms extended)
      throws IOException {
    List<IntSupplier> words = new ArrayList<>();
    int start = match.startOffset();
    int end = match.endOffset();
    MatchesIterator parts = match.getSubMatches();
    if (parts != null) {
      while (parts.next()) {
        words.add(
            parts.startOffset() >= 0
                ? known(parts.startOffset())
                : extended.add(parts.getQuery(), parts.startPosition(), parts.endPosition()));
      }
    } else if (start < 0 || end < 0) {
      words.add(extended.add(clause.query(), match.startPosition(), match.endPosition()));
    } else {
      addPhraseWords(Math.min(start, end), Math.max(start, end), field, index, words);
    }
    return words;
  }

  /** A sloppy phrase shows only its ends. Between them, each of its terms counts as a word. */
  private void addPhraseWords(
      int first, int last, String field, TokenIndex index, List<IntSupplier> words) {
    words.add(known(first));
    int position = index.token(first).position();
    for (int number = first + 1; number < last; number++) {
      Token token = index.token(number);
      if (token.position() > position
          && token.position() < index.token(last).position()
          && index.isInField(number, field)
          && terms.mayMatch(token)) {
        words.add(known(number));
        position = token.position();
      }
    }
    words.add(known(last));
  }

  private static IntSupplier known(int number) {
    return () -> number;
  }

  private void report(List<IntSupplier> words, TokenIndex index, HitSink hits) {
    List<Token> tokens =
        words.stream()
            .mapToInt(IntSupplier::getAsInt)
            .filter(number -> number != ExtendedTerms.NONE)
            .sorted()
            .distinct()
            .mapToObj(index::token)
            .toList();
    clause.reportWords(tokens, /* exact= */ false, hits);
  }
}
