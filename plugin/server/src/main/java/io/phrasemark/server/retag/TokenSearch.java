package io.phrasemark.server.retag;

import io.phrasemark.analysis.Gaps;
import io.phrasemark.internal.token.EntryAnalysis;
import io.phrasemark.server.retag.FieldRetagging.Step;
import io.phrasemark.server.retag.WordPattern.Surroundings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.miscellaneous.KeywordMarkerFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents in which a filter that matches tokens could hit some phrases. The words of a
 * hit are tokens that reach the filter, so only the steps after it decide what the index holds.
 */
final class TokenSearch {
  /** With more spellings, an expression is shorter than their list. */
  private static final int MAX_LISTED = 32;

  /** The most spellings of one word that are put through the later filters. */
  private static final int MAX_REWRITTEN = 1024;

  private final String field;
  private final RegexWriter writer;
  private final Spellings spellings = Spellings.under(Set.of());
  private final boolean lowerCase;

  /** The later steps, from the first that changes a term. */
  private final List<Step> rewriting;

  /** How many expressions were made. That is dear, and soon pointless. */
  private int regexes;

  TokenSearch(String field, List<Step> before, List<Step> after, RegexWriter writer) {
    this.field = field;
    this.writer = writer;
    boolean lower = false;
    for (Step step : before) {
      FilterKind kind = step.kind();
      boolean keepsCase = kind == FilterKind.KEEPS_TERMS || kind == FilterKind.STEMS;
      lower = kind == FilterKind.LOWER_CASE || (lower && keepsCase);
    }
    List<Step> rest = new ArrayList<>();
    for (Step step : after) {
      if (rest.isEmpty() && step.kind() == FilterKind.LOWER_CASE) {
        lower = true;
      } else if (step.kind() != FilterKind.ADDS_TERMS
          && !(rest.isEmpty() && step.kind().keepsTerms())) {
        rest.add(step);
      }
    }
    lowerCase = lower;
    rewriting = rest;
  }

  RetagQuery query(Collection<String> phrases, Analyzer entryAnalyzer) {
    for (Step step : rewriting) {
      if (step.kind() == FilterKind.UNKNOWN) {
        return RetagQuery.all(
            "in field [%s], %s follows the filter, and may leave a phrase's words out of the index"
                .formatted(field, step.name()));
      }
    }
    EntryAnalysis analysis = new EntryAnalysis(entryAnalyzer, "", true, Gaps.IGNORE);
    List<List<TermTest>> alternatives = new ArrayList<>();
    try (Analyzer laterSteps = laterSteps()) {
      for (String phrase : phrases) {
        for (List<String> words : analysis.words(phrase)) {
          List<TermTest> tests =
              words.stream()
                  .sorted(Comparator.comparingInt(word -> -word.length()))
                  .map(word -> test(word, laterSteps))
                  .filter(Objects::nonNull)
                  .limit(RetagQuery.MAX_TESTS_OF_A_PHRASE)
                  .toList();
          if (tests.isEmpty()) {
            return RetagQuery.noWordOf(phrase, field);
          }
          alternatives.add(tests);
          if (regexes > 2 * RetagQuery.MAX_TESTS || alternatives.size() > RetagQuery.MAX_TERMS) {
            return RetagQuery.tooMany();
          }
        }
      }
    }
    return new RetagQuery(alternatives);
  }

  private @Nullable TermTest test(String word, Analyzer laterSteps) {
    Skeleton skeleton = Skeleton.of(word);
    String letters = skeleton.letters();
    // The index holds another character in place of half a surrogate pair.
    if (letters.isEmpty()
        || word.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      return null;
    }
    int length = letters.codePointCount(0, letters.length());
    WordPattern pattern =
        new WordPattern(length, spellings, lowerCase, !skeleton.marks().isEmpty());
    for (int i = 0, at = 0; i < length; i++, at = letters.offsetByCodePoints(at, 1)) {
      for (Spellings.Spelling spelling : spellings.at(letters, at, skeleton.marks())) {
        pattern.allow(i, spelling);
      }
    }
    if (!rewriting.isEmpty()) {
      List<String> terms = pattern.terms(MAX_REWRITTEN);
      return terms == null ? null : rewritten(terms, laterSteps);
    }
    List<String> terms = pattern.terms(MAX_LISTED);
    if (terms != null) {
      return TermTest.anyOf(field, terms);
    }
    regexes++;
    String regex = pattern.whole(Surroundings.NOTHING, writer);
    return regex == null ? null : TermTest.matching(field, regex);
  }

  /** Returns null if a spelling may be dropped, as a stop word is. */
  private @Nullable TermTest rewritten(List<String> terms, Analyzer laterSteps) {
    List<String> indexed = new ArrayList<>();
    for (String term : terms) {
      for (String asKeyword : List.of("true", "false")) {
        List<String> results = Tokens.of(laterSteps.tokenStream(asKeyword, term));
        if (results.isEmpty()) {
          return null;
        }
        indexed.addAll(results);
      }
    }
    return TermTest.anyOf(field, indexed);
  }

  /** An earlier step may have marked a token as a keyword, so the "field" says whether to do so. */
  private Analyzer laterSteps() {
    return new Analyzer(Analyzer.PER_FIELD_REUSE_STRATEGY) {
      @Override
      protected TokenStreamComponents createComponents(String asKeyword) {
        KeywordTokenizer tokenizer = new KeywordTokenizer();
        TokenStream stream =
            new KeywordMarkerFilter(tokenizer) {
              @Override
              protected boolean isKeyword() {
                return Boolean.parseBoolean(asKeyword);
              }
            };
        for (Step step : rewriting) {
          stream = step.filter().apply(stream);
        }
        return new TokenStreamComponents(tokenizer, stream);
      }
    };
  }
}
