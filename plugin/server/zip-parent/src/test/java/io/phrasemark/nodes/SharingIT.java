package io.phrasemark.nodes;

import static org.junit.Assert.assertEquals;

import org.junit.Test;

public class SharingIT extends NodeTestCase {
  private static final String AUTOMATON = "io.phrasemark.automaton.Automaton";

  @Test
  public void fiftyIndicesHoldOneAutomatonUntilTheLastIsDeleted() throws Exception {
    node.write("analysis/shared.tsv", "one automaton\tONE\nfor all\tALL\n");
    int before = settledCount();
    for (int i = 0; i < 50; i++) {
      http.ok("PUT", "/index" + i, tagging("dictionary: 'analysis/shared.tsv'"));
      http.ok("PUT", "/index" + i + "/_doc/1", "{body: 'one automaton for all'}");
    }
    http.ok("POST", "/_refresh", "");
    assertEquals(
        50,
        ids(http.ok("POST", "/_search", "{size: 100, query: {match: {body: 'for all'}}}")).size());
    assertEquals(before + 1, node.liveInstances(AUTOMATON));

    deleteIndices();
    int after = settledCount();
    for (int tries = 0; after > before && tries < 10; tries++) {
      after = settledCount();
    }
    assertEquals(before, after);
  }

  /** The node closes a deleted index after it has answered, those of earlier tests too. */
  private static int settledCount() throws Exception {
    int previous;
    int count = node.liveInstances(AUTOMATON);
    do {
      previous = count;
      Thread.sleep(500);
      count = node.liveInstances(AUTOMATON);
    } while (count < previous);
    return count;
  }
}
