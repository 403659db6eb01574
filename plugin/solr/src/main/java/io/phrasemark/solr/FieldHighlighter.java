package io.phrasemark.solr;

import io.phrasemark.highlight.FieldHits;
import io.phrasemark.highlight.PhrasemarkHighlighter;
import io.phrasemark.internal.config.Options;
import io.phrasemark.match.Overlaps;
import io.phrasemark.server.RequestPatterns;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;

/** What one request wants found in one field, and in which form. */
final class FieldHighlighter {
  private static final String PREFIX = "hl.phrasemark.";

  /** Hits are held in memory, so a request must not lift their limit altogether. */
  private static final int HIGHEST_MAX_HITS = 1_000_000;

  private enum Output {
    FRAGMENTS,
    HITS,
    BOTH
  }

  private final String name;
  private final Output output;
  private final Snippets snippets;
  private final PhrasemarkHighlighter highlighter;

  /**
   * Reads the request's parameters.
   *
   * @throws IllegalArgumentException if one is wrong
   */
  FieldHighlighter(SolrQueryRequest request, String name, Query query) {
    SolrParams params = request.getParams();
    Options options = options(params, name);
    this.name = name;
    output = options.choice("output", Output.FRAGMENTS);
    snippets = new Snippets(params, name, options.choice("markup", Snippets.Style.NESTED));
    String dictionary = options.text("dictionary");
    boolean hasPatterns = options.text("patterns") != null;
    RequestPatterns.Match match = options.choice("match", RequestPatterns.Match.WORDS);
    boolean ignoreCase = options.flag("ignoreCase", true);
    Overlaps overlaps = options.choice("overlaps", Overlaps.ALL);
    int maxHits = (int) options.positive("maxHits", HIGHEST_MAX_HITS);
    options.rejectUnknown();

    PhrasemarkHighlighter.Builder builder = PhrasemarkHighlighter.builder();
    if (dictionary != null) {
      FieldTypeDictionaries.addTo(builder, request.getSchema(), dictionary, overlaps);
    }
    if (hasPatterns) {
      new RequestPatterns(List.of(params.getFieldParams(name, PREFIX + "patterns")))
          .addTo(
              builder,
              match,
              ignoreCase,
              overlaps,
              request.getSchema().getFieldType(name).getIndexAnalyzer());
    }
    if (dictionary == null && !hasPatterns) {
      new QueryClauses(request, name).addTo(builder, query);
    }
    if (maxHits > 0) {
      builder.maxHits(maxHits);
    }
    int maxChars = params.getFieldInt(name, HighlightParams.MAX_CHARS, -1);
    if (maxChars >= 0) {
      builder.maxAnalyzedChars(maxChars);
    }
    highlighter = builder.build();
  }

  String name() {
    return name;
  }

  boolean returnsHits() {
    return output != Output.FRAGMENTS;
  }

  FieldHits hits(List<String> values) {
    return highlighter.hits(name, values);
  }

  List<String> snippets(FieldHits found) {
    return output == Output.HITS ? List.of() : snippets.of(found);
  }

  /** The parameters {@code hl.phrasemark.*}, overridden by {@code f.FIELD.hl.phrasemark.*}. */
  private static Options options(SolrParams params, String field) {
    Map<String, String> given = new HashMap<>();
    for (String prefix : List.of(PREFIX, "f." + field + "." + PREFIX)) {
      for (Map.Entry<String, String[]> param : params) {
        if (param.getKey().startsWith(prefix)) {
          given.put(param.getKey().substring(prefix.length()), param.getValue()[0]);
        }
      }
    }
    return Options.camelCase(given);
  }
}
