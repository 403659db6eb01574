package io.phrasemark.server.retag;

import io.phrasemark.InternalApi;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A query for at least the documents whose tags may differ. It has a test for each of a phrase's
 * longest words, or for fewer of them where the servers' limits on a query demand that.
 *
 * @see FieldRetagging
 */
@InternalApi
public final class RetagQuery {
  /** Half of the 1,024 clauses that each server allows at least, to leave room for a filter. */
  static final int MAX_TESTS = 512;

  static final int MAX_TESTS_OF_A_PHRASE = 6;

  /** Below Elasticsearch's 65,536 terms, and of a size that Solr takes in a request. */
  static final int MAX_TERMS = 50_000;

  /** A document is found if it passes all the tests of one alternative. The best test is first. */
  private final List<List<TermTest>> alternatives;

  private final @Nullable String reason;

  RetagQuery(List<List<TermTest>> alternatives) {
    List<List<TermTest>> fitting = null;
    for (int tests = MAX_TESTS_OF_A_PHRASE; tests > 0 && fitting == null; tests--) {
      List<List<TermTest>> shortened = shortened(alternatives, tests);
      fitting = fits(shortened) ? shortened : null;
    }
    this.alternatives = fitting == null ? List.of() : fitting;
    this.reason = fitting == null ? tooMany().reason : null;
  }

  private RetagQuery(String reason) {
    this.alternatives = List.of();
    this.reason = reason;
  }

  /** Returns the query for all documents, with the reason why there is no narrower one. */
  public static RetagQuery all(String reason) {
    return new RetagQuery(reason);
  }

  /** Returns the query for the documents of any of these; of none, it finds nothing. */
  public static RetagQuery anyOf(List<RetagQuery> queries) {
    List<List<TermTest>> alternatives = new ArrayList<>();
    for (RetagQuery query : queries) {
      if (query.reason != null) {
        return query;
      }
      alternatives.addAll(query.alternatives);
    }
    return new RetagQuery(alternatives);
  }

  static RetagQuery tooMany() {
    return all("so many phrases changed that a query for their words would be too large");
  }

  static RetagQuery noWordOf(String phrase, String field) {
    return all("no word of \"%s\" is sure to be indexed in field [%s]".formatted(phrase, field));
  }

  /** Keeps some tests of each alternative, and joins the lists of terms that then stand alone. */
  private static List<List<TermTest>> shortened(List<List<TermTest>> alternatives, int length) {
    Set<List<TermTest>> shortened = new LinkedHashSet<>();
    Map<String, List<String>> termsByField = new LinkedHashMap<>();
    for (List<TermTest> tests : alternatives) {
      TermTest listed =
          tests.stream().filter(test -> test.regex() == null).findFirst().orElse(null);
      if (listed != null && Math.min(length, tests.size()) == 1) {
        termsByField
            .computeIfAbsent(listed.field(), field -> new ArrayList<>())
            .addAll(listed.terms());
      } else {
        shortened.add(tests.stream().limit(length).toList());
      }
    }
    termsByField.forEach((field, terms) -> shortened.add(List.of(TermTest.anyOf(field, terms))));
    return List.copyOf(shortened);
  }

  private static boolean fits(List<List<TermTest>> alternatives) {
    List<TermTest> tests = alternatives.stream().flatMap(List::stream).toList();
    return tests.size() <= MAX_TESTS
        && tests.stream().mapToInt(test -> test.terms().size()).sum() <= MAX_TERMS;
  }

  /** Returns why this finds all documents, or null if it is narrower. */
  public @Nullable String reason() {
    return reason;
  }

  /** Returns the query in the language of Elasticsearch and OpenSearch, as maps and lists. */
  public Map<String, Object> json() {
    if (alternatives.isEmpty()) {
      return Map.of(reason == null ? "match_none" : "match_all", Map.of());
    }
    return bool(
        "should",
        alternatives.stream()
            .map(tests -> bool("filter", tests.stream().map(RetagQuery::json).toList()))
            .toList());
  }

  private static Map<String, Object> bool(String occur, List<Map<String, Object>> clauses) {
    return clauses.size() == 1 ? clauses.get(0) : Map.of("bool", Map.of(occur, clauses));
  }

  private static Map<String, Object> json(TermTest test) {
    String regex = test.regex();
    return regex == null
        ? Map.of("terms", Map.of(test.field(), test.terms()))
        : Map.of("regexp", Map.of(test.field(), Map.of("value", regex)));
  }

  /** Returns the query for Solr's standard parser, whatever the request's default operator. */
  public String solr() {
    if (alternatives.isEmpty()) {
      return reason == null ? "-*:*" : "*:*";
    }
    return SolrSyntax.of(alternatives);
  }
}
