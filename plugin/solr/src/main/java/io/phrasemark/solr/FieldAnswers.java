package io.phrasemark.solr;

import static java.util.stream.Collectors.joining;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.internal.field.FieldText;
import io.phrasemark.internal.fieldtype.FieldAnalysis;
import io.phrasemark.internal.options.Options;
import io.phrasemark.internal.options.Rules;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.internal.scan.CompiledText;
import io.phrasemark.server.FieldHighlighter;
import io.phrasemark.server.FilterDictionary;
import io.phrasemark.server.HighlightRequest;
import io.phrasemark.server.HitData;
import io.phrasemark.server.RequestBudget;
import io.phrasemark.solr.dictionaries.CoreDictionaries;
import io.phrasemark.solr.dictionaries.FieldTypeDictionaries;
import io.phrasemark.solr.dictionaries.RepeatedOptions;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

/** What a response shows for one field of each document. Not thread-safe. */
final class FieldAnswers {
  private static final String PREFIX = "hl.phrasemark.";
  private static final Pattern OPTION = Pattern.compile("(?:f\\.(.+)\\.)?hl\\.phrasemark\\.(\\w+)");

  /**
   * What one document shows for the field.
   *
   * @param data the hits as data, or null if there is nothing to say
   */
  record Result(List<String> snippets, @Nullable NamedList<Object> data) {}

  private record CoreField(SolrQueryRequest request, String name, Query query)
      implements FieldHighlighter.Field {
    @Override
    public Analyzer analyzer() {
      return request.getSchema().getFieldType(name).getIndexAnalyzer();
    }

    @Override
    public @Nullable FieldAnalysis fieldType() {
      return request.getSchema().getFieldType(name) instanceof PhrasemarkField ours
          ? ours.field().forDocuments()
          : null;
    }

    @Override
    public Predicate<String> usableOffsets() {
      SchemaField field = request.getSchema().getField(name);
      String source = request.getParams().getFieldParam(name, HighlightParams.OFFSET_SOURCE);
      boolean usable =
          field.getType() instanceof TextField
              && (field.storeOffsetsWithPositions() || field.storeTermOffsets())
              && !"analysis".equalsIgnoreCase(source);
      return any -> usable;
    }

    @Override
    public QueryHitSource compileQuery(HighlightRequest shared) {
      return new QueryClauses(request, name).compile(query, shared);
    }

    @Override
    public List<FilterDictionary> dictionaries(String fieldType) {
      return FieldTypeDictionaries.of(request.getSchema(), fieldType);
    }

    @Override
    public CompiledText storedDictionary(String stored, Rules matching) throws IOException {
      return CoreDictionaries.of(request.getCore().getResourceLoader()).forSearch(stored, matching);
    }
  }

  private final String name;
  private final RequestBudget budget;
  private final FieldHighlighter highlighter;
  private final int maxChars;
  private final @Nullable String ellipsis;

  /**
   * Reads the request's parameters, and compiles what the request has not yet.
   *
   * @throws IllegalArgumentException if one is wrong
   */
  FieldAnswers(SolrQueryRequest request, HighlightRequest shared, String name, Query query) {
    SolrParams params = request.getParams();
    this.name = name;
    budget = shared.budget();
    String[] patterns = params.getFieldParams(name, PREFIX + "patterns");
    highlighter =
        new FieldHighlighter(
            shared,
            new CoreField(request, name, query),
            new Snippets(params, name).options(),
            List.of(FieldHighlighter.Output.values()),
            options(params, name),
            patterns == null ? null : List.of(patterns));
    int givenChars = params.getFieldInt(name, HighlightParams.MAX_CHARS, -1);
    maxChars = givenChars < 0 ? FieldText.UNLIMITED : givenChars;
    ellipsis = params.getFieldParam(name, HighlightParams.TAG_ELLIPSIS);
  }

  /** The parameters {@code hl.phrasemark.*}, overridden by {@code f.FIELD.hl.phrasemark.*}. */
  private static Options options(SolrParams params, String field) {
    Map<String, String> given = new HashMap<>();
    for (String prefix : List.of(PREFIX, "f." + field + "." + PREFIX)) {
      for (Map.Entry<String, String[]> param : params) {
        if (param.getKey().startsWith(prefix)) {
          String name = param.getKey().substring(prefix.length());
          String separator = RepeatedOptions.separator(name);
          given.put(name, Stream.of(param.getValue()).distinct().collect(joining(separator)));
        }
      }
    }
    return Options.camelCase(given);
  }

  /**
   * Refuses an option that has nothing to apply to, in its own field or else in any. A handler's
   * defaults are let be, since they are there for those of its requests that bring patterns.
   */
  static void requireEffects(SolrQueryRequest request) {
    SolrParams all = request.getParams();
    for (Map.Entry<String, String[]> param : request.getOriginalParams()) {
      Matcher option = OPTION.matcher(param.getKey());
      if (option.matches()) {
        String field = option.group(1);
        FieldHighlighter.requireEffect(
            Options.camelCase(Map.of()),
            option.group(2),
            source ->
                field != null
                    ? all.getFieldParam(field, PREFIX + source) != null
                    : all.stream().anyMatch(other -> other.getKey().endsWith(PREFIX + source)));
      }
    }
  }

  String name() {
    return name;
  }

  boolean returnsHits() {
    return highlighter.returnsHits();
  }

  Result highlight(List<String> values, LeafReader segment, int doc) throws IOException {
    FieldHits found;
    List<String> marked;
    HitData data;
    long dataBytes;
    try (RequestBudget.Work work = budget.startWork()) {
      work.checkTime();
      found = highlighter.find(values, maxChars, segment, doc, work);
      marked = highlighter.fragments(found);
      data = highlighter.data(found, work);
      dataBytes = returnsHits() ? data.bytesOfMaps() : 0;
      if (ellipsis != null && !marked.isEmpty()) {
        work.reserve((long) Character.BYTES * ellipsis.length() * marked.size());
        marked = List.of(String.join(ellipsis, marked));
      }
    } catch (RequestBudget.OutOfTimeException | ExitableDirectoryReader.ExitingReaderException e) {
      // The second comes from reading postings, where Solr itself watches the query's limits.
      return new Result(List.of(), data(List.of(), true));
    }
    budget.addOutput(marked);
    // A cut is reported even to those who asked for snippets alone.
    if (!found.truncated() && (!returnsHits() || found.hits().isEmpty())) {
      return new Result(marked, null);
    }
    budget.addOutput(dataBytes);
    return new Result(marked, data(returnsHits() ? data.maps() : List.of(), found.truncated()));
  }

  private NamedList<Object> data(List<Map<String, Object>> hits, boolean truncated) {
    NamedList<Object> data = new SimpleOrderedMap<>();
    if (returnsHits()) {
      data.add("hits", hits);
    }
    data.add("truncated", truncated);
    return data;
  }
}
