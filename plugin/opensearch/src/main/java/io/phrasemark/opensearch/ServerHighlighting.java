package io.phrasemark.opensearch;

import io.phrasemark.server.elastic.AnalysisLimit;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.search.fetch.subphase.highlight.FieldHighlightContext;
import org.opensearch.search.fetch.subphase.highlight.HighlightUtils;

/** What the highlighter must ask in OpenSearch's own way. */
final class ServerHighlighting {
  private ServerHighlighting() {}

  static List<Object> values(FieldHighlightContext request) throws IOException {
    return HighlightUtils.loadFieldValues(
        request.fieldType,
        request.context.getQueryShardContext(),
        request.hitContext,
        request.forceSource);
  }

  static Analyzer indexAnalyzer(FieldHighlightContext request) {
    return Objects.requireNonNullElse(request.fieldType.indexAnalyzer(), Lucene.KEYWORD_ANALYZER);
  }

  /**
   * Returns an analyzer that delegates to the index analyzer of whichever field it is asked for.
   */
  static Analyzer indexAnalyzers(FieldHighlightContext request) {
    return request.context.mapperService().indexAnalyzer();
  }

  static @Nullable NamedAnalyzer searchAnalyzer(MappedFieldType type) {
    return type.getTextSearchInfo().getSearchAnalyzer();
  }

  static AnalysisLimit analysisLimit(FieldHighlightContext request) {
    return new AnalysisLimit(
        request.context.getQueryShardContext().getIndexSettings().getHighlightMaxAnalyzedOffset(),
        "max_analyzer_offset",
        request.field.fieldOptions().maxAnalyzerOffset());
  }

  /** Returns null, since OpenSearch's script_score query does not give out the query inside it. */
  static @Nullable Query scriptScored(Query query) {
    return null;
  }
}
