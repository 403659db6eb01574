package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.AnalysisLimit;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.lucene.Lucene;
import org.elasticsearch.common.lucene.search.function.ScriptScoreQuery;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.search.fetch.subphase.highlight.FieldHighlightContext;
import org.elasticsearch.search.fetch.subphase.highlight.HighlightUtils;
import org.jspecify.annotations.Nullable;

/** What the highlighter must ask in Elasticsearch's own way. */
final class ServerHighlighting {
  private ServerHighlighting() {}

  static List<Object> values(FieldHighlightContext request) throws IOException {
    return HighlightUtils.loadFieldValues(
        request.fieldType, request.context.getSearchExecutionContext(), request.hitContext);
  }

  /** Synthetic source sorts the values of an array. */
  static boolean loadsInIndexOrder(FieldHighlightContext request, int sourcePaths) {
    return request.fieldType.isStored()
        || (sourcePaths == 1 && !request.context.sourceLoader().reordersFieldValues());
  }

  /** Returns the path of the innermost nested object that holds the field, or nothing. */
  static String nestedParent(FieldHighlightContext request) {
    return Objects.requireNonNullElse(
        request
            .context
            .getSearchExecutionContext()
            .nestedLookup()
            .getNestedParent(request.fieldName),
        "");
  }

  static @Nullable MappedFieldType mappedType(FieldHighlightContext request, String field) {
    return request.context.getSearchExecutionContext().getMappingLookup().getFieldType(field);
  }

  static NamedAnalyzer indexAnalyzer(FieldHighlightContext request) {
    return request
        .context
        .getSearchExecutionContext()
        .getMappingLookup()
        .indexAnalyzer(request.fieldName, unindexed -> Lucene.KEYWORD_ANALYZER);
  }

  /**
   * Returns an analyzer that delegates to the index analyzer of whichever field it is asked for.
   */
  static Analyzer indexAnalyzers(FieldHighlightContext request) {
    return request
        .context
        .getSearchExecutionContext()
        .getIndexAnalyzer(unindexed -> Lucene.KEYWORD_ANALYZER);
  }

  static @Nullable NamedAnalyzer searchAnalyzer(MappedFieldType type) {
    return type.getTextSearchInfo().searchAnalyzer();
  }

  static AnalysisLimit analysisLimit(FieldHighlightContext request) {
    return new AnalysisLimit(
        request
            .context
            .getSearchExecutionContext()
            .getIndexSettings()
            .getHighlightMaxAnalyzedOffset(),
        "max_analyzed_offset",
        request.field.fieldOptions().maxAnalyzedOffset(),
        /* cutsOffsets= */ true);
  }

  /** Returns the query inside a script_score query, or null for any other. */
  static @Nullable Query scriptScored(Query query) {
    return query instanceof ScriptScoreQuery script ? script.getSubQuery() : null;
  }
}
