package io.phrasemark.solr;

import io.phrasemark.internal.query.FieldRules;
import io.phrasemark.internal.query.GivenNames;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.server.HighlightRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.spans.SpanQuery;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.MultiPhraseQuery;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PhraseQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.query.SolrRangeQuery;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.util.SolrPluginUtils;

/** Which clauses of a Solr query mark a field, as what, and under which names. */
final class QueryClauses {
  /** The parameters that matter, so that fields with equal ones share the compiled query. */
  private record Settings(
      boolean multiTerm,
      boolean wholePhrases,
      boolean requireFieldMatch,
      List<String> fieldPatterns) {}

  private final SolrQueryRequest request;
  private final Settings settings;

  QueryClauses(SolrQueryRequest request, String field) {
    this.request = request;
    SolrParams params = request.getParams();
    String[] fieldPatterns = params.getFieldParams(field, HighlightParams.QUERY_FIELD_PATTERN);
    settings =
        new Settings(
            params.getFieldBool(field, HighlightParams.HIGHLIGHT_MULTI_TERM, true),
            params.getFieldBool(field, HighlightParams.USE_PHRASE_HIGHLIGHTER, true),
            params.getFieldBool(field, HighlightParams.FIELD_MATCH, false),
            fieldPatterns == null ? List.of() : List.of(fieldPatterns));
  }

  QueryHitSource compile(Query query, HighlightRequest shared) {
    return shared.compiled(
        query,
        settings,
        () ->
            new QueryHitSource(
                query,
                GivenNames.ofPlaces(List.of(taggedClauses())),
                this::translate,
                request.getSchema().getIndexAnalyzer(),
                new FieldRules(fieldMatcher(), field -> Set.of(), FieldRules.Trimmer.NONE)));
  }

  private BiPredicate<String, String> fieldMatcher() {
    if (settings.requireFieldMatch()) {
      return String::equals;
    }
    if (settings.fieldPatterns().isEmpty()) {
      return (highlighted, queried) -> true;
    }
    StringJoiner globs = new StringJoiner("|");
    for (String list : settings.fieldPatterns()) {
      for (String glob : SolrPluginUtils.split(list)) {
        globs.add(Pattern.quote(glob).replace("*", "\\E.*\\Q"));
      }
    }
    Pattern fields = Pattern.compile(globs.toString());
    return (highlighted, queried) -> fields.matcher(queried).matches();
  }

  /** Solr's way to name a clause is the local parameter {@code tag}; its parsers record them. */
  private Map<String, Query> taggedClauses() {
    Map<String, Query> clauses = new TreeMap<>();
    if (request.getContext().get("tags") instanceof Map<?, ?> parsersByTag) {
      parsersByTag.forEach(
          (tag, parsers) -> {
            for (Object parser : List.copyOf((Collection<?>) parsers)) {
              clauses.computeIfAbsent(tag.toString(), unnamed -> parsed((QParser) parser));
            }
          });
    }
    return clauses;
  }

  private static Query parsed(QParser parser) {
    try {
      return parser.getHighlightQuery();
    } catch (SyntaxError e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private Query translate(Query clause) {
    if (!settings.multiTerm()
        && (clause instanceof MultiTermQuery || clause instanceof SolrRangeQuery)) {
      return new MatchNoDocsQuery();
    }
    // A range without ends asks whether the field exists, and should not mark every word.
    if (clause instanceof SolrRangeQuery range
        && (range.getLower() != null || range.getUpper() != null)) {
      return new TermRangeQuery(
          range.getField(),
          range.getLower(),
          range.getUpper(),
          range.includeLower(),
          range.includeUpper());
    }
    // The complexphrase and surround parsers' queries show their terms only once rewritten.
    boolean opaque = clause.getClass().getName().startsWith("org.apache.lucene.queryparser.");
    Query plain = opaque ? rewritten(clause) : clause;
    return !settings.wholePhrases() && isPhrase(plain) ? termsOf(plain) : plain;
  }

  private Query rewritten(Query clause) {
    try {
      return request.getSearcher().rewrite(clause);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isPhrase(Query clause) {
    return clause instanceof PhraseQuery
        || clause instanceof MultiPhraseQuery
        || clause instanceof SpanQuery;
  }

  private static Query termsOf(Query phrase) {
    Set<Term> terms = new LinkedHashSet<>();
    phrase.visit(QueryVisitor.termCollector(terms));
    BooleanQuery.Builder any = new BooleanQuery.Builder();
    terms.forEach(term -> any.add(new TermQuery(term), Occur.SHOULD));
    return any.build();
  }
}
