package io.phrasemark.nodes;

import static io.phrasemark.nodes.NodeTestCase.ids;
import static io.phrasemark.nodes.NodeTestCase.tagging;
import static org.junit.Assert.assertEquals;

import org.junit.Test;

/** Has a node of its own, since the shared one lets go of other tests' automata at any time. */
public class SharingIT {
  private static final String AUTOMATON = "io.phrasemark.automaton.Automaton";

  @Test
  public void fiftyIndicesHoldOneAutomatonUntilTheLastIsDeleted() throws Exception {
    try (Node node = Node.first("sharing")) {
      Http http = node.http();
      node.write("analysis/shared.tsv", "one automaton\tONE\nfor all\tALL\n");
      for (int i = 0; i < 50; i++) {
        http.ok("PUT", "/index" + i, tagging("dictionary: 'analysis/shared.tsv'"));
        http.ok("PUT", "/index" + i + "/_doc/1", "{body: 'one automaton for all'}");
      }
      http.ok("POST", "/_refresh", "");
      String search = "{size: 100, query: {match: {body: 'for all'}}}";
      assertEquals(50, ids(http.ok("POST", "/_search", search)).size());
      assertEquals(1, node.liveInstances(AUTOMATON));

      http.ok("DELETE", "/index*", "");
      // The node closes a deleted index after it has answered.
      for (int tries = 0; node.liveInstances(AUTOMATON) > 0 && tries < 30; tries++) {
        Thread.sleep(500);
      }
      assertEquals(0, node.liveInstances(AUTOMATON));
    }
  }
}
