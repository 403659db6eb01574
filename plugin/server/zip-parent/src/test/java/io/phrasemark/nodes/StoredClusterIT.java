package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.FixMethodOrder;
import org.junit.Test;
import org.junit.runners.MethodSorters;

/**
 * Stored dictionaries in a cluster of its own, whose nodes are killed. Starting a node is slow, so
 * each test goes on from where the one before it ended.
 */
@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class StoredClusterIT {
  private static final String PLACES = "/_phrasemark/dictionaries/places";
  private static final String INDEX =
      NodeTestCase.tagging("stored_dictionary: 'places'")
          .replace("replicas: 0", "replicas: 1, number_of_shards: 2")
          .replace("type: 'text'", "type: 'text', fielddata: true");

  private static final Map<String, Node> NODES = new LinkedHashMap<>();

  @BeforeClass
  public static void startTwoNodes() throws Exception {
    NODES.put("a", Node.first("a"));
    NODES.put("b", NODES.get("a").startEligiblePeer("b"));
    awaitGreen("a", 2);
  }

  @AfterClass
  public static void stopNodes() {
    NODES.values().forEach(Node::close);
  }

  private static Http via(String node) {
    return NODES.get(node).http();
  }

  private static void awaitGreen(String node, int nodes) {
    via(node)
        .ok(
            "GET",
            "/_cluster/health?wait_for_status=green&wait_for_no_relocating_shards=true&timeout=3m&wait_for_nodes="
                + nodes,
            "");
  }

  /** Returns the indexed terms of each document, from the copies that a preference picks. */
  private static Map<String, JsonElement> terms(String node, String index, String preference) {
    via(node).ok("POST", "/" + index + "/_refresh", "");
    Map<String, JsonElement> terms = new TreeMap<>();
    JsonObject answer =
        via(node)
            .ok(
                "POST",
                "/" + index + "/_search?preference=" + preference,
                "{size: 10000, _source: false, docvalue_fields: ['body']}");
    NodeTestCase.list(answer, "hits/hits")
        .forEach(
            hit -> terms.put(at(hit, "_id").getAsString(), hit.getAsJsonObject().get("fields")));
    return terms;
  }

  private static void assertTaggedOn(List<String> nodes, String id, String label) {
    for (String node : nodes) {
      assertTrue(
          node + " has " + label,
          terms(node, "news", "_only_nodes:" + node).get(id).toString().contains(label));
    }
  }

  private static void bulk(String index, List<String> texts, Collection<Integer> ids) {
    StringBuilder body = new StringBuilder();
    ids.forEach(
        id ->
            body.append(
                "{\"index\":{\"_id\":\""
                    + id
                    + "\"}}\n"
                    + new Gson().toJson(Map.of("body", texts.get(id)))
                    + "\n"));
    via("b").ok("POST", "/" + index + "/_bulk", body.toString());
  }

  private static List<String> sentences() throws IOException {
    List<String> sentences = new ArrayList<>();
    try (Stream<Path> speeches = Files.list(Server.EXAMPLES.resolveSibling("data/speeches"))) {
      for (Path speech : speeches.sorted().toList()) {
        sentences.addAll(List.of(Files.readString(speech).split("(?<=\\.) ")));
      }
    }
    return sentences;
  }

  @Test
  public void step1RetaggingAfterChangesUnderLoadGivesEveryCopyTheTermsOfAFullReindex()
      throws Exception {
    via("b")
        .ok(
            "PUT",
            PLACES,
            "{entries: ['United States\\tUS', 'Congress\\tORG', 'free world\\tWEST']}");
    via("b").ok("PUT", "/news", INDEX);
    awaitGreen("a", 2);
    List<String> texts = sentences();
    List<Integer> all = IntStream.range(0, texts.size()).boxed().toList();
    bulk("news", texts, all);
    AtomicBoolean changing = new AtomicBoolean(true);
    CompletableFuture<Void> writes =
        CompletableFuture.runAsync(
            () -> {
              for (int round = 0; changing.get(); round++) {
                int remainder = round % 40;
                bulk("news", texts, all.stream().filter(id -> id % 40 == remainder).toList());
              }
            });
    for (String change :
        List.of(
            "{add: ['United Nations\\tUN']}",
            "{remove: ['free world']}",
            "{remove: ['Congress'], add: ['Congress\\tLAW', 'social security\\tSSA']}")) {
      assertTrue(at(via("b").ok("POST", PLACES, change), "acknowledged").getAsBoolean());
    }
    changing.set(false);
    writes.join();

    via("a").ok("PUT", "/fresh", INDEX.replace("replicas: 1", "replicas: 0"));
    bulk("fresh", texts, all);
    Map<String, JsonElement> expected = terms("a", "fresh", "any");
    assertNotEquals(expected, terms("a", "news", "_only_nodes:a"));
    JsonElement query =
        at(via("b").ok("GET", PLACES + "/retag?index=news&field=body&since=1", ""), "query");
    List<String> found =
        NodeTestCase.ids(
            via("a").ok("POST", "/news/_search", "{size: 10000, query: " + query + "}"));
    assertTrue(found.size() + " of " + texts.size(), found.size() < texts.size() / 5);
    bulk("news", texts, found.stream().map(Integer::valueOf).toList());
    assertEquals(expected, terms("a", "news", "_only_nodes:a"));
    assertEquals(expected, terms("a", "news", "_only_nodes:b"));
    via("a").ok("DELETE", "/fresh", "");
  }

  @Test
  public void step2EveryNodeUsesAnAcknowledgedChangeAndReloadsItsOwnFile() throws Exception {
    via("a").ok("POST", PLACES, "{add: ['Gotham\\tNYC']}");
    via("b").ok("PUT", "/news/_doc/next", "{body: 'Gotham'}");
    assertTaggedOn(List.of("a", "b"), "next", "NYC");

    for (Node node : NODES.values()) {
      node.write("analysis/own.tsv", "salt\tOLD\n");
    }
    via("a")
        .ok(
            "PUT",
            "/files",
            INDEX.replace("stored_dictionary: 'places'", "dictionary: 'analysis/own.tsv'"));
    awaitGreen("a", 2);
    NODES.get("a").write("analysis/own.tsv", "salt\tNEW\n");
    NODES.get("b").write("analysis/own.tsv", "§\n");
    for (JsonElement report :
        at(via("b").ok("POST", "/_phrasemark/reload", ""), "nodes")
            .getAsJsonObject()
            .asMap()
            .values()) {
      assertEquals(
          report.toString(),
          at(report, "name").getAsString().equals("b"),
          at(report, "dictionaries/0").getAsJsonObject().has("error"));
    }
    via("a").ok("PUT", "/files/_doc/1", "{body: 'salt'}");
    assertTrue(terms("a", "files", "_only_nodes:a").toString().contains("NEW"));
    assertTrue(terms("a", "files", "_only_nodes:b").toString().contains("OLD"));
    via("a").ok("DELETE", "/files", "");
  }

  @Test
  public void step3ANodeThatDiesInTheMiddleOfAChangeIsNamedAndCatchesUp() throws Exception {
    NODES.get("b").freeze();
    CompletableFuture<JsonObject> change =
        CompletableFuture.supplyAsync(
            () -> via("a").ok("POST", PLACES, "{add: ['Lutetia\\tPARIS']}"));
    assertThrows(
        "it waits for the node", TimeoutException.class, () -> change.get(3, TimeUnit.SECONDS));
    NODES.get("b").close();
    assertFalse(at(change.join(), "acknowledged").getAsBoolean());
    assertEquals("b", at(change.join(), "failures/0/node").getAsString());
    // Until the master has dropped the node, a write reports its replica there as failed.
    via("a").ok("GET", "/_cluster/health?wait_for_nodes=1&timeout=3m", "");
    via("a").ok("PUT", "/news/_doc/away", "{body: 'Lutetia'}");
    NODES.get("b").launch();
    NODES.put("c", NODES.get("a").startEligiblePeer("c"));
    NODES.get("b").awaitCluster();
    via("a").ok("PUT", "/news/_settings", "{number_of_replicas: 2}");
    awaitGreen("a", 3);
    via("c").ok("PUT", "/news/_doc/back", "{body: 'Lutetia'}");
    assertTaggedOn(List.of("a", "b", "c"), "away", "PARIS");
    assertTaggedOn(List.of("a", "b", "c"), "back", "PARIS");
  }

  @Test
  public void step4AChangeOutlivesTheMaster() throws Exception {
    NODES.get("a").freeze();
    CompletableFuture<JsonObject> change =
        CompletableFuture.supplyAsync(() -> via("b").ok("POST", PLACES, "{add: ['Edo\\tTOKYO']}"));
    assertThrows(
        "it waits for the master", TimeoutException.class, () -> change.get(2, TimeUnit.SECONDS));
    NODES.get("a").close();
    assertEquals(json("['Edo']"), at(change.join(), "changed_phrases"));
    via("b").ok("PUT", "/news/_settings", "{number_of_replicas: 1}");
    awaitGreen("b", 2);
    via("c").ok("PUT", "/news/_doc/later", "{body: 'Edo'}");
    assertTaggedOn(List.of("b", "c"), "later", "TOKYO");
  }

  @Test
  public void step5AFullRestartReplaysTheTranslogWithTheDictionaryWhateverTheLimit()
      throws Exception {
    via("b")
        .ok(
            "PUT",
            "/_cluster/settings",
            "{persistent: {'phrasemark.dictionaries.max_memory': '1b'}}");
    via("b").ok("PUT", "/news/_doc/unflushed", "{body: 'Edo and Gotham'}");
    JsonObject before = via("b").ok("GET", PLACES, "");
    NODES.values().forEach(Node::close);
    NODES.get("b").launchToJoin(NODES.get("c"));
    NODES.get("c").launchToJoin(NODES.get("b"));
    NODES.get("b").awaitCluster();
    NODES.get("c").awaitCluster();
    awaitGreen("b", 2);
    assertEquals(before, via("c").ok("GET", PLACES, ""));
    assertTaggedOn(List.of("b", "c"), "unflushed", "TOKYO");
  }
}
