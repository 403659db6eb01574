package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.FieldHighlighter;
import io.phrasemark.server.elastic.FragmentOptions;
import io.phrasemark.server.elastic.HighlightedField;
import io.phrasemark.server.elastic.RequestQuery;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.logging.HeaderWarning;
import org.elasticsearch.common.lucene.search.function.FunctionScoreQuery;
import org.elasticsearch.index.analysis.AnalyzerComponentsProvider;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.search.ESToParentBlockJoinQuery;
import org.elasticsearch.search.fetch.subphase.highlight.FieldHighlightContext;
import org.elasticsearch.search.fetch.subphase.highlight.HighlightBuilder.BoundaryScannerType;
import org.elasticsearch.search.fetch.subphase.highlight.HighlightField;
import org.elasticsearch.search.fetch.subphase.highlight.Highlighter;
import org.elasticsearch.search.fetch.subphase.highlight.SearchHighlightContext.FieldOptions;
import org.elasticsearch.xcontent.Text;
import org.jspecify.annotations.Nullable;

/** The highlighter. It gathers what the request and the mapping say about a field. */
final class HighlighterAdapter implements Highlighter {
  @Override
  public boolean canHighlight(MappedFieldType type) {
    return true;
  }

  @Override
  public @Nullable HighlightField highlight(FieldHighlightContext request) throws IOException {
    SearchExecutionContext shard = request.context.getSearchExecutionContext();
    // The cache lasts for one request on one shard, so the query is compiled once for all its hits.
    FieldHighlighter highlighter =
        (FieldHighlighter)
            request.cache.computeIfAbsent(
                FieldHighlighter.cacheKey(request.field.field(), request.fieldName),
                key -> compile(request, shard));
    List<String> fragments =
        highlighter.fragments(
            ServerHighlighting.values(request),
            request.fieldType::valueForDisplay,
            warning -> HeaderWarning.addWarning("{}", warning));
    return fragments.isEmpty()
        ? null
        : new HighlightField(
            request.fieldName, fragments.stream().map(Text::new).toArray(Text[]::new));
  }

  private static FieldHighlighter compile(
      FieldHighlightContext request, SearchExecutionContext shard) {
    FieldOptions options = request.field.fieldOptions();
    return new FieldHighlighter(
        new HighlightedField(
            request.fieldName,
            ServerHighlighting.indexAnalyzer(request),
            ServerHighlighting.indexAnalyzers(request),
            request.fieldType.getTextSearchInfo().isTokenized(),
            () -> filters(request.fieldType, shard)),
        new RequestQuery(
            request.query,
            List.of(shard.copyNamedQueries(), request.context.parsedQuery().namedFilters()),
            HighlighterAdapter::unwrap,
            request.context.searcher(),
            options.requireFieldMatch(),
            options.matchedFields()),
        new FragmentOptions(
            options.numberOfFragments(),
            options.fragmentCharSize(),
            options.noMatchSize(),
            options.scoreOrdered(),
            options.boundaryScannerType() == BoundaryScannerType.WORD,
            options.boundaryScannerLocale(),
            List.of(options.preTags()),
            List.of(options.postTags()),
            options.encoder()),
        ServerHighlighting.analysisLimit(request),
        options.options());
  }

  /**
   * Returns the filters of the field's search analyzer, then those of all the index's analyzers.
   */
  private static Stream<Object> filters(MappedFieldType type, SearchExecutionContext shard) {
    Stream<NamedAnalyzer> defined =
        shard
            .getIndexSettings()
            .getSettings()
            .getGroups("index.analysis.analyzer")
            .keySet()
            .stream()
            .sorted()
            .map(shard.getIndexAnalyzers()::get);
    return Stream.concat(Stream.ofNullable(ServerHighlighting.searchAnalyzer(type)), defined)
        .map(NamedAnalyzer::analyzer)
        .filter(AnalyzerComponentsProvider.class::isInstance)
        .map(analyzer -> ((AnalyzerComponentsProvider) analyzer).getComponents())
        .flatMap(
            chain ->
                Stream.concat(
                    Arrays.stream(chain.getTokenFilters()), Arrays.stream(chain.getCharFilters())));
  }

  private static @Nullable Query unwrap(Query query) {
    if (query instanceof FunctionScoreQuery function) {
      return function.getSubQuery();
    }
    return query instanceof ESToParentBlockJoinQuery nested
        ? nested.getChildQuery()
        : ServerHighlighting.scriptScored(query);
  }
}
