package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.Test;

/**
 * Sends the same random requests to the server's highlighter and to ours. Ours must never fail, and
 * must mark the queried field of every document that is found, whatever the other does.
 */
public class HighlightParityIT extends NodeTestCase {
  private static final List<String> WORDS =
      List.of(
          "quick", "brown", "fox", "foxes", "the", "big", "apple", "Dog", "dogs", "sea", "salt");
  private static final int REQUESTS = Integer.getInteger("tests.requests", 400);

  private final Random random =
      new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "5EED"), 16));
  private final Map<String, String> mappings = new TreeMap<>();

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private String term() {
    return word().toLowerCase(Locale.ROOT);
  }

  private String words(int max) {
    return Stream.generate(this::word).limit(1 + random.nextInt(max)).collect(joining(" "));
  }

  private String prefix() {
    return term().substring(0, 1 + random.nextInt(3));
  }

  private String text() {
    return Stream.generate(() -> words(9))
        .limit(1 + random.nextInt(4))
        .collect(joining(pick(". ", ", ", "? The ")));
  }

  private void createIndex() {
    Map<String, String> types = new TreeMap<>();
    types.put("plain", "type: 'text'");
    types.put("stopping", "type: 'text', analyzer: 'stopping'");
    types.put("tagged", "type: 'text', analyzer: 'tagging', search_analyzer: 'spreading'");
    types.put("fast", "type: 'text', index_phrases: true, index_prefixes: {}");
    if (hasType("search_as_you_type")) {
      types.put("typed", "type: 'search_as_you_type'");
      types.put("typed_stopping", "type: 'search_as_you_type', analyzer: 'stopping'");
    }
    types.forEach(
        (name, type) -> {
          mappings.put(name, type);
          mappings.put(name + "_postings", type + ", index_options: 'offsets', store: true");
          mappings.put(name + "_vectors", type + ", term_vector: 'with_positions_offsets'");
        });
    if (hasType("match_only_text")) {
      mappings.put("only", "type: 'match_only_text'");
    }
    mappings.put("keyword", "type: 'keyword'");
    String entries =
        "type: 'phrasemark', entries: ['big apple\\tNYC', 'sea salt\\tNYC', 'brown fox\\tFOX', 'fox dog\\tPAIR']";
    http.ok(
        "PUT",
        "/test",
        """
        {settings: {number_of_replicas: 0, analysis: {
           filter: {tags: {%1$s}, spread: {%1$s, spread: true}},
           analyzer: {stopping: {type: 'standard', stopwords: ['the']},
                      tagging: {tokenizer: 'standard', filter: ['lowercase', 'tags']},
                      spreading: {tokenizer: 'standard', filter: ['lowercase', 'spread']}}}},
         mappings: {properties: {%2$s}}}"""
            .formatted(entries, forEachField(field -> "{" + mappings.get(field) + "}")));
    for (int id = 0; id < 20; id++) {
      String values =
          Stream.generate(() -> "'" + (random.nextInt(4) == 0 ? term() : text()) + "'")
              .limit(1 + random.nextInt(3))
              .collect(joining(",", "[", "]"));
      http.ok(
          "PUT",
          "/test/_doc/" + id + (id % 5 == 4 ? "?refresh" : ""),
          "{" + forEachField(field -> values) + "}");
    }
  }

  private String forEachField(Function<String, String> value) {
    return mappings.keySet().stream()
        .map(field -> field + ": " + value.apply(field))
        .collect(joining(","));
  }

  /** Returns a query in which {@code @} stands for the field. */
  private String query() {
    String span = "{span_term: {'@': '%s'}}";
    return switch (random.nextInt(23)) {
      case 0 ->
          "{match: {'@': {query: '%s', operator: '%s'}}}".formatted(words(3), pick("or", "and"));
      case 1, 2 -> "{match_phrase: {'@': '%s'}}".formatted(words(3));
      case 3 ->
          "{match_phrase: {'@': {query: '%s', slop: %s}}}"
              .formatted(words(3), pick("1", "3", "120"));
      case 4, 5 ->
          "{match_phrase_prefix: {'@': {query: '%s %s', slop: %s}}}"
              .formatted(words(2), prefix(), pick("0", "0", "2"));
      case 6 -> "{match_bool_prefix: {'@': '%s %s'}}".formatted(words(2), prefix());
      case 7 ->
          "{multi_match: {query: '%s', fields: ['@', '@._*gram'], type: '%s'}}"
              .formatted(
                  words(3),
                  pick(
                      "best_fields",
                      "most_fields",
                      "cross_fields",
                      "phrase",
                      "phrase_prefix",
                      "bool_prefix"));
      case 8 -> "{prefix: {'@': '%s'}}".formatted(prefix());
      case 9 -> "{wildcard: {'@': '%s'}}".formatted(pick("*o*", "do?", "b*n", "*s"));
      case 10 -> "{regexp: {'@': '%s'}}".formatted(pick("fox(es)?", "[a-c].*", "s.."));
      case 11 -> "{match: {'@': {query: '%s', fuzziness: 1}}}".formatted(term() + "x");
      case 12 -> "{terms: {'@': ['%s', '%s', 'NYC']}}".formatted(term(), term());
      case 13 -> "{range: {'@': {gte: '%s', lt: 't'}}}".formatted(prefix());
      case 14 ->
          "{query_string: {default_field: '@', query: '\"%s\"%s OR (%s* AND %s)'}}"
              .formatted(words(3), pick("", "~2"), prefix(), word());
      case 15 ->
          "{simple_query_string: {fields: ['@'], query: '\"%s\" | %s~1'}}"
              .formatted(words(2), term());
      case 16, 17 ->
          "{intervals: {'@': {match: {query: '%s', ordered: %s, max_gaps: %s}}}}"
              .formatted(words(3), random.nextBoolean(), pick("-1", "0", "2"));
      case 18 ->
          "{intervals: {'@': {all_of: {ordered: %s, intervals: [{prefix: {prefix: '%s'}}, {any_of: {intervals: [{match: {query: '%s'}}, {wildcard: {pattern: 's*'}}]}}], filter: {%s: {match: {query: '%s'}}}}}}}"
              .formatted(
                  random.nextBoolean(),
                  prefix(),
                  words(2),
                  pick("not_containing", "containing", "before", "after"),
                  word());
      case 19 ->
          "{span_near: {slop: 2, in_order: %s, clauses: [%s, {span_multi: {match: {prefix: {'@': '%s'}}}}]}}"
              .formatted(random.nextBoolean(), span.formatted(term()), prefix());
      case 20 ->
          "{span_not: {include: %s, exclude: %s, dist: 1}}"
              .formatted(span.formatted(term()), span.formatted(term()));
      case 21 ->
          "{phrasemark: {query: '%s', fields: ['@'], type: '%s'}}"
              .formatted(
                  pick("big apple", "sea salt dog", words(3)), pick("best_fields", "phrase"));
      default ->
          pick(
                  "{bool: {must: %s, filter: {match_all: {}}}}",
                  "{function_score: {query: %s, weight: 2}}",
                  "{constant_score: {filter: %s, _name: 'n'}}",
                  "{dis_max: {queries: [%s]}}")
              .formatted(query());
    };
  }

  @Test
  public void oursMarksEveryDocumentThatIsFound() {
    createIndex();
    String[] fields = mappings.keySet().toArray(String[]::new);
    int compared = 0;
    for (int round = 0; round < REQUESTS; round++) {
      String field = pick(fields);
      String query = query().replace("@", field);
      String search =
          "{size: 20, sort: '_doc', _source: false, query: %s, highlight: {type: '%%s', fields: {'%s': {%s}}}}"
              .formatted(
                  query,
                  field,
                  pick(
                      "",
                      "number_of_fragments: 0",
                      "fragment_size: 30",
                      "order: 'score'",
                      "require_field_match: false",
                      "boundary_scanner: 'word'"));
      // Not every type of field takes every query.
      if (http.send("POST", "/test/_count", "{query: " + query + "}").statusCode() != 200) {
        continue;
      }
      HttpResponse<String> response =
          http.send("POST", "/test/_search", search.formatted("phrasemark"));
      assertEquals(search + response.body(), 200, response.statusCode());
      List<JsonElement> ours = list(Http.json(response.body()), "hits/hits");
      // The embedded node has assertions on, and on intervals the built-in highlighter trips them.
      List<JsonElement> theirs =
          Server.EMBEDDED && query.contains("intervals")
              ? List.of()
              : hitsUnlessRefused(search.formatted("unified"));
      for (int i = 0; i < ours.size(); i++) {
        List<String> fragments = fragments(ours.get(i), field);
        List<String> others = i < theirs.size() ? fragments(theirs.get(i), field) : List.of();
        String context =
            search + " on " + at(ours.get(i), "_id") + " gives " + fragments + " for " + others;
        assertFalse(context, fragments.isEmpty());
        for (String fragment : fragments) {
          assertTrue(context, fragment.contains("<em>"));
          assertFalse(context, fragment.matches("(?s).*<em><em>[^<]*</em></em>.*"));
        }
        compared += others.isEmpty() ? 0 : 1;
      }
    }
    assertTrue(compared + " documents", compared > REQUESTS);
  }

  private static List<JsonElement> hitsUnlessRefused(String search) {
    HttpResponse<String> response = http.send("POST", "/test/_search", search);
    return response.statusCode() == 200 ? list(Http.json(response.body()), "hits/hits") : List.of();
  }

  private static List<String> fragments(JsonElement hit, String field) {
    return hit.getAsJsonObject().has("highlight")
        ? list(hit, "highlight/" + field).stream().map(JsonElement::getAsString).toList()
        : List.of();
  }

  /** The test distributions lack the modules of some field types. */
  static boolean hasType(String type) {
    String mapping = "{mappings: {properties: {probe: {type: '" + type + "'}}}}";
    return http.send("PUT", "/probe-" + type, mapping).statusCode() == 200
        && http.send("DELETE", "/probe-" + type, "").statusCode() == 200;
  }
}
