package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Before;
import org.junit.Test;

/** Follows the server's guide, sending the files in examples/ as they are. */
public class ExamplesIT extends NodeTestCase {
  @Before
  public void indexTheExample() throws IOException {
    http.ok("PUT", "/news", example("filters/index.json"));
    http.ok("PUT", "/_ingest/pipeline/places", example("filters/pipeline.json"));
    http.ok("POST", "/news/_bulk?pipeline=places&refresh", example("documents.ndjson"));
  }

  @Test
  public void searchFindsEitherNameHighlightsItAndAggregates() throws IOException {
    JsonObject answer = http.ok("POST", "/news/_search", example("filters/search.json"));
    assertEquals(
        Map.of(
            "1", "The mayor spoke at <em>New York City</em> Hall.",
            "2", "Ferries cross the Hudson River to the <em><em>Big</em> <em>Apple</em></em>.",
            "3", "An <em>apple</em> farm in upstate New York had a <em>big</em> year."),
        firstFragments(answer));
    assertEquals(
        json(
            """
            [{key: 'NY', doc_count: 2}, {key: 'NYC', doc_count: 2},
             {key: 'CITY_HALL', doc_count: 1}, {key: 'HUDSON', doc_count: 1}]"""),
        at(answer, "aggregations/places/buckets"));
  }

  @Test
  public void hitsComeAsData() throws IOException {
    JsonObject answer = http.ok("POST", "/news/_search", example("filters/hits.json"));
    assertEquals(
        json(
            """
            {truncated: false, hits: [
              {value: 0, start: 19, end: 32, text: 'New York City', label: '#NYC', type: 'CITY',
               clause: 'landmarks'},
              {value: 0, start: 28, end: 37, text: 'City Hall', label: '#CITY_HALL',
               type: 'BUILDING', clause: 'landmarks'}]}"""),
        json(firstFragments(answer).get("1")));
  }

  @Test
  public void patternsMayCross() throws IOException {
    assertEquals(
        Map.of("1", "<em>The <em>mayor</em></em><em> spoke</em> at New York City Hall."),
        firstFragments(http.ok("POST", "/news/_search", example("patterns.json"))));
  }

  @Test
  public void allWordsAndQuotedSearches() {
    String allWords = "{query: {match: {body: {query: 'big apple mayor', operator: 'and'}}}}";
    assertEquals(List.of("1"), ids(http.ok("POST", "/news/_search", allWords)));
    String quoted = "{query: {match_phrase: {body: 'at new york city hall'}}}";
    assertEquals(List.of("1"), ids(http.ok("POST", "/news/_search", quoted)));
  }

  @Test
  public void aPhraseFindsAnotherName() throws IOException {
    assertEquals(
        Map.of("1", "The mayor spoke <em>at New York City</em> Hall."),
        firstFragments(http.ok("POST", "/news/_search", example("filters/phrase.json"))));
  }

  @Test
  public void theFieldTypeNeedsNoAnalyzerAndNoPipeline() throws IOException {
    deleteIndices();
    http.ok("PUT", "/news", example("index.json"));
    http.ok("POST", "/news/_bulk?refresh", example("documents.ndjson"));
    JsonObject answer = http.ok("POST", "/news/_search", example("search.json"));
    assertEquals(
        "The mayor spoke at <em>New York City</em> Hall.", firstFragments(answer).get("1"));
    assertEquals(
        json("{key: 'New York City', doc_count: 2}"), at(answer, "aggregations/places/buckets/0"));
    assertEquals(List.of("1"), ids(http.ok("POST", "/news/_search", example("phrase.json"))));
    String hits = firstFragments(http.ok("POST", "/news/_search", example("hits.json"))).get("1");
    assertEquals("City Hall", at(json(hits), "hits/0/text").getAsString());
    assertEquals(
        "NYC",
        at(http.ok("POST", "/_phrasemark/tag", example("tag.json")), "hits/0/label").getAsString());
  }

  @Test
  public void analysisRequests() throws IOException {
    assertEquals(
        List.of("tcpip:0-6", "in:7-9", "cplusplus:10-13"),
        tokens("/_analyze", example("char-filter.json")));
    assertEquals(
        List.of("NYC:0-9", "apple:4-9", "big:0-3"),
        tokens("/_analyze", example("check.json")).stream().sorted().toList());
  }

  private static Map<String, String> firstFragments(JsonObject answer) {
    Map<String, String> fragments = new TreeMap<>();
    for (JsonElement hit : list(answer, "hits/hits")) {
      fragments.put(at(hit, "_id").getAsString(), at(hit, "highlight/body/0").getAsString());
    }
    return fragments;
  }
}
