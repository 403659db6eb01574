package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonElement;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.Test;

public class HighlighterIT extends NodeTestCase {
  private static final String PLACES = "dictionary: 'analysis/places.tsv'";
  private static final String PLAIN = definition("{analyzer: {main: {type: 'standard'}}}");
  private static final String ALL = "{match_all: {}}";

  private static String request(String query, String settings) {
    return "{query: %s, highlight: {type: 'phrasemark', fields: {body: {%s}}}}"
        .formatted(query, settings);
  }

  private static List<String> fragments(String query, String settings) {
    JsonElement hit = at(http.ok("POST", "/test/_search", request(query, settings)), "hits/hits/0");
    return hit.getAsJsonObject().has("highlight")
        ? list(hit, "highlight/body").stream().map(JsonElement::getAsString).toList()
        : List.of();
  }

  private static JsonElement data(String query, String options) {
    return json(fragments(query, "options: {output: 'hits'" + options + "}").get(0));
  }

  /** Returns each hit as one of its members, followed by its offsets. */
  private static List<String> hits(String query, String options, String member) {
    return list(data(query, options), "hits").stream()
        .map(hit -> at(hit, member).getAsString() + ":" + at(hit, "start") + "-" + at(hit, "end"))
        .toList();
  }

  @Test
  public void crossingAndNestedHitsCarryTheirClauseNames() {
    create(PLAIN, "'solar panel cleaning'");
    String query =
        """
        {bool: {should: [{match_phrase: {body: {query: 'solar panel', _name: 'a'}}},
                         {match_phrase: {body: {query: 'panel cleaning', _name: 'b', boost: 2}}},
                         {match: {body: {query: 'panel roof', _name: 'c'}}}],
                must_not: {match_phrase: {body: 'cleaning solar'}}}}""";
    assertEquals(List.of("a:0-11", "b:6-20", "c:6-11"), hits(query, "", "clause"));
    assertEquals(
        List.of("<em>solar panel cleaning</em>"), fragments(query, "options: {markup: 'merged'}"));
  }

  @Test
  public void theServersQueryTypesAreUnderstood() {
    create(PLAIN, "'a cast iron pan, an iron'");
    String pan = "{match: {body: 'pan'}}";
    Map<String, String> expected = new TreeMap<>();
    expected.put("{match_phrase: {body: 'cast iron pan'}}", "cast iron pan:2-15");
    expected.put("{match_phrase: {body: {query: 'cast pan', slop: 1}}}", "cast iron pan:2-15");
    expected.put("{match_phrase_prefix: {body: 'cast ir'}}", "cast iron:2-11");
    expected.put("{prefix: {body: 'ca'}}", "cast:2-6");
    expected.put("{wildcard: {body: {value: 'C*T', case_insensitive: true}}}", "cast:2-6");
    expected.put("{term: {body: {value: 'CAST', case_insensitive: true}}}", "cast:2-6");
    expected.put("{regexp: {body: 'c.st'}}", "cast:2-6");
    expected.put("{fuzzy: {body: 'cost'}}", "cast:2-6");
    expected.put("{terms: {body: ['pan', 'pot']}}", "pan:12-15");
    expected.put("{function_score: {query: " + pan + ", weight: 2}}", "pan:12-15");
    expected.put("{constant_score: {filter: " + pan + "}}", "pan:12-15");
    expected.put(
        "{boosting: {positive: " + pan + ", negative: {term: {body: 'x'}}, negative_boost: 0.5}}",
        "pan:12-15");
    expected.put("{bool: {must: " + pan + ", filter: {ids: {values: ['1']}}}}", "pan:12-15");
    expected.put(
        "{multi_match: {query: 'pan', fields: ['body', 'title'], type: 'cross_fields'}}",
        "pan:12-15");
    expected.put(
        "{more_like_this: {fields: ['body'], like: 'pan', min_term_freq: 1, min_doc_freq: 1}}",
        "pan:12-15");
    expected.put(
        "{intervals: {body: {match: {query: 'iron pan', ordered: true, max_gaps: 0}}}}",
        "iron pan:7-15");
    expected.put(
        "{span_near: {clauses: [{span_term: {body: 'an'}}, {span_term: {body: 'iron'}}], slop: 0}}",
        "an iron:17-24");
    http.ok("PUT", "/test/_mapping", "{properties: {title: {type: 'text', analyzer: 'main'}}}");
    Map<String, String> actual = new TreeMap<>();
    expected
        .keySet()
        .forEach(query -> actual.put(query, String.join(",", hits(query, "", "text"))));
    assertEquals(expected, actual);
  }

  @Test
  public void tagsAndWordsHaveTheirOwnSpans() {
    create(tagging(PLACES), "['nowhere', 'New York City']");
    assertEquals(List.of("NY:0-8", "new:0-3"), hits("{terms: {body: ['NY', 'new']}}", "", "label"));
    assertEquals(List.of("1:0-13"), hits("{term: {body: 'NYC'}}", "", "value"));
  }

  @Test
  public void tagsAndEncoder() {
    create(PLAIN, "'salt & <pepper>'");
    String query = "{match: {body: 'salt pepper'}}";
    assertEquals(List.of("<em>salt</em> & <<em>pepper</em>>"), fragments(query, ""));
    assertEquals(
        List.of("[salt] & <(pepper)>"),
        fragments(query, "pre_tags: ['[', '('], post_tags: [']', ')']"));
    String html =
        "{query: %s, highlight: {type: 'phrasemark', encoder: 'html', fields: {'b*': {}}}}";
    assertEquals(
        "<em>salt</em> &amp; &lt;<em>pepper</em>&gt;",
        at(http.ok("POST", "/test/_search", html.formatted(query)), "hits/hits/0/highlight/body/0")
            .getAsString());
    assertEquals(
        List.of(
            "<mark data-hit=\"0\" data-label=\"A&amp;B\" data-type=\"PHRASE\">salt</mark> &amp; &lt;pepper&gt;"),
        fragments(ALL, "options: {markup: 'labelled', patterns: ['salt\\tA&B']}"));
  }

  @Test
  public void fragmentOptions() {
    create(PLAIN, "'Salt is cheap here. Nothing else matters much. Salt and pepper, salt.'");
    String query = "{match: {body: 'salt pepper'}}";
    String first = "<em>Salt</em> is cheap here.";
    String best = "<em>Salt</em> and <em>pepper</em>, <em>salt</em>.";
    assertEquals(List.of(first, best), fragments(query, "fragment_size: 24"));
    assertEquals(List.of(best, first), fragments(query, "fragment_size: 24, order: 'score'"));
    assertEquals(List.of(best), fragments(query, "fragment_size: 24, number_of_fragments: 1"));
    assertEquals(
        List.of(first + " Nothing else matters much. " + best),
        fragments(query, "number_of_fragments: 0"));
    assertEquals(List.of(), fragments(ALL, ""));
    assertEquals(List.of("Salt is cheap here."), fragments(ALL, "no_match_size: 19"));
  }

  @Test
  public void fieldMatchAndHighlightQuery() {
    create(
        """
        {mappings: {properties: {body: {type: 'text', store: true, fields: {
           raw: {type: 'keyword'}, copy: {type: 'text'}}}}}}""",
        "'salt and pepper'");
    String other = "{match: {'body.copy': 'salt'}}";
    List<String> salt = List.of("<em>salt</em> and pepper");
    assertEquals(List.of(), fragments(other, ""));
    assertEquals(salt, fragments(other, "require_field_match: false"));
    assertEquals(
        List.of("<em>salt and pepper</em>"),
        fragments("{term: {'body.raw': 'salt and pepper'}}", "matched_fields: ['body.raw']"));
    String named = "highlight_query: {term: {body: {value: 'pepper', _name: 'spice'}}}";
    assertEquals(
        "spice",
        at(json(fragments(other, named + ", options: {output: 'hits'}").get(0)), "hits/0/clause")
            .getAsString());
  }

  @Test
  public void queriesOnTheServersHiddenSubfieldsAreMarked() {
    create(
        "{mappings: {properties: {body: {type: 'text', index_phrases: true, index_prefixes: {}}}}}",
        "'a cast iron pan'");
    assertEquals(
        List.of("a <em>cast iron pan</em>"),
        fragments("{match_phrase: {body: 'cast iron pan'}}", ""));
    assertEquals(List.of("a <em>cast</em> iron pan"), fragments("{prefix: {body: 'cas'}}", ""));
  }

  private static final List<String> OFFSETS =
      List.of(
          "index_options: 'positions'",
          "index_options: 'offsets'",
          "term_vector: 'with_positions_offsets'");

  /** Checks what queries mark, in a field with each source of offsets. */
  private void assertMarks(
      String mapping, String body, String settings, String... queriesAndMarks) {
    for (String offsets : OFFSETS) {
      create(
          """
          {settings: {analysis: {analyzer: {stopping: {type: 'standard', stopwords: ['the']}}}},
           mappings: {properties: {body: {%s, %s}}}}"""
              .formatted(mapping, offsets),
          body);
      for (int i = 0; i < queriesAndMarks.length; i += 2) {
        String query = queriesAndMarks[i];
        assertEquals(
            offsets + " " + query,
            queriesAndMarks[i + 1],
            String.join(" | ", fragments(query, settings)));
      }
      deleteIndices();
    }
  }

  @Test
  public void prefixesInPhrasesAndIntervals() {
    assertMarks(
        "type: 'text', index_prefixes: {}",
        "'quick brown fox'",
        "",
        "{match_phrase_prefix: {body: 'quick bro'}}",
        "<em>quick brown</em> fox",
        "{intervals: {body: {all_of: {ordered: true, intervals: [{match: {query: 'quick'}}, {prefix: {prefix: 'bro'}}]}}}}",
        "<em>quick brown</em> fox",
        "{intervals: {body: {prefix: {prefix: 'b'}}}}",
        "quick <em>brown</em> fox");
  }

  @Test
  public void searchAsYouType() {
    assumeTrue(HighlightParityIT.hasType("search_as_you_type"));
    String prefix =
        "{multi_match: {query: '%s', type: 'bool_prefix', fields: ['body', 'body._2gram', 'body._3gram']}}";
    assertMarks(
        "type: 'search_as_you_type'",
        "'quick brown fox jumps far'",
        "",
        prefix.formatted("qui"),
        "<em>quick</em> brown fox jumps far",
        "{match_phrase: {body: 'quick brown'}}",
        "<em>quick brown</em> fox jumps far",
        "{match_phrase_prefix: {body: 'quick b'}}",
        "<em>quick brown</em> fox jumps far",
        "{match_phrase_prefix: {body: 'quick brown fox ju'}}",
        "<em>quick brown fox jumps</em> far");
  }

  @Test
  public void maskedSpans() {
    assertMarks(
        "type: 'text', fields: {copy: {type: 'text'}}",
        "'quick brown fox'",
        "matched_fields: ['body.copy']",
        """
        {span_near: {slop: 0, clauses: [{span_term: {body: 'quick'}},
           {%s: {field: 'body', query: {span_term: {'body.copy': 'brown'}}}}]}}"""
            .formatted(Server.ELASTICSEARCH ? "span_field_masking" : "field_masking_span"),
        "<em>quick brown</em> fox");
  }

  @Test
  public void matchesAcrossValuesAndStopWords() {
    assertMarks(
        "type: 'text', analyzer: 'stopping'",
        "['open sea', 'salt mine', 'dog fox dog']",
        "",
        "{intervals: {body: {match: {query: 'sea salt'}}}}",
        "open <em>sea</em> | <em>salt</em> mine",
        "{match_phrase: {body: {query: 'sea salt', slop: 100}}}",
        "open <em>sea</em> | <em>salt</em> mine",
        "{intervals: {body: {match: {query: 'the fox dog', ordered: true}}}}",
        "dog <em>fox dog</em>");
  }

  @Test
  public void noTagStandsTwiceAroundAWord() {
    assertMarks(
        "type: 'text'",
        "'a pan'",
        "",
        "{bool: {should: [{match: {body: {query: 'pan', _name: 'a'}}}, {term: {body: {value: 'pan', _name: 'b'}}}, {prefix: {body: 'pa'}}]}}",
        "a <em>pan</em>");
  }

  @Test
  public void aNameBelongsToAPlaceInTheQuery() {
    create(PLAIN, "'solar panel'");
    String query =
        """
        {bool: {should: [{match: {body: {query: 'solar panel', _name: 'b'}}},
                         {bool: {must_not: {match: {body: {query: 'solar', _name: 'a'}}}}}]}},
        post_filter: {term: {body: {value: 'panel', _name: 'c'}}}""";
    assertEquals(List.of("b:0-5", "b:6-11"), hits(query, "", "clause"));
  }

  @Test
  public void onlyAFieldThatMustBeAnalysedHasALengthLimit() {
    String filler = "filler ".repeat(30);
    create(
        """
        {settings: {'index.highlight.max_analyzed_offset': 100}, mappings: {properties: {
           title: {type: 'text'}, body: {type: 'text'},
           postings: {type: 'text', index_options: 'offsets'},
           vectors: {type: 'text', term_vector: 'with_positions_offsets'}}}}""",
        "'%1$s', title: 'fox', postings: '%1$s fox', vectors: '%1$s fox'".formatted(filler));
    String search =
        """
        {query: {query_string: {query: 'title:fox postings:fox vectors:f?x'}},
         highlight: {type: 'phrasemark', fragment_size: 12, fields: {'*': {}}}}""";
    assertEquals(
        json(
            "{title: ['<em>fox</em>'], postings: ['filler  <em>fox</em>'], vectors: ['filler  <em>fox</em>']}"),
        at(http.ok("POST", "/test/_search", search), "hits/hits/0/highlight"));
  }

  @Test
  public void offsetsShowTheTagsThatWereIndexed() {
    create(
        tagging("entries: ['new york\\tNY\\tSTATE', 'city hall\\tHALL\\tBUILDING']")
            .replace("type: 'text'", "type: 'text', index_options: 'offsets'"),
        "['nowhere', 'New York City Hall']");
    String query = "{terms: {body: ['NY', 'HALL']}}";
    assertEquals(List.of("STATE:0-8", "BUILDING:9-18"), hits(query, "", "type"));
    http.ok("POST", "/test/_close", "");
    http.ok("PUT", "/test/_settings", "{'analysis.filter.tags.entries': ['york\\tNY']}");
    http.ok("POST", "/test/_open", "");
    assertEquals(List.of("NY:0-8", "HALL:9-18"), hits(query, "", "label"));
  }

  @Test
  public void offsetsThatBelongToOtherValuesAreNotUsed() {
    create(
        """
        {mappings: {properties: {
           body: {type: 'text', index_options: 'offsets'}, a: {type: 'text', copy_to: 'body'},
           z: {type: 'text', copy_to: 'body'},
           notes: {type: 'nested', properties: {line: {type: 'text', index_options: 'offsets'}}}}}}""",
        "'one fox', z: 'fox two', a: 'a fox b', notes: [{line: 'no'}, {line: 'the fox'}]");
    assertEquals(
        List.of("fox", "fox", "fox"),
        list(data("{match: {body: 'fox'}}", ""), "hits").stream()
            .map(hit -> at(hit, "text").getAsString())
            .toList());
    String nested =
        """
        {query: {nested: {path: 'notes', query: {match: {'notes.line': 'fox'}}, inner_hits: {highlight: %1$s}}},
         highlight: %1$s}"""
            .formatted("{type: 'phrasemark', fields: {'notes.line': {}}}");
    JsonElement hit = at(http.ok("POST", "/test/_search", nested), "hits/hits/0");
    assertEquals(json("['the <em>fox</em>']"), at(hit, "highlight/notes.line"));
    assertEquals(
        json("['the <em>fox</em>']"), at(hit, "inner_hits/notes/hits/hits/0/highlight/notes.line"));
  }

  @Test
  public void patternsTakeTheMatchingOptions() {
    create(PLAIN, "'Who saw the WHO at a Café in New York, or York?'");
    String patterns = ", patterns: ['WHO', 'cafe', 'york']";
    assertEquals(
        List.of("WHO:12-15", "cafe:21-25", "york:42-46"),
        hits(
            ALL,
            patterns
                + ", case: 'smart', fold: ['accents', 'forms'], exclude_entries: ['new york', 'x']",
            "label"));
    http.refused(
        "POST",
        "/test/_search",
        request(ALL, "options: {exclude: 'analysis/places.tsv'" + patterns + "}"),
        "may not name a file",
        "exclude_entries");
    http.refused(
        "POST",
        "/test/_search",
        request(ALL, "options: {fold: 'all'}"),
        "fold applies to patterns");
  }

  @Test
  public void aStoredDictionaryIsMarkedAsItIsNow() {
    create(PLAIN, "'A Café in New York'");
    String stored = ", stored_dictionary: 'marked', fold: 'accents'";
    String path = "/_phrasemark/dictionaries/marked";
    http.refused(
        "POST", "/test/_search", request(ALL, "options: {output: 'hits'" + stored + "}"), "marked");
    http.ok("PUT", path, "{entries: ['cafe\\tFOOD']}");
    assertEquals(List.of("FOOD:2-6"), hits(ALL, stored, "label"));
    http.ok("POST", path, "{add: ['new york\\tNY']}");
    assertEquals(List.of("FOOD:2-6", "NY:10-18"), hits(ALL, stored, "label"));
    http.ok("DELETE", path, "");
  }

  @Test
  public void aFiltersDictionaryIsMatchedAsTheFilterMatchesIt() {
    create(
        definition(
            """
            {filter: {tags: {type: 'phrasemark', match: 'words', case: 'smart', entries: ['C++', 'WHO']}},
             char_filter: {names: {type: 'phrasemark', mappings: ['W.H.O => WHO']}},
             analyzer: {main: {type: 'standard'},
                        a: {char_filter: ['names', 'phrasemark_text'], tokenizer: 'standard', filter: ['lowercase', 'tags']}}}"""),
        "'C, C++, who, W.H.O'");
    assertEquals(List.of("C++:3-6", "WHO:13-18"), hits(ALL, ", dictionary: 'tags'", "label"));
  }

  @Test
  public void innerHitsOfNestedDocuments() {
    create(
        "{mappings: {properties: {body: {type: 'nested', properties: {line: {type: 'text'}}}}}}",
        "[{line: 'salt'}, {line: 'black pepper'}]");
    String search =
        """
        {query: {nested: {path: 'body', query: {match_phrase: {'body.line': 'black pepper'}},
           inner_hits: {highlight: {type: 'phrasemark', fields: {'body.line': {}}}}}}}""";
    assertEquals(
        json("['<em>black pepper</em>']"),
        at(
            http.ok("POST", "/test/_search", search),
            "hits/hits/0/inner_hits/body/hits/hits/0/highlight/body.line"));
  }

  @Test
  public void patternsMatchWordsSubstringsOrTokens() {
    create(PLAIN, "'Ice-cream and ice cream'");
    String patterns = ", patterns: ['ice cream\\tSWEET', 'ream']";
    assertEquals(List.of("SWEET:14-23"), hits(ALL, patterns, "label"));
    assertEquals(
        List.of("SWEET:0-9", "SWEET:14-23"), hits(ALL, patterns + ", match: 'tokens'", "label"));
    assertEquals(
        List.of("ream:5-9", "SWEET:14-23"),
        hits(ALL, patterns + ", match: 'substring', overlaps: 'outermost'", "label"));
  }

  @Test
  public void dictionariesThatTheFieldWasNotIndexedWith() {
    create(
        definition(
            """
            {filter: {tags: {type: 'phrasemark', %1$s}},
             char_filter: {names: {type: 'phrasemark', %1$s}},
             analyzer: {main: {type: 'standard'},
                        a: {tokenizer: 'standard', filter: ['tags']},
                        b: {tokenizer: 'standard', char_filter: ['names']}}}"""
                .formatted(PLACES)),
        "'New York City-Hall'");
    assertEquals(
        List.of("NYC:0-13", "NY:0-8", "CITY_HALL:9-18"),
        hits(ALL, ", dictionary: 'tags'", "label"));
    assertEquals(List.of("NYC:0-13", "NY:0-8"), hits(ALL, ", dictionary: 'names'", "label"));
    assertEquals(
        List.of("NYC:0-13"),
        hits(ALL, ", dictionary: 'tags', overlaps: 'leftmost_longest'", "label"));
    String file = request(ALL, "options: {dictionary: 'analysis/places.tsv'}");
    http.refused("POST", "/test/_search", file, "[names, tags]");
  }

  @Test
  public void badOptionsAreRefused() {
    create(PLAIN, "'salt'");
    http.refused("POST", "/test/_search", request(ALL, "options: {colour: 'red'}"), "max_hits");
    String many =
        IntStream.rangeClosed(0, 10_000).mapToObj(i -> "'w" + i + "'").collect(joining(","));
    http.refused(
        "POST", "/test/_search", request(ALL, "options: {patterns: [" + many + "]}"), "10,000");
  }

  @Test
  public void noCutIsSilent() {
    create(PLAIN, "'salt " + "filler ".repeat(20) + "salt'");
    String query = "{match: {body: 'salt'}}";
    assertFalse(at(data(query, ""), "truncated").getAsBoolean());
    assertTrue(at(data(query, ", max_hits: 1"), "truncated").getAsBoolean());
    HttpResponse<String> capped =
        http.send("POST", "/test/_search", request(query, "options: {max_hits: 1}"));
    assertTrue(
        capped.headers().toString(),
        capped.headers().firstValue("Warning").orElse("").contains("max_hits"));

    http.ok("PUT", "/test/_settings", "{'index.highlight.max_analyzed_offset': 100}");
    String limit = Server.ELASTICSEARCH ? "max_analyzed_offset" : "max_analyzer_offset";
    http.refused("POST", "/test/_search", request(query, ""), "index.highlight", "[" + limit + "]");
    JsonElement cut = json(fragments(query, limit + ": 50, options: {output: 'hits'}").get(0));
    assertEquals(1, list(cut, "hits").size());
    assertTrue(at(cut, "truncated").getAsBoolean());
  }

  @Test
  public void aScoreFunctionHidesNeitherNamesNorAnIntervalsLimit() {
    create(PLAIN, "'iron pan, iron or steel pan'");
    String query =
        """
        {function_score: {weight: 2, query: {intervals: {body: {
           match: {query: 'iron pan', ordered: true, max_gaps: 0}, _name: 'close'}}}}}""";
    assertEquals(List.of("close:0-8"), hits(query, "", "clause"));
  }

  @Test
  public void aHitAtTheEndOfTwoMillionCharactersIsFound() {
    create(PLAIN, "'" + "some filler ".repeat(170_000) + "salt'");
    http.ok("PUT", "/test/_settings", "{'index.highlight.max_analyzed_offset': 3000000}");
    assertEquals(List.of("salt:2040000-2040004"), hits("{match: {body: 'salt'}}", "", "text"));
  }
}
