package io.phrasemark.solr;

import io.phrasemark.server.HighlightRequest;
import io.phrasemark.server.PatternCache;
import io.phrasemark.server.RequestBudget;
import io.phrasemark.solr.dictionaries.CloseHooks;
import io.phrasemark.solr.dictionaries.HitMemory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrException.ErrorCode;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.highlight.UnifiedSolrHighlighter;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.request.SolrRequestInfo;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.DocList;
import org.apache.solr.search.QueryLimits;
import org.apache.solr.search.SolrDocumentFetcher;

/**
 * Highlights a page of results. Of its superclass it uses only the look-up of fields and document
 * keys, so that both are as with Solr's default method.
 */
final class ResultsHighlighter extends UnifiedSolrHighlighter {
  /** Where in the request's context the hits as data are left, by document and field. */
  static final Object HITS_KEY = ResultsHighlighter.class;

  /** The parameter that tells a shard how many documents all shards highlight together. */
  static final String PAGE_SIZE = "phrasemark.pageSize";

  private static final PatternCache PATTERNS = new PatternCache();

  @Override
  public NamedList<Object> doHighlighting(
      DocList docs, Query query, SolrQueryRequest request, String[] defaultFields)
      throws IOException {
    SolrRequestInfo running = SolrRequestInfo.getRequestInfo();
    try (Cancellation cancellation = Cancellation.listen(request)) {
      RequestBudget budget = budget(request, docs.size(), cancellation);
      NamedList<Object> snippets = highlightWithin(budget, docs, query, request, defaultFields);
      if (cancellation.isRequested() && running != null) {
        running.getRsp().setPartialResults(request);
      }
      return snippets;
    }
  }

  private NamedList<Object> highlightWithin(
      RequestBudget budget,
      DocList docs,
      Query query,
      SolrQueryRequest request,
      String[] defaultFields)
      throws IOException {
    HighlightRequest shared = new HighlightRequest(budget, PATTERNS);
    SolrRequestInfo running = SolrRequestInfo.getRequestInfo();
    if (running != null) {
      // The output is in use until the response has been written.
      CloseHooks.add(running, shared::close);
    }
    try {
      List<FieldAnswers> fields = new ArrayList<>();
      for (String name : getHighlightFields(query, request, defaultFields)) {
        if (holdsText(request, name)) {
          fields.add(new FieldAnswers(request, shared, name, query));
        }
      }
      return highlight(toDocIDs(docs), fields, request);
    } catch (IllegalArgumentException e) {
      throw new SolrException(ErrorCode.BAD_REQUEST, e.getMessage(), e);
    } finally {
      if (running == null) {
        shared.close();
      }
    }
  }

  /** One node holds the output of all shards, so each gets the share of its documents. */
  private static RequestBudget budget(
      SolrQueryRequest request, int documents, Cancellation cancellation) {
    int own = Math.max(1, documents);
    int all = Math.max(own, request.getParams().getInt(PAGE_SIZE, own));
    QueryLimits limits = QueryLimits.getCurrentLimits();
    return new RequestBudget(
        new HitMemory(/* mayBeBusy= */ true),
        () ->
            cancellation.isRequested()
                || limits.maybeExitWithPartialResults("phrasemark highlighting"),
        new AtomicLong(),
        (double) own / all);
  }

  private NamedList<Object> highlight(
      int[] docIds, List<FieldAnswers> fields, SolrQueryRequest request) throws IOException {
    String[] keys = getUniqueKeys(request.getSearcher(), docIds);
    SolrDocumentFetcher fetcher = request.getSearcher().getDocFetcher();
    List<LeafReaderContext> segments = request.getSearcher().getIndexReader().leaves();
    Set<String> names = new HashSet<>(fields.stream().map(FieldAnswers::name).toList());
    Map<Integer, Shown> byDocId = new TreeMap<>();
    for (int docId : docIds) {
      byDocId.put(docId, new Shown(new SimpleOrderedMap<>(), new SimpleOrderedMap<>()));
    }
    // In the order of the index, each segment's terms are looked up once.
    for (Map.Entry<Integer, Shown> document : byDocId.entrySet()) {
      int docId = document.getKey();
      Document stored = fetcher.doc(docId, names);
      LeafReaderContext segment = segments.get(ReaderUtil.subIndex(docId, segments));
      for (FieldAnswers field : fields) {
        List<String> values = Arrays.asList(stored.getValues(field.name()));
        if (!values.isEmpty()) {
          document
              .getValue()
              .add(
                  field.name(), field.highlight(values, segment.reader(), docId - segment.docBase));
        }
      }
    }
    boolean hitsWanted = fields.stream().anyMatch(FieldAnswers::returnsHits);
    NamedList<Object> snippetsByDocument = new SimpleOrderedMap<>();
    NamedList<Object> hitsByDocument = new SimpleOrderedMap<>();
    for (int i = 0; i < docIds.length; i++) {
      Shown shown = Objects.requireNonNull(byDocId.get(docIds[i]));
      snippetsByDocument.add(keys[i], shown.snippets());
      if (hitsWanted || shown.hits().size() > 0) {
        hitsByDocument.add(keys[i], shown.hits());
      }
    }
    request.getContext().put(HITS_KEY, hitsByDocument);
    return snippetsByDocument;
  }

  /** What one document shows, by field. */
  private record Shown(NamedList<Object> snippets, NamedList<Object> hits) {
    void add(String field, FieldAnswers.Result result) {
      if (!result.snippets().isEmpty()) {
        snippets.add(field, result.snippets());
      }
      if (result.data() != null) {
        hits.add(field, result.data());
      }
    }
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
