package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.Test;

/** The field type and the tag route. */
public class FieldIT extends NodeTestCase {
  private static final String PLACES = "type: 'phrasemark', dictionary: 'analysis/places.tsv'";
  private static final String STORED = "/_phrasemark/dictionaries/of_field";
  private static final String TAG = "/_phrasemark/tag";

  private static String mapping(String body) {
    return "{properties: {body: {%s}}}".formatted(body);
  }

  private static String index(String body) {
    return "{settings: {number_of_replicas: 0}, mappings: %s}".formatted(mapping(body));
  }

  private static JsonObject search(String request) {
    return http.ok("POST", "/test/_search", request);
  }

  private static JsonElement fields(String... names) {
    return at(
        search("{query: {ids: {values: ['1']}}, fields: ['" + String.join("', '", names) + "']}"),
        "hits/hits/0/fields");
  }

  private static List<String> phrase(String text) {
    return matches("{match_phrase: {body: '" + text + "'}}");
  }

  @Test
  public void subfieldsServeFacetsFiltersAndFields() {
    create(
        index(
            """
            type: 'phrasemark', format: 'csv', phrase_column: 'name', label_column: 'id', type_column: 'kind',
            parent_column: 'in', attribute_columns: ['zone'], narrower: true,
            fields: {raw: {type: 'keyword'}},
            entries: ['name,id,kind,in,zone', 'Paris,par,CITY,fr,CET', 'France,fr,LAND,,', 'Hue,hue,CITY,,ICT']"""),
        "['To Paris', null, 'and Paris, not Hue']",
        "'France'",
        "'Nowhere'");
    JsonObject own = fields("body.*").getAsJsonObject();
    own.remove("body.raw");
    assertEquals(
        json(
            """
            {'body.labels': ['hue', 'par'], 'body.names': ['Hue', 'Paris'], 'body.types': ['CITY'],
             'body.within': ['fr', 'hue', 'par'], 'body.zone': ['CET', 'ICT']}"""),
        own);
    assertEquals(
        json("{key: 'fr', doc_count: 2}"),
        at(search("{aggs: {a: {terms: {field: 'body.within'}}}}"), "aggregations/a/buckets/0"));
    assertEquals(List.of("1"), matches("{term: {'body.zone': 'ICT'}}"));
    assertEquals(List.of("1", "2"), matches("{exists: {field: 'body.labels'}}"));
    assertEquals(List.of("1", "2"), matches("{match: {body: 'france'}}"));
    assertEquals(List.of(), phrase("paris and"));
    JsonElement caps = at(http.ok("GET", "/test/_field_caps?fields=body*", ""), "fields");
    assertTrue(at(caps, "body/text/searchable").getAsBoolean());
    assertTrue(at(caps, "body.names/keyword/aggregatable").getAsBoolean());
  }

  @Test
  public void namesAndTagsInQueriesOfEveryKind() {
    create(
        index(PLACES),
        "'the New York City mayor spoke'",
        "'the Big Apple mayor'",
        "'Big Apple deputy mayor'",
        "'New York mayor'");
    assertEquals(
        List.of("1", "2", "3"), matches("{match: {body: {query: 'big apple', operator: 'and'}}}"));
    assertEquals(List.of("1", "2"), phrase("big apple mayor"));
    assertEquals(List.of("1", "2"), phrase("the new york city mayor"));
    assertEquals(List.of("1", "2"), phrase("@CITY mayor"));
    assertEquals(List.of("1", "2"), matches("{match_phrase_prefix: {body: 'big apple may'}}"));
    assertEquals(List.of("1", "4"), matches("{match: {body: '#NY'}}"));
    assertEquals(
        List.of("1"),
        matches("{intervals: {body: {match: {query: '#NYC spoke', ordered: true}}}}"));
    for (String kind : List.of("query_string", "simple_query_string")) {
      String query =
          "{%s: {query: '\"big apple mayor\" #NY', fields: ['body'], default_operator: 'and'}}"
              .formatted(kind);
      assertEquals(List.of("1"), matches(query));
      assertEquals(List.of("1"), matches("{phrasemark: " + query + "}"));
    }
    String highlighted =
        "{query: {match_phrase: {body: 'big apple mayor spoke'}}, highlight: {%s fields: {'*': {}}}}";
    assertEquals(
        json("{body: ['the <em>New York City mayor spoke</em>']}"),
        at(
            search(highlighted.formatted(Server.ELASTICSEARCH ? "" : "type: 'phrasemark',")),
            "hits/hits/0/highlight"));
    assertTrue(
        at(search(highlighted.formatted("type: 'unified',")), "hits/hits/0/highlight/body/0")
            .getAsString()
            .contains("<em>"));
    http.ok("PUT", "/test/_alias/nyc", "{filter: {match_phrase: {body: 'big apple mayor'}}}");
    assertEquals(List.of("1", "2"), ids(http.ok("POST", "/nyc/_search", "{}")));
    http.refused(
        "POST",
        "/test/_search",
        "{query: {more_like_this: {fields: ['body'], like: 'a'}}}",
        "more_like_this");
    http.refused("POST", "/test/_search", "{query: {phrasemark: {}}}", "give one of");
  }

  private static Map<String, Float> scores(String query) {
    Map<String, Float> scores = new TreeMap<>();
    list(search("{size: 100, _source: false, query: " + query + "}"), "hits/hits")
        .forEach(hit -> scores.put(at(hit, "_id").getAsString(), at(hit, "_score").getAsFloat()));
    return scores;
  }

  @Test
  public void randomQueriesFindAllThatAPlainFieldDoes() {
    Random random = new Random(28);
    http.ok("PUT", "/test", index(PLACES + ", fields: {plain: {type: 'text'}}"));
    StringBuilder bulk = new StringBuilder();
    for (int id = 0; id < 60; id++) {
      bulk.append("{\"index\": {}}\n{\"body\": \"" + RandomTexts.document(random) + "\"}\n");
    }
    http.ok("POST", "/test/_bulk?refresh", bulk.toString());
    List<String> stock =
        List.of(
            "{match: {FIELD: 'TEXT'}}",
            "{match: {FIELD: {query: 'TEXT', operator: 'and'}}}",
            "{match: {FIELD: {query: 'TEXT', minimum_should_match: 2}}}",
            "{match_phrase: {FIELD: 'TEXT'}}",
            "{match_phrase: {FIELD: {query: 'TEXT', slop: 2}}}",
            "{match_phrase_prefix: {FIELD: 'TEXT'}}",
            "{intervals: {FIELD: {match: {query: 'TEXT', max_gaps: 1, ordered: true}}}}",
            "{intervals: {FIELD: {match: {query: 'TEXT', max_gaps: 2}}}}",
            "{combined_fields: {query: 'TEXT', fields: ['FIELD'], operator: 'and'}}",
            "{query_string: {query: '\"TEXT\" OR (hal* AND OTHER~1)', default_field: 'FIELD'}}",
            "{simple_query_string: {query: 'TEXT', fields: ['FIELD'], default_operator: 'and'}}");
    List<String> wrapped =
        List.of(
            "{multi_match: {query: 'TEXT', fields: ['FIELD']}}",
            "{multi_match: {query: 'TEXT', fields: ['FIELD'], fuzziness: 1, operator: 'and'}}",
            "{multi_match: {query: 'TEXT', fields: ['FIELD'], type: 'bool_prefix', operator: 'and'}}",
            "{multi_match: {query: 'TEXT', fields: ['FIELD'], type: 'cross_fields', operator: 'and'}}",
            "{multi_match: {query: 'TEXT', fields: ['FIELD'], type: 'phrase', slop: 1}}",
            "{multi_match: {query: 'TEXT', fields: ['FIELD'], type: 'phrase_prefix'}}",
            "{query_string: {query: 'OTHER -(TEXT)', default_field: 'FIELD'}}",
            "{simple_query_string: {query: 'OTHER -\"TEXT\"', fields: ['FIELD'], default_operator: 'and'}}");
    int widened = 0;
    for (int round = 0; round < 8; round++) {
      String text = round == 0 ? "big apple" : RandomTexts.query(random);
      String other = RandomTexts.query(random);
      boolean hasName =
          (text + "|" + other).matches(".*(new york|big apple|city hall|hudson river).*");
      List<String> kinds = new ArrayList<>(stock);
      kinds.addAll(wrapped);
      kinds.removeIf(kind -> kind.contains("combined_fields") && !Server.ELASTICSEARCH);
      for (String kind : kinds) {
        String query = kind.replace("TEXT", text).replace("OTHER", other);
        Map<String, Float> plain = scores(query.replace("FIELD", "body.plain"));
        String ours = wrapped.contains(kind) ? "{phrasemark: " + query + "}" : query;
        Map<String, Float> tagged = scores(ours.replace("FIELD", "body"));
        assertTrue(ours, tagged.keySet().containsAll(plain.keySet()));
        widened += tagged.size() - plain.size();
        if (!hasName) {
          assertEquals(ours, plain.keySet(), tagged.keySet());
        }
        if (!hasName && wrapped.contains(kind)) {
          plain.forEach((id, score) -> assertEquals(ours, score, tagged.get(id), 1e-4));
        }
      }
    }
    assertTrue(widened > 0);
  }

  @Test
  public void takesAnAnalyzerAndTheParametersOfText() {
    String body =
        PLACES
            + """
        , analyzer: 'stopped', search_quote_analyzer: 'stopped', store: true, norms: false, index_options: 'offsets',
        term_vector: 'with_positions_offsets', position_increment_gap: 0, meta: {b: '1', a: '2'}, copy_to: ['all']""";
    create(
        "{settings: {number_of_replicas: 0, analysis: {analyzer: {stopped: {type: 'standard', stopwords: ['of']}}}}, mappings: %s}"
            .formatted(mapping(body)),
        "['mayor of New York City', 'spoke']");
    assertEquals(
        json("{" + body + "}"),
        at(http.ok("GET", "/test/_mapping", ""), "test/mappings/properties/body"));
    assertEquals(List.of("1"), phrase("mayor of big apple spoke"));
    assertEquals(List.of(), matches("{match: {body: 'of'}}"));
    assertEquals(List.of("1"), matches("{exists: {field: 'body'}}"));
    assertEquals(List.of("1"), matches("{match: {all: 'mayor'}}"));
    assertEquals(2, list(search("{stored_fields: ['body']}"), "hits/hits/0/fields/body").size());
    http.ok("PUT", "/test/_mapping", mapping(body + ", search_analyzer: 'keyword'"));
    assertEquals(List.of(), matches("{match: {body: 'mayor spoke'}}"));
    http.refused("PUT", "/test/_mapping", mapping(body + ", preset: 'names'"), "Cannot update");
  }

  @Test
  public void isAddedToAnOpenIndexAlsoNestedOrByADynamicTemplate() throws IOException {
    Path file = node.write("analysis/added.txt", "Big Apple => NYC\n");
    String field = "{type: 'phrasemark', dictionary: 'analysis/added.txt'}";
    create(index("type: 'text'"));
    http.ok(
        "PUT",
        "/test/_mapping",
        """
        {dynamic_templates: [{notes: {match: 'note_*', mapping: %1$s}}],
         properties: {body: {type: 'text', fields: {tags: %1$s}}, parts: {type: 'nested', properties: {text: %1$s}}}}"""
            .formatted(field));
    http.ok(
        "PUT",
        "/test/_doc/1?refresh",
        "{body: 'Big Apple', note_a: 'Big Apple', parts: [{text: 'no'}, {text: 'Big Apple'}]}");
    assertEquals(
        json("{'body.tags.labels': ['NYC'], 'note_a.labels': ['NYC']}"),
        fields("body.tags.labels", "note_a.labels"));
    assertEquals(
        1,
        at(
                search(
                    "{query: {nested: {path: 'parts', inner_hits: {}, query: {term: {'parts.text.labels': 'NYC'}}}}}"),
                "hits/hits/0/inner_hits/parts/hits/hits/0/_nested/offset")
            .getAsInt());

    // A change of the mapping does not read the file again, and a reload does.
    node.write("analysis/added.txt", "Gotham => NYC\n");
    http.ok("PUT", "/test/_doc/2?refresh", "{body: 'Gotham', new_field: 1}");
    http.ok("POST", "/_phrasemark/reload", "");
    http.ok("PUT", "/test/_doc/3?refresh", "{body: 'Gotham'}");
    assertEquals(List.of("1", "3"), matches("{term: {'body.tags.labels': 'NYC'}}"));
    assertTrue(
        http.ok("GET", "/_phrasemark/stats", "")
            .toString()
            .contains("index [test] field [body.tags]"));
    http.ok("POST", "/test/_close", "");
    Files.delete(file);
    http.refused("POST", "/test/_open", "", "added.txt");
  }

  @Test
  public void aBadDefinitionIsRefusedWhereverItIsGiven() {
    create(index("type: 'text'"));
    String missing = "type: 'phrasemark', dictionary: 'analysis/none.tsv'";
    http.refused("PUT", "/other", index(missing), "field [body]", "none.tsv");
    http.refused("PUT", "/test/_mapping", "{properties: {other: {" + missing + "}}}", "none.tsv");
    http.refused(
        "PUT",
        "/test/_mapping",
        "{dynamic_templates: [{all: {match: '*', mapping: {" + missing + "}}}]}",
        "none.tsv");
    String template = "template: {mappings: " + mapping(missing) + "}";
    http.refused("PUT", "/_component_template/bad", "{" + template + "}", "none.tsv");
    http.refused(
        "PUT", "/_index_template/bad", "{index_patterns: ['bad'], " + template + "}", "none.tsv");
    http.refused(
        "PUT",
        "/_template/bad",
        "{index_patterns: ['bad'], mappings: " + mapping(missing) + "}",
        "none.tsv");
    http.refused(
        "PUT",
        "/other",
        index("type: 'phrasemark', stored_dictionary: 'none'"),
        "no stored dictionary");
    http.refused("PUT", "/other", index(PLACES + ", colour: 'red'"), "unknown option colour");
    http.refused("PUT", "/other", index(PLACES + ", index_phrases: true"), "index_phrases");
    http.refused("PUT", "/other", index(PLACES + ", analyzer: 'none'"), "none");
    http.refused(
        "PUT", "/other", index(PLACES + ", attributes: ['names']"), "cannot name a sub-field");
    http.refused(
        "PUT", "/other", index(PLACES + ", fields: {labels: {type: 'keyword'}}"), "body.labels");
    setting("phrasemark.dictionaries.max_memory", "'1kb'");
    try {
      http.refused(
          "PUT", "/other", index("type: 'phrasemark', entries: ['too much']"), "max_memory");
    } finally {
      setting("phrasemark.dictionaries.max_memory", "null");
    }
  }

  private static void setting(String name, String value) {
    http.ok("PUT", "/_cluster/settings", "{persistent: {'" + name + "': " + value + "}}");
  }

  @Test
  public void aDocumentsTagsCountAgainstTheBreaker() {
    create(index(PLACES));
    String large = "{body: '" + "Big Apple ".repeat(30_000) + "'}";
    setting("breaker.phrasemark.limit", "'300kb'");
    try {
      http.refused("PUT", "/test/_doc/1", large, "breaker.phrasemark.limit");
      http.ok("PUT", "/test/_doc/2", "{body: 'Big Apple'}");
    } finally {
      setting("breaker.phrasemark.limit", "null");
    }
    http.ok("PUT", "/test/_doc/3?refresh", large);
    assertEquals(List.of("2", "3"), matches("{term: {'body.labels': 'NYC'}}"));
    JsonObject nodes = at(http.ok("GET", "/_nodes/stats/breaker", ""), "nodes").getAsJsonObject();
    nodes
        .asMap()
        .values()
        .forEach(
            its ->
                assertEquals(
                    0, at(its, "breakers/phrasemark/estimated_size_in_bytes").getAsLong()));
  }

  @Test
  public void followsAStoredDictionaryAndKeepsItFromDeletion() {
    http.ok("PUT", STORED, "{entries: ['Big Apple => NYC']}");
    String body = "type: 'phrasemark', stored_dictionary: 'of_field'";
    create(index(body), "'Big Apple'", "'GOTHAM by night'", "'Paris'");
    http.ok("POST", STORED, "{add: ['Gotham => NYC']}");
    assertEquals(List.of("1", "2"), matches("{match: {body: 'gotham'}}"));
    assertEquals(List.of("2"), toRetag());
    http.ok("PUT", "/test/_doc/4?refresh", "{body: 'Gotham'}");
    assertEquals(List.of("1", "4"), matches("{term: {'body.labels': 'NYC'}}"));
    assertEquals(
        "NYC",
        at(http.ok("POST", TAG, "{stored_dictionary: 'of_field', text: 'Gotham'}"), "hits/0/label")
            .getAsString());

    http.ok("PUT", "/_component_template/tagged", "{template: {mappings: " + mapping(body) + "}}");
    String refusal = http.send("DELETE", STORED, "").body();
    assertTrue(refusal, refusal.contains("component template [tagged], index [test]"));
    http.ok("DELETE", "/_component_template/tagged", "");
    deleteIndices();
    http.ok("DELETE", STORED, "");
  }

  @Test
  public void retaggingFindsTheDocumentsWhoseFacetsChange() {
    String table =
        """
        {format: 'csv', phrase_column: 'name', label_column: 'id', parent_column: 'in', attribute_columns: ['zone'],
         entries: ['name,id,in,zone', 'Paris,par,fr,CET', 'France,fr,%s,', 'Hue,hue,,%s']}""";
    http.ok("PUT", STORED, table.formatted("", "ICT"));
    create(
        index("type: 'phrasemark', stored_dictionary: 'of_field', attributes: ['zone']"),
        "'Paris'",
        "'France'",
        "'Hue'",
        "'Nowhere'");
    assertEquals(List.of("3"), matches("{term: {'body.zone': 'ICT'}}"));
    http.ok("PUT", STORED, table.formatted("eu", "ICT"));
    assertTrue(toRetag().containsAll(List.of("1", "2")));
    http.ok("PUT", STORED, table.formatted("eu", "UTC"));
    assertTrue(toRetag().contains("3"));
    deleteIndices();
    http.ok("DELETE", STORED, "");
  }

  private static List<String> toRetag() {
    return matches(at(http.ok("GET", STORED + "/retag?index=test", ""), "query").toString());
  }

  @Test
  public void stemsWordsAndFollowsAReloadedSearchAnalyzer() throws IOException {
    if (!Server.ELASTICSEARCH) {
      create(index(PLACES + ", analyzer: 'english'"), "'The New York City mayors'");
      assertEquals(List.of("1"), phrase("big apple mayor"));
      return;
    }
    node.write("analysis/slang.txt", "boss => chief\n");
    create(
        """
        {settings: {number_of_replicas: 0, analysis: {
           filter: {slang: {type: 'phrasemark', dictionary: 'analysis/slang.txt', mode: 'replace', updateable: true}},
           analyzer: {slang: {tokenizer: 'standard', filter: ['lowercase', 'slang']}}}},
         mappings: %s}"""
            .formatted(mapping(PLACES + ", search_analyzer: 'slang'")),
        "'New York City mayor'");
    assertEquals(List.of(), phrase("big apple boss"));
    node.write("analysis/slang.txt", "boss => mayor\n");
    http.ok("POST", "/test/_reload_search_analyzers", "");
    assertEquals(List.of("1"), phrase("big apple boss"));
  }

  @Test
  public void theTagRouteAnswersFromAFieldOrAFewEntries() {
    create(index(PLACES));
    String ofField =
        "{index: 'test', field: 'body', text: ['no', 'new york city buses'], query: true}";
    assertEquals(
        json(
            """
            {hits: [{value: 1, start: 0, end: 13, text: 'new york city', label: 'NYC', type: 'CITY',
                     name: 'New York City', broader: [], attributes: {}}], truncated: false}"""),
        http.ok("POST", TAG, ofField));
    assertEquals(
        "MRIs",
        at(
                http.ok("POST", TAG, "{entries: ['MRI'], preset: 'terms', text: 'two MRIs'}"),
                "hits/0/text")
            .getAsString());
    http.refused(
        "POST", TAG, "{dictionary: 'analysis/places.tsv', text: 'a'}", "may not name a file");
    http.refused(
        "POST", TAG, "{entries: ['a'], exclude: 'analysis/places.tsv', text: 'a'}", "may not name");
    http.refused(
        "POST",
        TAG,
        "{entries: '" + "a\\n".repeat(10_001) + "', text: 'a'}",
        "the limit is 10,000");
    http.refused("POST", TAG, "{index: 'test', field: 'other', text: 'a'}", "no field [other]");
    http.refused("POST", TAG, "{index: 'test', field: 'body'}", "text takes");
    http.ok("PUT", "/test/_settings", "{'index.highlight.max_analyzed_offset': 5}");
    http.refused("POST", TAG, ofField, "max_analyzed_offset");
    assertEquals(
        404, http.send("POST", TAG, "{index: 'none', field: 'body', text: 'a'}").statusCode());
  }

  @Test
  public void aMissingDictionaryFailsItsShardsAndNotTheNode() throws Exception {
    try (Node own = Node.first("field")) {
      Path file = own.write("analysis/lost.txt", "Big Apple => NYC\n");
      Http via = own.http();
      via.ok("PUT", "/test", index("type: 'phrasemark', dictionary: 'analysis/lost.txt'"));
      via.ok("PUT", "/_snapshot/field", "{type: 'fs', settings: {location: 'field'}}");
      via.ok("PUT", "/test/_doc/1", "{body: 'Big Apple'}");
      via.ok("PUT", "/_snapshot/field/one?wait_for_completion", "");
      via.ok("PUT", "/test/_doc/2", "{body: 'Big Apple, replayed'}");
      own.close();
      Files.delete(file);
      own.launch();
      via = own.awaitMaster().http();
      String explained = "";
      for (int tries = 0; tries < 600 && !explained.contains("max_retry"); tries++) {
        Thread.sleep(100);
        explained =
            via.send(
                    "POST",
                    "/_cluster/allocation/explain",
                    "{index: 'test', shard: 0, primary: true}")
                .body();
      }
      assertTrue(explained, explained.contains("lost.txt"));
      own.write("analysis/lost.txt", "Big Apple => NYC\n");
      via.ok("POST", "/_cluster/reroute?retry_failed", "");
      via.ok(
          "POST",
          "/_snapshot/field/one/_restore?wait_for_completion",
          "{indices: 'test', rename_pattern: 'test', rename_replacement: 'copy'}");
      via.ok("GET", "/_cluster/health?wait_for_status=green&timeout=1m", "");
      assertEquals(
          List.of("1", "1", "2"),
          ids(via.ok("POST", "/test,copy/_search", "{query: {term: {'body.labels': 'NYC'}}}")));
    }
  }

  /** For the tests that have started a node named second. */
  static void replicasHaveFacetsAndAnyNodeTags(Http first, Http second) {
    first.ok("PUT", "/copied", "{mappings: " + mapping(PLACES) + "}");
    first.ok(
        "PUT",
        "/alone",
        "{settings: {number_of_replicas: 0, 'routing.allocation.require._name': 'second'}, mappings: "
            + mapping(PLACES)
            + "}");
    first.ok("GET", "/_cluster/health/copied,alone?wait_for_status=green&timeout=3m", "");
    first.ok("PUT", "/copied/_doc/1?refresh", "{body: 'Big Apple'}");
    String query =
        "{query: {phrasemark: {query_string: {query: 'body.labels:NYC AND body:\"new york city\"'}}}}";
    assertEquals(
        List.of("1"),
        ids(first.ok("POST", "/copied/_search?preference=_only_nodes:second", query)));
    assertEquals(
        List.of("1"),
        ids(second.ok("POST", "/copied/_search?preference=_only_nodes:first", query)));
    assertEquals(
        "NYC",
        at(
                first.ok("POST", TAG, "{index: 'alone', field: 'body', text: 'Big Apple'}"),
                "hits/0/label")
            .getAsString());
    first.refused("POST", TAG, "{index: 'alone', field: 'other', text: 'a'}", "no field [other]");
    first.ok("DELETE", "/copied,alone", "");
  }
}
