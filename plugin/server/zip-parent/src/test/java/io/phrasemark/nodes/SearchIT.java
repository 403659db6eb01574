package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

/**
 * Searches with the example's config. The fields {@code body} and {@code title} are tagged, and
 * {@code note} is not. For other random queries: {@code -Dsearch.seed=N -Dsearch.rounds=N}.
 */
public class SearchIT extends NodeTestCase {
  /** The server's own queries that keep the promise. They take a text and a number from 0 to 3. */
  private static final List<String> OWN_QUERIES =
      List.of(
          "{match: {body: '%s'}}",
          "{match: {body: {query: '%s', operator: 'and'}}}",
          "{match: {body: {query: '%s', minimum_should_match: %d}}}",
          "{match: {body: {query: '%s', minimum_should_match: '75%%'}}}",
          "{match_phrase: {body: {query: '%s', slop: %d}}}",
          "{match_phrase_prefix: {body: {query: '%s', slop: %d}}}",
          "{multi_match: {query: '%s', fields: ['body', 'note'], minimum_should_match: %d}}",
          "{multi_match: {query: '%s', fields: ['*'], type: 'most_fields', operator: 'and'}}",
          "{multi_match: {query: '%s', fields: ['body', 'title'], type: 'cross_fields', operator: 'and'}}",
          "{query_string: {query: '%s', fields: ['body', 'note'], default_operator: 'and'}}",
          "{query_string: {query: 'body:\"%s\"~%d OR (title:(big apple) AND hotels~1)'}}",
          "{simple_query_string: {query: '%s', fields: ['body', 'note'], default_operator: 'and'}}",
          "{intervals: {body: {match: {query: '%s', max_gaps: %d, ordered: true}}}}",
          "{intervals: {body: {match: {query: '%s', max_gaps: %d}}}}");

  private static final String COMBINED_FIELDS =
      "{combined_fields: {query: '%s', fields: ['body', 'title'], operator: 'and'}}";

  /** The parameters of multi_match, for our query. */
  private static final List<String> PARAMETERS =
      List.of(
          "operator: 'or'",
          "operator: 'and'",
          "minimum_should_match: %d, type: 'most_fields'",
          "fuzziness: 'AUTO'",
          "fuzziness: 1, operator: 'and', prefix_length: %d",
          "type: 'bool_prefix'",
          "type: 'bool_prefix', operator: 'and'",
          "type: 'cross_fields', operator: 'and'",
          "type: 'cross_fields', minimum_should_match: %d",
          "type: 'phrase', slop: %d",
          "type: 'phrase_prefix', slop: %d");

  private static final List<String> FIELDS =
      List.of("['body']", "['body', 'title^2']", "['body', 'note']", "['*']");

  private static void createTwins(List<String> documents) throws IOException {
    JsonElement tagged = json(example("filters/index.json"));
    JsonObject fields = at(tagged, "mappings/properties").getAsJsonObject();
    fields.add("title", fields.get("body"));
    fields.add("note", json("{type: 'text'}"));
    JsonElement plain = tagged.deepCopy();
    for (String field : List.of("body", "title")) {
      at(plain, "mappings/properties").getAsJsonObject().add(field, json("{type: 'text'}"));
    }
    Twins.create(tagged.toString(), plain.toString(), documents);
  }

  private static void createWithBodies(String... bodies) throws IOException {
    createTwins(Stream.of(bodies).map(body -> "{body: '" + body + "'}").toList());
  }

  private static String ours(String text, String parameters) {
    return "{phrasemark: {multi_match: {query: '%s', fields: ['body'], %s}}}"
        .formatted(text, parameters);
  }

  @Test
  public void noRandomQueryLosesADocumentOfTheUntaggedTwin() throws IOException {
    Random random = new Random(Long.getLong("search.seed", 19));
    List<String> documents = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      documents.add(
          "{body: '%s', title: '%s', note: '%s'}"
              .formatted(Stream.generate(() -> RandomTexts.document(random)).limit(3).toArray()));
    }
    createTwins(documents);
    List<String> own = new ArrayList<>(OWN_QUERIES);
    if (Server.ELASTICSEARCH) {
      own.add(COMBINED_FIELDS);
    }
    int rounds = Integer.getInteger("search.rounds", 20);
    for (String kind : own) {
      int compared = 0;
      for (int round = 0; round < rounds; round++) {
        String query = kind.formatted(RandomTexts.query(random), random.nextInt(4));
        compared += Twins.assertNoneLost(query, query);
      }
      assertTrue(kind + " found nothing", compared > 0);
    }
    for (String parameters : PARAMETERS) {
      int compared = 0;
      for (int round = 0; round < rounds; round++) {
        String match =
            "multi_match: {query: '%s', fields: %s, %s}"
                .formatted(
                    RandomTexts.query(random),
                    FIELDS.get(round % FIELDS.size()),
                    parameters.formatted(random.nextInt(4)));
        compared += Twins.assertNoneLost("{phrasemark: {" + match + "}}", "{" + match + "}");
      }
      assertTrue(parameters + " found nothing", compared > 0);
    }
  }

  @Test
  public void queriesFindAndMarkOtherNames() throws IOException {
    createWithBodies("hotels in New York City", "hotels in Rome", "New York");
    List<String> queries =
        new ArrayList<>(
            List.of(
                "{match: {body: {query: '%s', operator: 'and'}}}",
                "{match: {body: {query: '%s', minimum_should_match: 2}}}",
                "{multi_match: {query: '%s', fields: ['body', 'title'], type: 'cross_fields', operator: 'and'}}",
                "{query_string: {query: '%s', default_field: 'body', default_operator: 'and'}}",
                "{match_bool_prefix: {body: {query: '%s', operator: 'and'}}}",
                ours("%s", "operator: 'and'"),
                ours("%s", "operator: 'and', fuzziness: 1"),
                ours("%s", "operator: 'and', type: 'bool_prefix'"),
                ours("%s", "operator: 'and', type: 'cross_fields'")));
    if (Server.ELASTICSEARCH) {
      queries.add(COMBINED_FIELDS);
    }
    for (String query : queries) {
      assertMarks(query.formatted("big apple hotels"), "[hotels] in [New York City]");
    }
    assertMarks(ours("in big apple", "type: 'phrase'"), "hotels [in New York City]");
    assertMarks(ours("in big apple", "type: 'phrase_prefix'"), "hotels [in New York City]");
    assertMarks(ours("hotels big apple", "type: 'phrase'"));
    assertMarks(ours("hotels big apple", "type: 'phrase', slop: 1"), "[hotels in New York City]");
  }

  @Test
  public void ourQueryKeepsFuzzinessPrefixesAndSlopForTheWordsOfAHit() throws IOException {
    createWithBodies("big aple", "big applesauce", "big red apple");
    assertMarks(
        ours("big apple", "operator: 'and', fuzziness: 1"), "[big] [aple]", "[big] red [apple]");
    assertMarks(
        ours("big apple", "operator: 'and', type: 'bool_prefix'"),
        "[big] [applesauce]",
        "[big] red [apple]");
    assertMarks(ours("big apple", "type: 'phrase', slop: 1"), "[big red apple]");
  }

  /** The manual's table tells of these. */
  @Test
  public void whatTheServersOwnQueriesLeaveOut() throws IOException {
    createWithBodies("hotels in New York City");
    assertMarks("{match_phrase: {body: 'big apple'}}");
    assertMarks("{intervals: {body: {match: {query: 'big apple', ordered: true}}}}");
    String excluding = "{query_string: {query: 'hotels -(big apple)', default_field: 'body'%s}}";
    assertMarks(excluding.formatted(""));
    assertMarks(excluding.formatted(", analyzer: 'standard'"), "[hotels] in New York City");
  }

  @Test
  public void simpleQueryStringFindsLongerNamesOnlyIfItLeavesSpacesAlone() throws IOException {
    createWithBodies("New York City Hall");
    String query = "{simple_query_string: {query: 'big apple', fields: ['body']%s}}";
    String flags = ", flags: 'AND|OR|NOT|PHRASE|PRECEDENCE|PREFIX|ESCAPE|FUZZY|SLOP'";
    assertMarks(query.formatted(""));
    assertMarks(query.formatted(flags), "[New York City] Hall");
    assertMarks(query.formatted(flags + ", default_operator: 'and'"), "[New York City] Hall");
    String both = query.formatted(flags + ", default_operator: 'and'");
    assertMarks(both.replace("big apple", "city -hall"), "New York [City] [Hall]");
    assertMarks(both.replace("big apple", "city +-hall"));
  }

  /** The page on upgrading tells of this. */
  @Test
  public void inModeExtractAQueryAsksForNestedLabelsUnlessItKeepsTheOutermost() {
    String filter =
        "type: 'phrasemark', mode: 'extract', entries: ['united states => US', 'america => US', 'states => STATES']";
    create(
        """
        {settings: {analysis: {
           filter: {all: {%1$s}, outer: {%1$s, overlaps: 'outermost'}},
           analyzer: {main: {tokenizer: 'standard', filter: ['lowercase', 'all']},
                      outer: {tokenizer: 'standard', filter: ['lowercase', 'outer']}}}},
         mappings: {properties: {body: {type: 'text', analyzer: 'main', index_phrases: true}}}}"""
            .formatted(filter),
        "'the United States'",
        "'America'");
    String intervals = "{intervals: {body: {match: {query: 'united states'%s}}}}";
    assertEquals(List.of("1"), matches(intervals.formatted("")));
    assertEquals(List.of("1", "2"), matches(intervals.formatted(", analyzer: 'outer'")));
    assertEquals(List.of("1"), matches("{match_phrase: {body: 'united states'}}"));
  }

  @Test
  public void theServerCanExplainASpreadAnalysis() throws IOException {
    createWithBodies("none");
    String request = "{analyzer: 'tagged_query', text: 'big apple', explain: true}";
    JsonObject answer = http.ok("POST", "/tagged/_analyze", request);
    assertEquals(
        List.of("big", "#NYC", "apple", "#NYC"),
        list(answer, "detail/tokenfilters/1/tokens").stream()
            .map(token -> at(token, "token").getAsString())
            .toList());
  }

  @Test
  public void aLabelIsNoPrefixOfAnother() throws IOException {
    createWithBodies("in the Big Apple");
    assertMarks(ours("the new york", "type: 'phrase_prefix'"));
  }

  @Test
  public void wordsAndLabelsMayStandInTaggedAndUntaggedFields() throws IOException {
    createTwins(List.of("{body: 'New York City', note: 'hotels'}", "{body: 'New York City'}"));
    String query = ours("big apple hotels", "type: 'cross_fields', operator: 'and'");
    assertEquals(Set.of("0"), Twins.found("tagged", query.replace("'body'", "'body', 'note'")));
  }

  @Test
  public void ownWordsRankFirstAndALabelCountsOnce() throws IOException {
    createWithBodies("in New York City", "in the Big Apple", "by the Hudson River", "in City Hall");
    for (String query :
        List.of(
            "{match: {body: 'big apple'}}",
            ours("big apple", "operator: 'or'"),
            ours("big apple", "type: 'phrase'"))) {
      assertTrue(query, score(query, "1") >= score(query, "0"));
    }
    double once = score("{term: {body: '#NYC'}}", "1");
    assertEquals(once, score(ours("new york city", "operator: 'or'"), "1"), once / 5);
    assertEquals(once, score(ours("new york city", "type: 'phrase'"), "1"), 1e-5);
  }

  @Test
  public void aLongTextStaysUnderTheClauseLimit() throws IOException {
    String text = IntStream.range(0, 200).mapToObj(i -> "big apple w" + i).collect(joining(" "));
    createWithBodies(text);
    for (String parameters : List.of("operator: 'and'", "type: 'phrase', slop: 1")) {
      assertEquals(Set.of("0"), Twins.found("tagged", ours(text, parameters)));
    }
  }

  @Test
  public void fuzzyVariantsCountTowardsTheClauseLimit() throws IOException {
    String variants =
        IntStream.range(0, 512).mapToObj(i -> "%03o".formatted(i)).collect(joining(" "));
    createWithBodies("big apple " + variants);
    String words = IntStream.range(100, 115).mapToObj(Integer::toString).collect(joining(" "));
    assertEquals(
        Set.of("0"),
        Twins.found("tagged", ours("big apple " + words, "operator: 'and', fuzziness: 2")));
  }

  @Test
  public void aLongTextOverManyFieldsIsRefused() {
    String fields =
        IntStream.range(0, 100).mapToObj(i -> "f" + i + ": {type: 'text'}").collect(joining(", "));
    create("{mappings: {properties: {" + fields + "}}}");
    // Elasticsearch searches only the fields that some document has.
    http.ok("PUT", "/test/_doc/1?refresh", "{" + fields.replace("{type: 'text'}", "'a'") + "}");
    String request = "{query: {phrasemark: {multi_match: {query: '%s'}}}}";
    http.refused("POST", "/test/_search", request.formatted("a ".repeat(45_000)), "clause");
    http.refused("POST", "/test/_search", request.formatted("a ".repeat(900_000)), "50000 words");
  }

  @Test
  public void ourQueryTakesABoostAndANameInsideOrOutside() throws IOException {
    createWithBodies("New York City");
    String match = "multi_match: {query: 'big apple', fields: ['body'], boost: 2, _name: 'inner'}";
    String query = "{phrasemark: {" + match + ", boost: 3, _name: 'outer'}}";
    assertEquals(6 * score(ours("big apple", "boost: 1"), "0"), score(query, "0"), 1e-4);
    JsonObject answer = http.ok("POST", "/tagged/_search", "{query: " + query + "}");
    assertEquals(
        Set.of(json("'inner'"), json("'outer'")),
        Set.copyOf(list(answer, "hits/hits/0/matched_queries")));
    http.refused(
        "POST", "/tagged/_search", "{query: {phrasemark: {match: {body: 'a'}}}}", "[match]");
    http.refused("POST", "/tagged/_search", "{query: {phrasemark: {}}}", "multi_match");
  }

  @Test
  public void hitsOfOurQueryCarryItsName() throws IOException {
    createWithBodies("New York City");
    String match = "multi_match: {query: 'big apple', fields: ['body']";
    for (String query : List.of(match + "}, _name: 'city'", match + ", _name: 'city'}")) {
      String request =
          """
          {query: {phrasemark: {%s}},
           highlight: {type: 'phrasemark', fields: {body: {options: {output: 'hits'}}}}}""";
      JsonObject answer = http.ok("POST", "/tagged/_search", request.formatted(query));
      assertEquals(
          query,
          json(
              """
              [{value: 0, start: 0, end: 13, text: 'New York City', label: '#NYC', type: 'CITY',
                clause: 'city'}]"""),
          at(json(at(answer, "hits/hits/0/highlight/body/0").getAsString()), "hits"));
    }
  }

  @Test
  public void spreadLeavesTheGraphOfASynonymFilterAlone() {
    assumeFalse("Elasticsearch's test distribution has no synonym filter", Server.ELASTICSEARCH);
    create(
        """
        {settings: {analysis: {
           filter: {synonyms: {type: 'synonym_graph', synonyms: ['inn, guest house']},
                    tags: {type: 'phrasemark', dictionary: 'analysis/places.tsv'},
                    spread: {type: 'phrasemark', dictionary: 'analysis/places.tsv', spread: true}},
           analyzer: {main: {tokenizer: 'standard', filter: ['lowercase', 'tags']},
                      query: {tokenizer: 'standard', filter: ['lowercase', 'synonyms', 'spread']}}}},
         mappings: {properties: {body: {type: 'text', analyzer: 'main', search_analyzer: 'query'}}}}""",
        "'a guest house in New York City'",
        "'a house in New York City'",
        "'an inn in the Big Apple'");
    for (String query :
        List.of(
            "{match: {body: {query: 'big apple inn', operator: 'and'}}}",
            ours("big apple inn", "operator: 'and'"))) {
      assertEquals(query, List.of("1", "3"), matches(query));
    }
    assertEquals(List.of("1"), matches(ours("inn in big apple", "type: 'phrase'")));
  }

  private static double score(String query, String id) {
    return at(
            http.ok("POST", "/tagged/_explain/" + id, "{query: " + query + "}"),
            "explanation/value")
        .getAsDouble();
  }

  /** Checks the bodies that a query finds, in the order of indexing, with hits in brackets. */
  private static void assertMarks(String query, String... bodies) {
    String request =
        """
        {query: %s, sort: ['_doc'],
         highlight: {type: 'phrasemark', pre_tags: ['['], post_tags: [']'], number_of_fragments: 0,
                     fields: {body: {options: {markup: 'merged'}}}}}""";
    assertEquals(
        query,
        List.of(bodies),
        list(http.ok("POST", "/tagged/_search", request.formatted(query)), "hits/hits").stream()
            .map(hit -> at(hit, "highlight/body/0").getAsString())
            .toList());
  }
}
