package io.phrasemark.server.retag;

import io.phrasemark.InternalApi;
import io.phrasemark.analysis.PhrasemarkFilter.Mode;
import io.phrasemark.internal.config.MatchingOptions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;

/**
 * How a field is indexed, as far as that decides which query finds the documents to retag. A server
 * describes the chain step by step, and then asks.
 *
 * <pre>{@code
 * RetagQuery query =
 *     new FieldChain("body", StandardTokenizer::new, false, UnaryOperator.identity())
 *         .filter(LowerCaseFilter::new)
 *         .tagger(Mode.TAG, matching, entryAnalyzer)
 *         .query(ChangedPhrases.between(before, after));
 * }</pre>
 */
@InternalApi
public final class FieldChain {
  /** A token filter. Ours are never run, and stand as the identity. */
  record Step(FilterKind kind, String name, UnaryOperator<TokenStream> filter) {}

  private final String field;
  private final Supplier<Tokenizer> tokenizer;
  private final boolean rewritesText;
  private final RegexWriter writer;
  private final List<Step> steps = new ArrayList<>();

  /** One for each filter that uses the changed dictionary. */
  private final List<Function<Collection<String>, RetagQuery>> searches = new ArrayList<>();

  /**
   * Starts with the tokenizer.
   *
   * @param rewritesText whether there is a char filter other than {@code phrasemarkText}
   * @param regexNormalizer what the server does to a regular expression before it searches the
   *     field
   */
  public FieldChain(
      String field,
      Supplier<Tokenizer> tokenizer,
      boolean rewritesText,
      UnaryOperator<String> regexNormalizer) {
    this.field = field;
    this.tokenizer = tokenizer;
    this.rewritesText = rewritesText;
    this.writer = new RegexWriter(regexNormalizer);
  }

  /** Says that a char filter of ours uses the changed dictionary. */
  public FieldChain rewriter() {
    searches.add(
        phrases ->
            RetagQuery.all(
                "in field [%s], a char filter rewrites the text before its words are indexed"
                    .formatted(field)));
    return this;
  }

  /** Adds a token filter that is not ours. */
  public FieldChain filter(UnaryOperator<TokenStream> filter) {
    TokenStream input = new KeywordTokenizer();
    TokenStream output = filter.apply(input);
    steps.add(new Step(FilterKind.of(output, input), output.getClass().getSimpleName(), filter));
    return this;
  }

  /** Adds a token filter of ours that uses another dictionary. */
  public FieldChain otherTagger(Mode mode) {
    FilterKind kind = mode == Mode.TAG ? FilterKind.ADDS_TERMS : FilterKind.UNKNOWN;
    steps.add(new Step(kind, "a phrasemark filter that drops words", UnaryOperator.identity()));
    return this;
  }

  /**
   * Adds a token filter of ours that uses the changed dictionary.
   *
   * @param entryAnalyzer how it analyses entries; open until the query is made
   */
  public FieldChain tagger(Mode mode, MatchingOptions matching, Analyzer entryAnalyzer) {
    int index = steps.size();
    searches.add(
        phrases -> {
          if (mode != Mode.TAG) {
            return RetagQuery.all(
                "in field [%s], the filter's mode leaves words out of the index; only mode tag keeps them all"
                    .formatted(field));
          }
          if (matching.matchesCharacters()) {
            return searchText(phrases, matching);
          }
          List<Step> after = steps.subList(index + 1, steps.size());
          return new TokenSearch(field, steps.subList(0, index), after, writer)
              .query(phrases, entryAnalyzer);
        });
    return otherTagger(mode);
  }

  /** Says that a processor matches the changed dictionary against the field's value as it is. */
  public FieldChain processor(MatchingOptions matching) {
    searches.add(
        phrases ->
            rewritesText
                ? RetagQuery.all(
                    "a processor reads field [%s] as it is, but a char filter rewrites it for the index"
                        .formatted(field))
                : searchText(phrases, matching));
    return this;
  }

  /** Returns whether anything said so far uses the changed dictionary. */
  public boolean usesDictionary() {
    return !searches.isEmpty();
  }

  /** Returns the query for a change. It finds nothing if nothing uses the dictionary. */
  public RetagQuery query(Collection<String> changedPhrases) {
    return RetagQuery.anyOf(
        changedPhrases.isEmpty()
            ? List.of()
            : searches.stream().map(search -> search.apply(changedPhrases)).toList());
  }

  private RetagQuery searchText(Collection<String> phrases, MatchingOptions matching) {
    return new TextSearch(field, tokenizer.get(), steps, matching, writer).query(phrases);
  }
}
