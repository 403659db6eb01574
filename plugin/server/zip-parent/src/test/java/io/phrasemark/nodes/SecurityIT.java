package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import org.junit.Test;

/** The server's security layer governs the routes, with reading and writing apart. */
public class SecurityIT {
  @Test
  public void aRoleMayWriteDictionariesWithoutReadingThem() throws Exception {
    assumeTrue(
        "only this test distribution has a security layer",
        Server.ELASTICSEARCH && !Server.EMBEDDED);
    String role =
        "{cluster: [monitor, 'cluster:admin/phrasemark/dictionaries/write'], indices: [{names: [test], privileges: [all]}]}";
    try (Node node = Node.secured(role)) {
      Http http = node.http();
      String places = "/_phrasemark/dictionaries/places";
      http.ok("PUT", places, "{entries: ['salt']}");
      http.ok("PUT", "/test", NodeTestCase.tagging("stored_dictionary: 'places'"));
      assertTrue(at(http.ok("POST", places, "{add: ['pepper']}"), "acknowledged").getAsBoolean());
      assertTrue(http.ok("GET", "/_phrasemark/stats", "").toString().contains("index [test]"));
      String tag = "{stored_dictionary: 'places', text: 'salt'%s}";
      http.ok("POST", "/_phrasemark/tag", tag.formatted(", index: 'test'"));
      assertEquals(
          403,
          http.send("POST", "/_phrasemark/tag", tag.formatted(", index: 'other'")).statusCode());
      assertEquals(403, http.send("POST", "/_phrasemark/tag", tag.formatted("")).statusCode());
      assertEquals(403, http.send("GET", places, "").statusCode());
      assertEquals(403, http.send("POST", "/_phrasemark/reload", "").statusCode());
    }
  }
}
