package io.phrasemark.opensearch;

import io.phrasemark.server.elastic.AnalysisLimit;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.DelegatingAnalyzerWrapper;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.mapper.DerivedFieldType;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.ObjectMapper;
import org.opensearch.index.query.QueryShardContext;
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

  static boolean loadsInIndexOrder(FieldHighlightContext request, int sourcePaths) {
    return sourcePaths == 1 || (request.fieldType.isStored() && !request.forceSource);
  }

  /** Returns the path of the innermost nested object that holds the field, or nothing. */
  static String nestedParent(FieldHighlightContext request) {
    String field = request.fieldName;
    for (int dot = field.lastIndexOf('.'); dot > 0; dot = field.lastIndexOf('.', dot - 1)) {
      ObjectMapper object =
          request.context.mapperService().getObjectMapper(field.substring(0, dot));
      if (object != null && object.nested().isNested()) {
        return field.substring(0, dot);
      }
    }
    return "";
  }

  static @Nullable MappedFieldType mappedType(FieldHighlightContext request, String field) {
    return request.context.mapperService().fieldType(field);
  }

  static NamedAnalyzer indexAnalyzer(FieldHighlightContext request) {
    return Objects.requireNonNullElse(request.fieldType.indexAnalyzer(), Lucene.KEYWORD_ANALYZER);
  }

  /**
   * Returns an analyzer that delegates to the index analyzer of whichever field it is asked for.
   */
  static Analyzer indexAnalyzers(FieldHighlightContext request) {
    QueryShardContext shard = request.context.getQueryShardContext();
    // The server's own wrapper throws for a field that is derived or not mapped.
    return new DelegatingAnalyzerWrapper(Analyzer.PER_FIELD_REUSE_STRATEGY) {
      @Override
      protected Analyzer getWrappedAnalyzer(String field) {
        MappedFieldType type = shard.getMapperService().fieldType(field);
        if (type != null && type.indexAnalyzer() != null) {
          return type.indexAnalyzer();
        }
        return shard.resolveDerivedFieldType(field) instanceof DerivedFieldType derived
            ? derived.getIndexAnalyzer()
            : Lucene.KEYWORD_ANALYZER;
      }
    };
  }

  static @Nullable NamedAnalyzer searchAnalyzer(MappedFieldType type) {
    return type.getTextSearchInfo().getSearchAnalyzer();
  }

  static AnalysisLimit analysisLimit(FieldHighlightContext request) {
    return new AnalysisLimit(
        request.context.getQueryShardContext().getIndexSettings().getHighlightMaxAnalyzedOffset(),
        "max_analyzer_offset",
        request.field.fieldOptions().maxAnalyzerOffset(),
        /* cutsOffsets= */ false);
  }

  /** Returns null, since OpenSearch's script_score query does not give out the query inside it. */
  static @Nullable Query scriptScored(Query query) {
    return null;
  }
}
