package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.Test;

/**
 * Sends each of our objects to another node, and reads the stored dictionaries back from disk, with
 * as few starts as that takes. The short suite runs it in place of {@link TwoNodesIT} and {@link
 * StoredClusterIT}. Its name keeps it out of the full suite.
 */
public class ShortClusterCheck extends NodeTestCase {
  private static final String PLACES = "/_phrasemark/dictionaries/carried";
  private static final String SEARCH =
      """
      {query: {phrasemark: {multi_match: {query: 'in gotham', fields: ['body'], type: 'phrase'}}},
       highlight: {type: 'phrasemark', fields: {body: {}}}}""";

  @Test
  public void dictionariesAndSearchesCrossToAPeerAndOutliveARestart() throws Exception {
    http.ok("PUT", PLACES, "{entries: ['Gotham\\tNYC']}");
    http.ok("PUT", "/test", tagging("stored_dictionary: 'carried'"));
    try (Node peer = node.startPeer("peer")) {
      http.ok("PUT", "/test/_settings", "{number_of_replicas: 1}");
      http.ok("GET", "/_cluster/health?wait_for_status=green&timeout=3m", "");
      // The peer got the whole dictionary when it joined, and now gets a difference.
      JsonObject change = peer.http().ok("POST", PLACES, "{add: ['Edo\\tTOKYO']}");
      assertTrue(change.toString(), at(change, "acknowledged").getAsBoolean());
      peer.http().ok("PUT", "/test/_doc/1?refresh", "{body: 'Rain in Gotham and Edo'}");

      assertTagged("?preference=_only_nodes:peer");
      JsonObject found = http.ok("POST", "/test/_search?preference=_only_nodes:peer", SEARCH);
      assertEquals(
          "Rain <em>in Gotham</em> and Edo",
          at(found, "hits/hits/0/highlight/body/0").getAsString());
      assertEquals(2, http.ok("GET", "/_phrasemark/stats", "").getAsJsonObject("nodes").size());
      assertEquals(2, http.ok("POST", "/_phrasemark/reload", "").getAsJsonObject("nodes").size());
      peer.http().ok("GET", PLACES + "/retag?index=test&field=body&since=1", "");
      assertEquals(http.ok("GET", PLACES, ""), peer.http().ok("GET", PLACES, ""));
    }

    JsonObject before = http.ok("GET", PLACES, "");
    node.close();
    node.launch();
    http = node.awaitCluster().http();
    // The first answer can come before the node has read its indices from disk.
    http.ok("GET", "/_cluster/health/test?wait_for_status=yellow&timeout=3m", "");
    assertEquals(before, http.ok("GET", PLACES, ""));
    assertTagged("");
    deleteIndices();
    http.ok("DELETE", PLACES, "");
  }

  private static void assertTagged(String parameters) {
    for (String label : List.of("NYC", "TOKYO")) {
      String search = "{query: {term: {body: '" + label + "'}}}";
      assertEquals(List.of("1"), ids(http.ok("POST", "/test/_search" + parameters, search)));
    }
  }
}
