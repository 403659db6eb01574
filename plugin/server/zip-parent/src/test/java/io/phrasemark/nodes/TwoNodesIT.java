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
import org.junit.Test;

public class TwoNodesIT extends NodeTestCase {
  private static final List<String> SEARCHES =
      List.of("filters/search.json", "filters/hits.json", "patterns.json", "filters/phrase.json");

  /** Returns each search's highlights by document, and its aggregations. */
  private static Map<String, JsonElement> results(Http via, String parameters) throws IOException {
    Map<String, JsonElement> results = new TreeMap<>();
    for (String search : SEARCHES) {
      JsonObject answer = via.ok("POST", "/news/_search" + parameters, example(search));
      results.put(search, answer.get("aggregations"));
      for (JsonElement hit : list(answer, "hits/hits")) {
        results.put(search + at(hit, "_id"), at(hit, "highlight"));
      }
    }
    return results;
  }

  private static void index(Http via, int shards, int replicas) throws IOException {
    JsonElement definition = json(example("filters/index.json"));
    JsonObject settings = at(definition, "settings").getAsJsonObject();
    settings.addProperty("number_of_shards", shards);
    settings.addProperty("number_of_replicas", replicas);
    via.ok("PUT", "/news", definition.toString());
    via.ok("GET", "/_cluster/health?wait_for_status=green&timeout=3m", "");
    via.ok("PUT", "/_ingest/pipeline/places", example("filters/pipeline.json"));
    via.ok("POST", "/news/_bulk?pipeline=places&refresh", example("documents.ndjson"));
  }

  @Test
  public void twoNodesAnswerAsOneDoesAlsoAfterOneStops() throws Exception {
    index(http, 1, 0);
    Map<String, JsonElement> alone = results(http, "");
    assertEquals("four searches, seven documents", 11, alone.size());
    deleteIndices();

    try (Node second = node.startPeer("second")) {
      http.ok("GET", "/_cluster/health?wait_for_nodes=2&timeout=3m", "");
      index(second.http(), 2, 1);
      assertEquals(alone, results(http, "?preference=_only_nodes:second"));
      assertEquals(alone, results(second.http(), "?preference=_only_nodes:first"));
      FieldIT.replicasHaveFacetsAndAnyNodeTags(http, second.http());
    }
    http.ok("GET", "/_cluster/health?wait_for_nodes=1&wait_for_status=yellow&timeout=3m", "");
    assertEquals(alone, results(http, ""));
  }
}
