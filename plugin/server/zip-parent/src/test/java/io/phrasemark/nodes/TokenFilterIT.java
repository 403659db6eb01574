package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeFalse;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

public class TokenFilterIT extends NodeTestCase {
  private static final String PLACES = "dictionary: 'analysis/places.tsv'";
  private static final String SYNONYMS = "Elasticsearch's test distribution has no synonym filter";

  private static List<String> analyze(String filters, String text) {
    return tokens(
        "/_analyze", "{tokenizer: 'standard', filter: [" + filters + "], text: '" + text + "'}");
  }

  private static String filter(String options) {
    return "{type: 'phrasemark', " + options + "}";
  }

  @Test
  public void tagsKeepTheirTypeAndLength() {
    create(tagging(PLACES));
    assertEquals(
        json(
            """
            {token: 'NYC', start_offset: 0, end_offset: 13, type: 'CITY', position: 0,
             positionLength: 3}"""),
        at(
            http.ok("POST", "/test/_analyze", "{field: 'body', text: 'New York City'}"),
            "tokens/2"));
  }

  @Test
  public void modesAndPolicies() {
    String text = "New York City Hall";
    assertEquals(
        List.of("NYC:0-13", "NY:0-8", "CITY_HALL:9-18"),
        analyze(filter(PLACES + ", mode: 'extract'"), text));
    assertEquals(
        List.of("p_NYC:0-13", "p_CITY_HALL:9-18"),
        analyze(filter(PLACES + ", mode: 'extract', overlaps: 'outermost', prefix: 'p_'"), text));
    assertEquals(
        List.of("NYC:0-13", "Hall:14-18"), analyze(filter(PLACES + ", mode: 'replace'"), text));
    assertEquals(
        List.of("NY:0-8"),
        analyze(filter(PLACES + ", mode: 'extract', ignore_case: false"), "New York city"));
  }

  @Test
  public void listsAreArraysAndEntriesKeepTheirCommas() throws IOException {
    node.write("analysis/rivers, east.csv", "phrase,label\nEast River,EAST\n");
    String options =
        """
        mode: 'extract', dictionary: ['analysis/places.tsv', 'analysis/rivers, east.csv'],
        entries: ['Paris, Texas\\tPARIS', 'Rome\\tROME']""";
    assertEquals(
        List.of("NYC:0-9", "EAST:10-20", "PARIS:21-33", "ROME:34-38"),
        analyze(filter(options), "Big Apple East River Paris, Texas Rome"));
    assertEquals(
        List.of("X:0-1", "X:2-3"),
        analyze(filter("mode: 'extract', format: 'solr', entries: 'a, b => X'"), "a b"));
  }

  @Test
  public void entriesPassThroughTheChainBeforeTheFilter() {
    create(
        definition(
            """
            {char_filter: {plus: {type: 'phrasemark', mappings: ['+ => plus']}},
             filter: {tags: {type: 'phrasemark', mode: 'extract', ignore_case: false,
                             entries: ['C++\\tCPP', 'C\\tC', 'Bill of Sale\\tDOC']}},
             analyzer: {main: {char_filter: ['plus'], tokenizer: 'standard',
                               filter: ['lowercase', 'stop', 'tags']}}}"""));
    assertEquals(
        List.of("CPP:0-3", "DOC:5-17"),
        tokens("/test/_analyze", "{field: 'body', text: 'c++, BILL OF SALE, bill sale'}"));
  }

  @Test
  public void gapsCanBeIgnored() {
    String tags = filter("mode: 'extract', gaps: 'ignore', entries: ['bill of sale\\tDOC']");
    assertEquals(List.of("DOC:0-9"), analyze("'stop', " + tags, "bill sale"));
  }

  @Test
  public void anEarlierFiltersTagsAreNoPartOfAnEntry() {
    String second = filter("mode: 'extract', entries: ['new york city\\tWORDS']");
    assertEquals(
        List.of("WORDS:11-24"),
        analyze(filter(PLACES) + ", " + second, "Big Apple, New York City"));
  }

  @Test
  public void oneAnalyzerServesIndexingAndSearching() {
    create(tagging(PLACES), "'He left New York City at noon'", "'a city in York'");
    assertEquals(List.of("1"), matches("{match: {body: 'big apple'}}"));
    assertEquals(List.of("1"), matches("{term: {body: 'NYC'}}"));
    assertEquals(List.of("1"), matches("{match_phrase: {body: 'left new york city at'}}"));
    assertEquals(List.of("1"), matches("{match_phrase: {body: 'york city'}}"));
    assertEquals(List.of(), matches("{match_phrase: {body: 'left new york at'}}"));
  }

  @Test
  public void aTagOnEveryPairOfWordsMultipliesNoClauses() {
    String text = IntStream.range(0, 50).mapToObj(i -> "w" + i).collect(joining(" "));
    String pairs =
        IntStream.range(0, 49).mapToObj(i -> "'w" + i + " w" + (i + 1) + "'").collect(joining(","));
    create(tagging("entries: [" + pairs + "]"), "'" + text + "'");
    for (String query :
        List.of(
            "{match: {body: '%s'}}",
            "{match: {body: {query: '%s', operator: 'and'}}}",
            "{match_phrase: {body: '%s'}}",
            "{match_phrase: {body: {query: '%s', slop: 2}}}",
            "{match_phrase_prefix: {body: '%s'}}",
            "{match_bool_prefix: {body: '%s'}}",
            "{multi_match: {query: '%s', fields: ['body'], type: 'cross_fields'}}",
            "{query_string: {query: '%s', default_field: 'body'}}",
            "{query_string: {query: '\"%s\"', default_field: 'body'}}",
            "{simple_query_string: {query: '%s', fields: ['body']}}",
            "{simple_query_string: {query: '\"%s\"', fields: ['body']}}")) {
      assertEquals(query, List.of("1"), matches(query.formatted(text)));
    }
  }

  private static String withSynonyms(String type, String rule, String options, String order) {
    return definition(
        """
        {filter: {synonyms: {type: '%s', synonyms: ['%s']}, tags: {type: 'phrasemark', %s}},
         analyzer: {main: {tokenizer: 'standard', filter: ['lowercase', %s]}}}"""
            .formatted(type, rule, options, order));
  }

  @Test
  public void standsAfterSynonymFilters() {
    assumeFalse(SYNONYMS, Server.ELASTICSEARCH);
    for (String type : List.of("synonym", "synonym_graph")) {
      for (String rule : List.of("big, large", "big, large => huge", "big, large, very great")) {
        create(withSynonyms(type, rule, PLACES, "'synonyms', 'tags'"), "'the large apple'");
        // The older filter cannot place a synonym of two words, and lays it over the next word.
        if (type.equals("synonym_graph") || !rule.contains("very")) {
          assertEquals(type + " " + rule, List.of("1"), matches("{term: {body: 'NYC'}}"));
        }
        deleteIndices();
      }
    }
  }

  @Test
  public void standsBeforeSynonymFilters() {
    assumeFalse(SYNONYMS, Server.ELASTICSEARCH);
    for (String type : List.of("synonym", "synonym_graph")) {
      String rule = "big apple, gotham";
      create(withSynonyms(type, rule, PLACES, "'tags', 'synonyms'"), "'in the Big Apple today'");
      assertEquals(type, List.of("1"), matches("{term: {body: 'NYC'}}"));
      assertEquals(type, List.of("1"), matches("{term: {body: 'gotham'}}"));
      deleteIndices();
    }
  }

  @Test
  public void synonymRulesAreRewrittenAsTheTextIs() {
    assumeFalse(SYNONYMS, Server.ELASTICSEARCH);
    String options = PLACES + ", entries: ['big apple\\tFRUIT'], mode: 'replace'";
    create(
        withSynonyms("synonym_graph", "big apple => gotham", options, "'tags', 'synonyms'"),
        "'New York City'");
    assertEquals(List.of("1"), matches("{term: {body: 'gotham'}}"));
  }

  @Test
  public void entriesAreStemmedAndSplitLikeTheText() {
    assumeFalse("Elasticsearch's test distribution lacks these filters", Server.ELASTICSEARCH);
    String request =
        """
        {char_filter: ['html_strip'], tokenizer: 'whitespace', text: '<p>wi fi cafés</p>',
         filter: ['word_delimiter_graph', 'lowercase', 'asciifolding', 'porter_stem', %s]}""";
    assertEquals(
        List.of("SPOT:3-14"),
        tokens(
            "/_analyze",
            request.formatted(filter("mode: 'extract', entries: 'Wi-Fi Cafe\\tSPOT'"))));
  }

  @Test
  public void withGraphQueriesATagStandsForItsWholePhrase() {
    String allWords = "{match: {body: {query: 'big apple', operator: 'and'}}}";
    String phrase = "{match_phrase: {body: 'big apple'}}";
    create(tagging(PLACES), "'New York City'");
    assertEquals(List.of(), matches(allWords));
    assertEquals(List.of(), matches(phrase));
    deleteIndices();
    create(
        tagging(PLACES + ", overlaps: 'leftmost_longest', graph_queries: true"), "'New York City'");
    assertEquals(List.of("1"), matches(allWords));
    assertEquals(List.of("1"), matches(phrase));
    assertEquals(List.of("1"), matches("{match_phrase: {body: 'new york city'}}"));
  }

  @Test
  public void phrasesMatchAcrossRemovedStopWords() {
    create(
        tagging("entries: ['bank of england']").replace("'lowercase'", "'lowercase', 'stop'"),
        "'near the Bank of England in London'");
    assertEquals(
        List.of("1"), matches("{match_phrase: {body: 'near the bank of england in london'}}"));
  }

  @Test
  public void worksInsideAMultiplexer() {
    assumeFalse("Elasticsearch's test distribution lacks this filter", Server.ELASTICSEARCH);
    create(
        definition(
            """
        {filter: {tags: {type: 'phrasemark', entries: ['salt\\tNACL'], mode: 'replace'},
                  both: {type: 'multiplexer', filters: ['tags']}},
         analyzer: {main: {tokenizer: 'standard', filter: ['both']}}}"""),
        "'sea salt'");
    assertEquals(
        List.of("sea:0-3", "salt:4-8", "NACL:4-8"),
        tokens("/test/_analyze", "{field: 'body', text: 'sea salt'}"));
  }
}
