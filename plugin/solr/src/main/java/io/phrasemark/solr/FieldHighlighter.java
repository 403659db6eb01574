package io.phrasemark.solr;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.MatchingOptions;
import io.phrasemark.internal.config.Options;
import io.phrasemark.internal.field.IndexOffsets;
import io.phrasemark.match.Overlaps;
import io.phrasemark.match.PhraseMatcher;
import io.phrasemark.server.HighlightRequest;
import io.phrasemark.server.HitData;
import io.phrasemark.server.HitOptions;
import io.phrasemark.server.RequestBudget;
import io.phrasemark.solr.dictionaries.CoreDictionaries;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.common.util.SimpleOrderedMap;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.TextField;
import org.jspecify.annotations.Nullable;

/** What one request wants found in one field, and in which form. Not thread-safe. */
final class FieldHighlighter {
  private static final String PREFIX = "hl.phrasemark.";

  private enum Output {
    FRAGMENTS,
    HITS,
    BOTH
  }

  /**
   * What one document shows for the field.
   *
   * @param data the hits as data, or null if there is nothing to say
   */
  record Result(List<String> snippets, @Nullable NamedList<Object> data) {}

  private record CoreLookup(SolrQueryRequest request, String field) implements HitOptions.Field {
    @Override
    public PhraseMatcher storedDictionary(String name, MatchingOptions matching)
        throws IOException {
      return CoreDictionaries.of(request.getCore().getResourceLoader()).forSearch(name, matching);
    }

    @Override
    public Analyzer analyzer() {
      return request.getSchema().getFieldType(field).getIndexAnalyzer();
    }

    @Override
    public void addDictionary(
        PhrasemarkHighlighter.Builder highlighter, String fieldType, Overlaps overlaps) {
      FieldTypeDictionaries.addTo(highlighter, request.getSchema(), fieldType, overlaps);
    }
  }

  private final String name;
  private final RequestBudget budget;
  private final Output output;
  private final Snippets snippets;
  private final PhrasemarkHighlighter highlighter;
  private final IndexOffsets index;

  /**
   * Reads the request's parameters, and compiles what the request has not yet.
   *
   * @throws IllegalArgumentException if one is wrong
   */
  FieldHighlighter(SolrQueryRequest request, HighlightRequest shared, String name, Query query) {
    SolrParams params = request.getParams();
    Options options = options(params, name);
    this.name = name;
    budget = shared.budget();
    output = options.choice("output", Output.FRAGMENTS);
    Snippets.Style style = options.choice("markup", Snippets.Style.NESTED);
    snippets = new Snippets(params, name, style);
    String[] patterns = params.getFieldParams(name, PREFIX + "patterns");
    HitOptions hits = new HitOptions(options, patterns == null ? null : Arrays.asList(patterns));
    options.rejectUnknown();

    PhrasemarkHighlighter.Builder builder = hits.builder(new CoreLookup(request, name), shared);
    if (hits.marksQuery()) {
      builder.add(new QueryClauses(request, name).compile(query, shared));
    }
    int maxChars = params.getFieldInt(name, HighlightParams.MAX_CHARS, -1);
    if (maxChars >= 0) {
      builder.maxAnalyzedChars(maxChars);
    }
    highlighter = builder.build();
    boolean readsOffsets = readsOffsets(request.getSchema().getField(name), params);
    index =
        new IndexOffsets(field -> readsOffsets, returnsHits() || style == Snippets.Style.LABELLED);
  }

  private static boolean readsOffsets(SchemaField field, SolrParams params) {
    String source = params.getFieldParam(field.getName(), HighlightParams.OFFSET_SOURCE);
    return field.getType() instanceof TextField
        && (field.storeOffsetsWithPositions() || field.storeTermOffsets())
        && !"analysis".equalsIgnoreCase(source);
  }

  String name() {
    return name;
  }

  boolean returnsHits() {
    return output != Output.FRAGMENTS;
  }

  Result highlight(List<String> values, LeafReader segment, int docInSegment) {
    FieldHits found;
    List<String> marked;
    try (RequestBudget.Work work = budget.startWork()) {
      work.checkTime();
      found = highlighter.hits(name, values, index.moveTo(segment, docInSegment), work);
      marked = output == Output.HITS ? List.of() : snippets.of(found, work);
    } catch (RequestBudget.OutOfTimeException | ExitableDirectoryReader.ExitingReaderException e) {
      // The second comes from reading postings, where Solr itself watches the query's limits.
      return notSearched();
    }
    budget.addOutput(marked);
    // A cut is reported even to those who asked for snippets alone.
    if (!found.truncated() && (!returnsHits() || found.hits().isEmpty())) {
      return new Result(marked, null);
    }
    budget.addOutput(returnsHits() ? HitData.bytesOfMaps(found) : 0);
    return new Result(
        marked, data(returnsHits() ? HitData.maps(found) : List.of(), found.truncated()));
  }

  /** Returns the result for a field that there was no time for. */
  private Result notSearched() {
    return new Result(List.of(), data(List.of(), true));
  }

  private NamedList<Object> data(List<Map<String, Object>> hits, boolean truncated) {
    NamedList<Object> data = new SimpleOrderedMap<>();
    if (returnsHits()) {
      data.add("hits", hits);
    }
    data.add("truncated", truncated);
    return data;
  }

  /** The parameters {@code hl.phrasemark.*}, overridden by {@code f.FIELD.hl.phrasemark.*}. */
  private static Options options(SolrParams params, String field) {
    Map<String, String> given = new HashMap<>();
    for (String prefix : List.of(PREFIX, "f." + field + "." + PREFIX)) {
      for (Map.Entry<String, String[]> param : params) {
        if (param.getKey().startsWith(prefix)) {
          String name = param.getKey().substring(prefix.length());
          String[] values = param.getValue();
          given.put(name, name.equals("excludeEntries") ? String.join("\n", values) : values[0]);
        }
      }
    }
    return Options.camelCase(given);
  }
}
