package io.phrasemark.solr;

import io.phrasemark.dictionary.Entity;
import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.Hit;
import io.phrasemark.server.RequestBudget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TotalHits;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrDocumentList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.search.DocSet;
import org.apache.solr.search.DocSlice;
import org.apache.solr.search.QParser;
import org.apache.solr.search.ReturnFields;
import org.apache.solr.search.SyntaxError;
import org.jspecify.annotations.Nullable;

/** What the labels of a tagger's answer stand for. Solr's own tagger has a document for each. */
sealed interface TaggedNames {
  /** Returns whether a hit may be a tag. */
  boolean admits(Hit hit) throws IOException;

  /**
   * Returns the answer's section {@code response}, given one hit for each label that was tagged.
   */
  Object response(Collection<Hit> hits, int rows);

  /** The dictionary's entities, shown as documents. */
  record Entities(FieldHits found, ReturnFields wanted, RequestBudget budget)
      implements TaggedNames {
    @Override
    public boolean admits(Hit hit) {
      return true;
    }

    @Override
    public Object response(Collection<Hit> hits, int rows) {
      SolrDocumentList documents = new SolrDocumentList();
      documents.setNumFound(hits.size());
      hits.stream().limit(rows).map(this::document).forEach(documents::add);
      return documents;
    }

    private SolrDocument document(Hit hit) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("id", hit.label());
      Entity entity = found.entity(hit);
      if (entity != null) {
        fields.put("name", entity.name());
        fields.put("types", entity.types());
        fields.put("broader", entity.broader());
        entity.attributes().forEach(fields::putIfAbsent);
      }
      fields.keySet().removeIf(name -> !wanted.wantsField(name));
      budget.addOutput(fields.values().stream().map(String::valueOf).toList());
      return new SolrDocument(fields);
    }
  }

  /** The core's documents whose keys are the labels, as far as they pass the filter queries. */
  final class Documents implements TaggedNames {
    private static final int NONE = -1;

    private final SolrQueryRequest request;
    private final SchemaField key;
    private final @Nullable DocSet passing;
    private final Map<String, Integer> byLabel = new HashMap<>();

    Documents(SolrQueryRequest request, String[] filterQueries) throws IOException, SyntaxError {
      this.request = request;
      key = request.getSchema().getUniqueKeyField();
      if (key == null) {
        throw new IllegalArgumentException(
            "phrasemark: documents=true needs a uniqueKey in the schema");
      }
      List<Query> filters = new ArrayList<>();
      for (String text : filterQueries) {
        Query filter = text.isBlank() ? null : QParser.getParser(text, request).getQuery();
        if (filter != null) {
          filters.add(filter);
        }
      }
      passing = filters.isEmpty() ? null : request.getSearcher().getDocSet(filters);
    }

    @Override
    public boolean admits(Hit hit) throws IOException {
      Integer doc = byLabel.get(hit.label());
      if (doc == null) {
        Term id = new Term(key.getName(), request.getSchema().indexableUniqueKey(hit.label()));
        int found = request.getSearcher().getFirstMatch(id);
        doc = found == NONE || passing == null || passing.exists(found) ? found : NONE;
        byLabel.put(hit.label(), doc);
      }
      return doc != NONE;
    }

    @Override
    public Object response(Collection<Hit> hits, int rows) {
      int[] docs =
          hits.stream()
              .mapToInt(hit -> byLabel.getOrDefault(hit.label(), NONE))
              .sorted()
              .limit(rows)
              .toArray();
      return new DocSlice(0, docs.length, docs, null, hits.size(), 1, TotalHits.Relation.EQUAL_TO);
    }
  }
}
