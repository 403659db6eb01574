package io.phrasemark.server.elastic;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.analysis.Analyzer;

/**
 * What an index knows about a field to highlight.
 *
 * @param analyzer the field's index analyzer
 * @param allAnalyzers delegates to the index analyzer of whichever field it is asked for
 * @param filters the server's token and char filter factories in all the index's analyzers; of two
 *     with one name, the first counts
 */
public record HighlightedField(
    String name,
    Analyzer analyzer,
    Analyzer allAnalyzers,
    boolean tokenized,
    Supplier<Stream<Object>> filters) {

  /**
   * Returns the dictionary of a filter that the index has already compiled. A search names a filter
   * and never a file, so that searching can neither read files nor compile large dictionaries.
   */
  FilterDictionary dictionary(String filterName) {
    List<FilterDictionary> all =
        filters
            .get()
            .filter(FilterDictionary.Holder.class::isInstance)
            .map(filter -> ((FilterDictionary.Holder) filter).dictionary())
            .toList();
    for (FilterDictionary dictionary : all) {
      if (dictionary.name().equals(filterName)) {
        return dictionary;
      }
    }
    throw new IllegalArgumentException(
        "[dictionary] must name a phrasemark filter or char filter that an analyzer of the index uses, not ["
            + filterName
            + "]; there are "
            + all.stream().map(FilterDictionary::name).distinct().sorted().toList());
  }
}
