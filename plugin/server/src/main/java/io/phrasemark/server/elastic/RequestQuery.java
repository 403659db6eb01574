package io.phrasemark.server.elastic;

import io.phrasemark.internal.query.FieldRules;
import io.phrasemark.internal.query.GivenNames;
import io.phrasemark.internal.query.QueryHitSource;
import io.phrasemark.server.HighlightRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/**
 * The query whose hits a request wants marked.
 *
 * @param names clauses by their {@code _name}, in as many maps as the server keeps them in
 * @param analyzers delegates to the index analyzer of whichever field it is asked for
 * @param unwrap returns the query inside one of the server's wrappers, or null for any other
 */
public record RequestQuery(
    Query query,
    Supplier<List<Map<String, Query>>> names,
    Supplier<Analyzer> analyzers,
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

  private record FieldOptions(boolean requireFieldMatch, @Nullable Set<String> matchedFields) {}

  /** Returns the source of the query's hits, which all fields with the same options share. */
  QueryHitSource compile(HighlightRequest request) {
    return request.compiled(
        query,
        new FieldOptions(requireFieldMatch, matchedFields),
        () -> {
          Analyzer analyzer = analyzers.get();
          FieldRules rules =
              new FieldRules(this::marks, this::withSameText, Subfields.prefixTrimmer(analyzer));
          return new QueryHitSource(
              query, GivenNames.ofPlaces(names.get()), this::translate, analyzer, rules);
        });
  }

  /** Returns the fields that index a field's text, each with an analysis of its own. */
  private Set<String> withSameText(String field) {
    Set<String> fields = new HashSet<>();
    Subfields.addWithSubfields(field, fields);
    if (matchedFields != null) {
      matchedFields.forEach(matched -> Subfields.addWithSubfields(matched, fields));
    }
    return fields;
  }

  /** The terms of {@code _id} are not text. */
  private boolean marks(String highlighted, String queried) {
    return highlighted.equals(queried) || (!requireFieldMatch && !queried.startsWith("_"));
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
