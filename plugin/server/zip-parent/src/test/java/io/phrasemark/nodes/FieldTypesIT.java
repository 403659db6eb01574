package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;
import static org.junit.Assume.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.Test;

/** Text-like field types and options take every document, and find what they would untagged. */
public class FieldTypesIT extends NodeTestCase {
  private static final String LONG_ENTRY =
      IntStream.range(0, 120).mapToObj(i -> "w" + i).collect(joining(" "));

  private static final List<String> PHRASES =
      List.of("{match_phrase: {body: '%s'}}", "{match_phrase_prefix: {body: '%s'}}");

  /** The ways to configure a field: one analyzer, or those that 1.0.0 or the manual recommend. */
  private static final List<String> ANALYZERS =
      List.of(
          "analyzer: 'tags'",
          "analyzer: 'stop_tags'",
          "analyzer: 'followed'",
          "analyzer: 'tags', search_analyzer: 'graph', search_quote_analyzer: 'words'",
          "analyzer: 'tags', search_analyzer: 'spread', search_quote_analyzer: 'words'");

  private static String index(String mapping, boolean tagged) {
    String places = "type: 'phrasemark', dictionary: 'analysis/places.tsv', entries: '%s\\tLONG'";
    String definition =
        """
        {settings: {number_of_replicas: 0, analysis: {
           filter: {tags: {%2$s}, early: {%2$s}, spread: {%2$s, spread: true},
                    graph: {%2$s, overlaps: 'leftmost_longest', graph_queries: true}},
           analyzer: {words: {tokenizer: 'standard', filter: ['lowercase']},
                      tags: {tokenizer: 'standard', filter: ['lowercase', 'tags']},
                      stop_tags: {tokenizer: 'standard', filter: ['lowercase', 'stop', 'tags']},
                      followed: {tokenizer: 'standard', filter: ['lowercase', 'early', 'lowercase']},
                      graph: {tokenizer: 'standard', filter: ['lowercase', 'graph']},
                      spread: {tokenizer: 'standard', filter: ['lowercase', 'spread']}}}},
         mappings: {properties: {body: {%1$s}}}}"""
            .formatted(mapping, places.formatted(LONG_ENTRY));
    return tagged ? definition : definition.replaceAll(", '(tags|early|graph|spread)'", "");
  }

  private void compare(String mapping, List<String> queries) {
    Random random = new Random(15);
    List<String> texts =
        new ArrayList<>(
            List.of("Big Apple", "the Big Apple", "in City Hall", LONG_ENTRY + " ends"));
    for (int i = 0; i < 60; i++) {
      texts.add(RandomTexts.document(random));
    }
    List<String> documents = new ArrayList<>();
    texts.forEach(text -> documents.add("{body: '" + text + "'}"));
    documents.add("{body: ['Big Apple', 'New York City', 'City Hall']}");
    Twins.create(index(mapping, true), index(mapping, false), documents);
    for (String kind : queries) {
      int compared = 0;
      for (String text : texts.subList(0, 16)) {
        compared += Twins.assertNoneLost(kind.formatted(text), kind.formatted(text));
      }
      assertTrue(kind + " found nothing", compared > 0);
    }
    deleteIndices();
  }

  private static void assumeType(String type) {
    String mapping = "{mappings: {properties: {body: {type: '" + type + "'}}}}";
    assumeTrue(
        "this distribution lacks " + type, http.send("PUT", "/probe", mapping).statusCode() == 200);
  }

  @Test
  public void indexPhrases() {
    for (String analyzers : ANALYZERS) {
      compare("type: 'text', index_phrases: true, " + analyzers, PHRASES);
    }
  }

  @Test
  public void searchAsYouType() {
    assumeType("search_as_you_type");
    String prefix =
        "multi_match: {query: '%s', type: 'bool_prefix', fields: ['body', 'body._*gram']}";
    for (String analyzers : ANALYZERS) {
      List<String> queries = new ArrayList<>(PHRASES);
      queries.add("{match: {'body._3gram': {query: '%s', operator: 'and'}}}");
      queries.add("{match_phrase: {'body._2gram': '%s'}}");
      if (analyzers.contains("spread")) {
        queries.add("{phrasemark: {" + prefix + "}}");
      }
      compare("type: 'search_as_you_type', max_shingle_size: 4, " + analyzers, queries);
    }
  }

  /** Indexes hold the terms that such filters made of the tokens in their released order. */
  @Test
  public void tagsStayFirstWhereAFilterFollows() {
    create(
        definition(
            """
            {filter: {last: {type: 'phrasemark', dictionary: 'analysis/places.tsv'},
                      early: {type: 'phrasemark', dictionary: 'analysis/places.tsv'}},
             analyzer: {main: {tokenizer: 'standard', filter: ['lowercase', 'last']},
                        pairs: {tokenizer: 'standard', filter: ['lowercase', 'early', 'shingle']}}}"""));
    assertEquals(
        List.of("big:0-3", "NYC:0-9", "apple:4-9"),
        tokens("/test/_analyze", "{analyzer: 'main', text: 'Big Apple'}"));
    assertEquals(
        List.of("NYC:0-9", "NYC big:0-3", "big:0-3", "big apple:0-9", "apple:4-9"),
        tokens("/test/_analyze", "{analyzer: 'pairs', text: 'Big Apple'}"));
  }

  @Test
  public void prefixesOffsetsAndTermVectors() {
    compare(
        """
        type: 'text', analyzer: 'tags', index_prefixes: {}, index_options: 'offsets',
        term_vector: 'with_positions_offsets_payloads', position_increment_gap: 0, fielddata: true""",
        PHRASES);
  }

  @Test
  public void matchOnlyText() {
    assumeFalse("there the type takes no analyzer", Server.ELASTICSEARCH);
    compare("type: 'match_only_text', analyzer: 'tags'", PHRASES);
  }

  @Test
  public void tokenCountCountsNoTags() {
    assumeType("token_count");
    create(index("type: 'token_count', analyzer: 'tags'", true), "'New York City Hall'");
    assertEquals(List.of("1"), matches("{term: {body: 4}}"));
  }

  @Test
  public void completionSuggestsByTheWords() {
    create(index("type: 'completion', analyzer: 'tags'", true), "'New York City Hall'");
    for (String prefix : List.of("new y", "new york", "new york city h")) {
      String request = "{suggest: {s: {prefix: '" + prefix + "', completion: {field: 'body'}}}}";
      assertEquals(
          "New York City Hall",
          at(http.ok("POST", "/test/_search", request), "suggest/s/0/options/0/text")
              .getAsString());
    }
  }
}
