package io.phrasemark.elasticsearch;

import io.phrasemark.server.FragmentOptions;
import io.phrasemark.server.HighlightRequest;
import io.phrasemark.server.elastic.FieldAnswers;
import io.phrasemark.server.elastic.FieldHighlighters;
import io.phrasemark.server.elastic.HighlightedField;
import io.phrasemark.server.elastic.RequestQuery;
import io.phrasemark.server.elastic.Subfields;
import io.phrasemark.server.stored.StoredMatchers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.elasticsearch.common.logging.HeaderWarning;
import org.elasticsearch.common.lucene.search.function.FunctionScoreQuery;
import org.elasticsearch.index.analysis.AnalyzerComponentsProvider;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.index.search.ESToParentBlockJoinQuery;
import org.elasticsearch.search.SearchHit;
import org.elasticsearch.search.fetch.subphase.highlight.FieldHighlightContext;
import org.elasticsearch.search.fetch.subphase.highlight.HighlightBuilder.BoundaryScannerType;
import org.elasticsearch.search.fetch.subphase.highlight.HighlightField;
import org.elasticsearch.search.fetch.subphase.highlight.Highlighter;
import org.elasticsearch.search.fetch.subphase.highlight.SearchHighlightContext.FieldOptions;
import org.elasticsearch.xcontent.Text;
import org.jspecify.annotations.Nullable;

/** The highlighter. It gathers what the request and the mapping say about a field. */
final class HighlighterAdapter implements Highlighter {
  private final RunningSearches searches;
  private final StoredMatchers stored;

  HighlighterAdapter(RunningSearches searches, StoredMatchers stored) {
    this.stored = stored;
    this.searches = searches;
  }

  @Override
  public boolean canHighlight(MappedFieldType type) {
    return true;
  }

  @Override
  public @Nullable HighlightField highlight(FieldHighlightContext request) throws IOException {
    FieldHighlighters shared = searches.highlightersOf(request.context.searcher());
    List<String> fragments;
    if (shared != null) {
      fragments = fragments(request, shared);
    } else {
      // Another plugin runs a fetch of its own, and nobody will say when that ends.
      try (FieldHighlighters single = searches.newHighlighters()) {
        fragments = fragments(request, single);
      }
    }
    return fragments.isEmpty()
        ? null
        : new HighlightField(
            request.fieldName, fragments.stream().map(Text::new).toArray(Text[]::new));
  }

  private List<String> fragments(FieldHighlightContext request, FieldHighlighters highlighters)
      throws IOException {
    return highlighters
        .get(request.field, request.fieldName, request.query, shared -> compile(request, shared))
        .fragments(new FetchedField(request));
  }

  private record FetchedField(FieldHighlightContext request) implements FieldAnswers.Document {
    @Override
    public List<String> values() throws IOException {
      return ServerHighlighting.values(request).stream()
          .map(
              value -> value instanceof BytesRef ? request.fieldType.valueForDisplay(value) : value)
          .map(String::valueOf)
          .toList();
    }

    @Override
    public LeafReader segment() {
      return request.hitContext.reader();
    }

    @Override
    public int number() {
      return request.hitContext.docId();
    }

    @Override
    public void warn(String warning) {
      HeaderWarning.addWarning("{}", warning);
    }
  }

  private FieldAnswers compile(FieldHighlightContext request, HighlightRequest shared) {
    SearchExecutionContext shard = request.context.getSearchExecutionContext();
    FieldOptions options = request.field.fieldOptions();
    return new FieldAnswers(
        shared,
        new HighlightedField(
            request.fieldName,
            ServerHighlighting.indexAnalyzer(request).analyzer(),
            new RequestQuery(
                request.query,
                () ->
                    List.of(shard.copyNamedQueries(), request.context.parsedQuery().namedFilters()),
                () -> ServerHighlighting.indexAnalyzers(request),
                HighlighterAdapter::unwrap,
                request.context.searcher(),
                options.requireFieldMatch(),
                options.matchedFields()),
            ServerHighlighting.analysisLimit(request),
            hasOffsets(request.fieldType),
            usableOffsets(request, shard),
            () -> filters(request.fieldType, shard),
            stored,
            request.fieldType instanceof TaggedFieldType ours ? ours.field().analysis() : null),
        new FragmentOptions(
            options.numberOfFragments(),
            request.fieldType.getTextSearchInfo().isTokenized() ? options.fragmentCharSize() : 0,
            options.noMatchSize(),
            options.scoreOrdered(),
            options.boundaryScannerType() == BoundaryScannerType.WORD,
            options.boundaryScannerLocale(),
            List.of(options.preTags()),
            List.of(options.postTags()),
            "html".equals(options.encoder()),
            /* everyValue= */ false),
        options.options());
  }

  private static boolean hasOffsets(@Nullable MappedFieldType type) {
    return type != null
        && (type.getTextSearchInfo().hasOffsets()
            || type.getTextSearchInfo().termVectors() == TextSearchInfo.TermVector.OFFSETS);
  }

  /**
   * Returns the fields whose offsets count through the very values that will be loaded. They do not
   * if those are gathered from several places in the source, or belong to nested documents.
   */
  private static Predicate<String> usableOffsets(
      FieldHighlightContext request, SearchExecutionContext shard) {
    Set<String> sources = shard.sourcePath(Subfields.parent(request.fieldName));
    if (!ServerHighlighting.loadsInIndexOrder(request, sources.size())
        || !ServerHighlighting.nestedParent(request).equals(nestedPath(request.hitContext.hit()))) {
      return field -> false;
    }
    return field ->
        hasOffsets(ServerHighlighting.mappedType(request, Subfields.parent(field)))
            && shard.sourcePath(Subfields.parent(field)).equals(sources);
  }

  /** Returns the path of the nested object that a hit is, or nothing for a whole document. */
  private static String nestedPath(SearchHit hit) {
    StringJoiner path = new StringJoiner(".");
    for (SearchHit.NestedIdentity step = hit.getNestedIdentity();
        step != null;
        step = step.getChild()) {
      path.add(String.valueOf(step.getField()));
    }
    return path.toString();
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
