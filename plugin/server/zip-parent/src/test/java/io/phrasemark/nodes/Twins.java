package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.NodeTestCase.http;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The indices {@code tagged} and {@code plain}, which hold the same documents. */
final class Twins {
  private Twins() {}

  /** Creates both, and adds the documents with the ids 0, 1 and so on. */
  static void create(String tagged, String plain, List<String> documents) {
    StringBuilder bulk = new StringBuilder();
    for (int i = 0; i < documents.size(); i++) {
      bulk.append(Http.json("{index: {_id: '" + i + "'}}")).append('\n');
      bulk.append(Http.json(documents.get(i))).append('\n');
    }
    http.ok("PUT", "/tagged", tagged);
    http.ok("PUT", "/plain", plain);
    http.ok("POST", "/tagged/_bulk?refresh", bulk.toString());
    http.ok("POST", "/plain/_bulk?refresh", bulk.toString());
  }

  /**
   * Checks that a query finds in the tagged index all that its counterpart finds in the plain one.
   *
   * @return how many documents it had to find
   */
  static int assertNoneLost(String onTagged, String onPlain) {
    Set<String> expected = found("plain", onPlain);
    Set<String> lost = new TreeSet<>(expected);
    lost.removeAll(found("tagged", onTagged));
    assertEquals("lost by " + onTagged, Set.of(), lost);
    return expected.size();
  }

  static Set<String> found(String index, String query) {
    String request = "{size: 1000, _source: false, query: " + query + "}";
    Set<String> ids = new TreeSet<>();
    for (JsonElement hit :
        NodeTestCase.list(http.ok("POST", "/" + index + "/_search", request), "hits/hits")) {
      ids.add(at(hit, "_id").getAsString());
    }
    return ids;
  }
}
