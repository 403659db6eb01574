package io.phrasemark.server.elastic;

import io.phrasemark.highlight.PhrasemarkHighlighter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * The query whose hits a request wants marked.
 *
 * @param names clauses by their {@code _name}, in as many maps as the server keeps them in
 * @param unwrap returns the query inside one of the server's wrappers, or null for any other
 */
public record RequestQuery(
    Query query,
    List<Map<String, Query>> names,
    Function<Query, @Nullable Query> unwrap,
    IndexSearcher searcher,
    boolean requireFieldMatch,
    @Nullable Set<String> matchedFields) {

  /**
   * Queries of both servers that show their terms only once rewritten to Lucene's. They are listed
   * by simple name because their packages differ from server to server and version to version.
   */
  private static final Set<String> OPAQUE =
      Set.of("MultiPhrasePrefixQuery", "BlendedTermQuery", "MoreLikeThisQuery");

  void addTo(PhrasemarkHighlighter.Builder highlighter, Analyzer analyzer, String field) {
    Map<String, Query> allNames = new TreeMap<>();
    names.forEach(allNames::putAll);
    highlighter
        .query(query, analyzer)
        .clauseNames(allNames)
        .translator(this::translate)
        .fieldMatcher(
            (analyzed, queried) ->
                analyzed.equals(queried) || (analyzed.equals(field) && lendsClauses(queried)));
  }

  /** Returns the other fields that index the same text, each with an analysis of its own. */
  Set<String> twinsOf(String field) {
    // With index_phrases and index_prefixes, the server sends some queries to hidden subfields.
    Set<String> twins =
        new LinkedHashSet<>(List.of(field + "._index_phrase", field + "._index_prefix"));
    if (matchedFields != null) {
      twins.addAll(matchedFields);
    }
    twins.remove(field);
    return twins;
  }

  /** The terms of {@code _id} are not text, and those of the hidden subfields are not words. */
  private boolean lendsClauses(String field) {
    return !requireFieldMatch && !field.startsWith("_") && !field.contains("._index_");
  }

  private Query translate(Query clause) {
    for (Class<?> type = clause.getClass(); type != null; type = type.getSuperclass()) {
      if (OPAQUE.contains(type.getSimpleName())) {
        try {
          return clause.rewrite(searcher);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    Query inner = unwrap.apply(clause);
    // Under a wrapper of Lucene's, the inner query is looked at afresh: for its name, and here.
    return inner == null ? clause : new ConstantScoreQuery(inner);
  }
}
