package io.phrasemark.server.retag;

import io.phrasemark.InternalApi;
import io.phrasemark.internal.config.EntryAnalyzer;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.scan.TextCompiler;
import io.phrasemark.server.Chain;
import io.phrasemark.server.Chain.Part;
import io.phrasemark.server.FilterDictionary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;

/**
 * Works out, from how a field is indexed, the query for the documents that a change may retag.
 *
 * @param regexNormalizer what the server does to a regular expression before it searches the field
 */
@InternalApi
public record FieldRetagging(String field, Chain chain, UnaryOperator<String> regexNormalizer) {
  /** A token filter. Ours are never run, and stand as the identity. */
  record Step(FilterKind kind, String name, UnaryOperator<TokenStream> filter) {
    static Step of(Part<UnaryOperator<TokenStream>> part) {
      if (part.factory() instanceof FilterDictionary.OfTokens ours) {
        FilterKind kind = ours.onlyAddsTags() ? FilterKind.ADDS_TERMS : FilterKind.UNKNOWN;
        return new Step(kind, "a phrasemark filter that drops words", UnaryOperator.identity());
      }
      TokenStream input = new KeywordTokenizer();
      TokenStream output = part.create().apply(input);
      return new Step(
          FilterKind.of(output, input), output.getClass().getSimpleName(), part.create());
    }
  }

  /**
   * Returns the query for a change. It finds nothing if nothing uses the dictionary.
   *
   * @param processors the rules of those that match the dictionary against the field's value
   */
  public RetagQuery query(String dictionary, List<Rules> processors, Collection<String> phrases) {
    if (phrases.isEmpty()) {
      return RetagQuery.anyOf(List.of());
    }
    List<RetagQuery> queries = new ArrayList<>();
    if (chain.dictionaries().stream()
        .anyMatch(ours -> ours instanceof FilterDictionary.OfText && ours.uses(dictionary))) {
      queries.add(
          all("in field [%s], a char filter rewrites the text before its words are indexed"));
    }
    for (int place = 0; place < chain.filters().size(); place++) {
      if (chain.filters().get(place).factory() instanceof FilterDictionary.OfTokens ours
          && ours.uses(dictionary)) {
        queries.add(ofTagger(ours, place, phrases));
      }
    }
    for (Rules matching : processors) {
      queries.add(
          chain.rewritesText()
              ? all("field [%s] is matched as text, but a char filter rewrites it for the index")
              : searchText(phrases, matching));
    }
    return RetagQuery.anyOf(queries);
  }

  private RetagQuery ofTagger(
      FilterDictionary.OfTokens tagger, int place, Collection<String> phrases) {
    if (!tagger.entries().field().isEmpty()) {
      return all("in field [%s], entries are analysed as another field");
    }
    if (!tagger.onlyAddsTags()) {
      return all(
          "in field [%s], the filter's mode leaves words out of the index; only mode tag keeps them all");
    }
    Rules matching = tagger.source().rules();
    if (matching.matchesCharacters()) {
      return searchText(spellings(phrases, tagger.entries()), matching);
    }
    List<Step> steps = steps();
    List<Step> after = steps.subList(place + 1, steps.size());
    return new TokenSearch(field, steps.subList(0, place), after, new RegexWriter(regexNormalizer))
        .query(phrases, Objects.requireNonNull(tagger.entries().analyzer()));
  }

  /** An entry matches as it is written, and as the char filters leave it. */
  private static List<String> spellings(Collection<String> phrases, EntryAnalyzer entries) {
    Stream<String> filtered =
        phrases.stream()
            .map(phrase -> TextCompiler.filter(phrase, entries.charFilters()))
            .filter(phrase -> !phrase.isEmpty());
    return Stream.concat(phrases.stream(), filtered).distinct().toList();
  }

  private RetagQuery searchText(Collection<String> phrases, Rules matching) {
    Tokenizer tokenizer = chain.tokenizer().create().get();
    return new TextSearch(field, tokenizer, steps(), matching, new RegexWriter(regexNormalizer))
        .query(phrases);
  }

  private List<Step> steps() {
    return chain.filters().stream().map(Step::of).toList();
  }

  private RetagQuery all(String reasonWithField) {
    return RetagQuery.all(reasonWithField.formatted(field));
  }
}
