package io.phrasemark.solr;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.server.HitData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.document.Document;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.highlight.UnifiedSolrHighlighter;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.DocList;
import org.apache.solr.search.SolrDocumentFetcher;

/**
 * Highlights a page of results. Of its superclass it uses only the look-up of fields and document
 * keys, so that both are as with Solr's default method.
 */
final class ResultsHighlighter extends UnifiedSolrHighlighter {
  /** Where in the request's context the hits as data are left, by document and field. */
  static final Object HITS_KEY = ResultsHighlighter.class;

  @Override
  public NamedList<Object> doHighlighting(
      DocList docs, Query query, SolrQueryRequest request, String[] defaultFields)
      throws IOException {
    try {
      List<FieldHighlighter> fields = new ArrayList<>();
      for (String name : getHighlightFields(query, request, defaultFields)) {
        if (holdsText(request, name)) {
          fields.add(new FieldHighlighter(request, name, query));
        }
      }
      return highlight(toDocIDs(docs), fields, request);
    } catch (IllegalArgumentException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage(), e);
    }
  }

  private NamedList<Object> highlight(
      int[] docIds, List<FieldHighlighter> fields, SolrQueryRequest request) throws IOException {
    String[] keys = getUniqueKeys(request.getSearcher(), docIds);
    SolrDocumentFetcher fetcher = request.getSearcher().getDocFetcher();
    Set<String> names = new HashSet<>(fields.stream().map(FieldHighlighter::name).toList());
    boolean hitsWanted = fields.stream().anyMatch(FieldHighlighter::returnsHits);
    NamedList<Object> snippetsByDocument = new SimpleOrderedMap<>();
    NamedList<Object> hitsByDocument = new SimpleOrderedMap<>();
    for (int i = 0; i < docIds.length; i++) {
      Document stored = fetcher.doc(docIds[i], names);
      NamedList<Object> snippetsByField = new SimpleOrderedMap<>();
      NamedList<Object> hitsByField = new SimpleOrderedMap<>();
      for (FieldHighlighter field : fields) {
        FieldHits found = field.hits(Arrays.asList(stored.getValues(field.name())));
        List<String> snippets = field.snippets(found);
        if (!snippets.isEmpty()) {
          snippetsByField.add(field.name(), snippets);
        }
        // A cut is reported even to those who asked for snippets alone.
        if (found.truncated() || (field.returnsHits() && !found.hits().isEmpty())) {
          hitsByField.add(field.name(), data(found, field.returnsHits()));
        }
      }
      snippetsByDocument.add(keys[i], snippetsByField);
      if (hitsWanted || hitsByField.size() > 0) {
        hitsByDocument.add(keys[i], hitsByField);
      }
    }
    request.getContext().put(HITS_KEY, hitsByDocument);
    return snippetsByDocument;
  }

  private static NamedList<Object> data(FieldHits found, boolean withHits) {
    NamedList<Object> data = new SimpleOrderedMap<>();
    if (withHits) {
      data.add("hits", HitData.maps(found));
    }
    data.add("truncated", found.truncated());
    return data;
  }

  private static boolean holdsText(SolrQueryRequest request, String name) {
    SchemaField field = request.getSchema().getFieldOrNull(name);
    if (field == null || !field.stored()) {
      return false;
    }
    FieldType type = field.getType();
    return (type instanceof TextField || type instanceof StrField) && !isPreAnalyzed(type);
  }

  /** Such a field's tokens do not come from its text. Solr 10 has no such class to link against. */
  private static boolean isPreAnalyzed(FieldType type) {
    for (Class<?> kind = type.getClass(); kind != null; kind = kind.getSuperclass()) {
      if (kind.getName().equals("org.apache.solr.schema.PreAnalyzedField")) {
        return true;
      }
    }
    return false;
  }
}
