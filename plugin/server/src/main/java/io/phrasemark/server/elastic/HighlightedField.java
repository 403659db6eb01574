package io.phrasemark.server.elastic;

import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.server.FieldHighlighter;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.HighlightRequest;
import io.phrasemark.server.stored.StoredMatchers;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;
import org.jspecify.annotations.Nullable;

/**
 * What an index and a request know about a field to highlight.
 *
 * @param analyzer the field's index analyzer
 * @param hasOffsets whether the mapping puts offsets in the postings or term vectors
 * @param filters the server's token and char filter factories in all the index's analyzers; of two
 *     with one name, the first counts
 * @param fieldType null unless the field is of our type
 */
public record HighlightedField(
    String name,
    Analyzer analyzer,
    RequestQuery query,
    AnalysisLimit limit,
    boolean hasOffsets,
    Predicate<String> usableOffsets,
    Supplier<Stream<Object>> filters,
    StoredMatchers stored,
    @Nullable FieldAnalysis fieldType)
    implements FieldHighlighter.Field {

  @Override
  public CompiledText storedDictionary(String dictionary, Rules matching) throws IOException {
    return stored.get(dictionary, matching);
  }

  @Override
  public QueryHitSource compileQuery(HighlightRequest request) {
    return query.compile(request);
  }

  /**
   * Returns the dictionary of a filter that the index has already compiled. A search names a filter
   * and never a file, so that searching can neither read files nor compile large dictionaries.
   */
  @Override
  public List<FilterDictionary> dictionaries(String filterName) {
    List<FilterDictionary.Holder> all =
        filters
            .get()
            .filter(FilterDictionary.Holder.class::isInstance)
            .map(FilterDictionary.Holder.class::cast)
            .toList();
    for (FilterDictionary.Holder filter : all) {
      if (filter.name().equals(filterName)) {
        return List.of(filter.dictionary());
      }
    }
    throw new IllegalArgumentException(
        "[dictionary] must name a phrasemark filter or char filter that an analyzer of the index uses, not ["
            + filterName
            + "]; there are "
            + all.stream().map(FilterDictionary.Holder::name).distinct().sorted().toList());
  }
}
