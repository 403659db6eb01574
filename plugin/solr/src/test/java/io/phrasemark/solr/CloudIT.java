package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.FixMethodOrder;
import org.junit.Test;
import org.junit.runners.MethodSorters;

/** Two SolrCloud nodes beside one standalone node. The test that stops a node comes last. */
@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class CloudIT {
  @ClassRule public static final StandaloneSolr SINGLE = new StandaloneSolr();

  private static final String PLACES = "places";
  private static final String LARGE_FILE = "lib/dictionaries/large.tsv";
  private static final String LARGE =
      IntStream.range(0, 100_000)
          .mapToObj(i -> "product number " + i + "\tP" + i + "\n")
          .collect(joining());
  private static final List<String> SEARCHES =
      List.of(
          "q=%22big+apple%22+%22city+hall%22+hudson+fog",
          "q=(%7B!tag=name+v=nyc%7D+OR+riv*)&hl.fl=text,title&hl.snippets=2",
          "q=*:*&hl.phrasemark.dictionary=text_tagged&hl.phrasemark.markup=labelled",
          "q=*:*&hl.phrasemark.patterns=the+hudson&hl.phrasemark.patterns=hudson+river",
          "q=*:*&hl.phrasemark.dictionary=text_tagged&hl.phrasemark.maxHits=1&start=1&rows=2",
          "q=hudson&distrib.singlePass=true",
          "q=hudson&group=true&group.field=id",
          "q=nothing");

  private static final List<SolrNode> NODES = new ArrayList<>();
  private static LocalZooKeeper zooKeeper;
  private static SolrHttp first;
  private static SolrHttp second;

  @BeforeClass
  public static void startCluster() throws Exception {
    zooKeeper = new LocalZooKeeper();
    first = startNode("CloudIT-first");
    second = startNode("CloudIT-second");
    createCollection(PLACES, new Configset(), 2).ok();
    first.index(PLACES, Configset.exampleDocuments());
    SINGLE.createFilled(PLACES, new Configset());
  }

  @AfterClass
  public static void stopCluster() {
    NODES.forEach(SolrNode::close);
    if (zooKeeper != null) {
      zooKeeper.close();
    }
  }

  @Test
  public void testBothNodesGiveTheHitsOfASingleOne() throws Exception {
    for (String shard : List.of("shard1", "shard2")) {
      assertNotEquals(List.of(), first.ids(PLACES, "q=*:*", "shards=" + shard));
    }
    assertSameAsSingle(first);
    assertSameAsSingle(second);
    first
        .send(PLACES + "/select", "q=*:*", "hl=on", "hl.method=phrasemark", "hl.phrasemark.x=1")
        .assertRefused("unknown option x");
  }

  @Test
  public void testDictionaryTooLargeForZooKeeperInTheLibFolder() throws Exception {
    assertTrue(LARGE.length() > 2 << 20);
    createCollection("large", using("large.tsv"), 1).ok();
    first.index("large", "[{'id': '1', 'text': 'Product Number 99999, a novelty'}]");
    for (SolrHttp node : List.of(first, second)) {
      assertEquals(List.of("1"), node.ids("large", "q=labels:P99999", "distrib=false"));
    }

    for (SolrNode node : NODES) {
      Files.writeString(node.home.resolve(LARGE_FILE), LARGE + "novelty\tNEW\n");
    }
    collections("RELOAD", "large").ok();
    assertAnalysedOnBothNodes("large", "novelty", "NEW[0,7) novelty[0,7)");
    collections("DELETE", "large").ok();
  }

  @Test
  public void testDictionaryTooLargeForZooKeeperInParts() throws Exception {
    int middle = LARGE.indexOf("product number 25000\t");
    int end = LARGE.indexOf("product number 50000\t");
    assertTrue(end > 1 << 20);
    Configset parts =
        using("part1.tsv,part2.tsv")
            .file("part1.tsv", LARGE.substring(0, middle))
            .file("part2.tsv", LARGE.substring(middle, end));
    createCollection("parts", parts, 1).ok();
    first.index("parts", "[{'id': '1', 'text': 'product number 1, product number 49999'}]");
    assertEquals(List.of("1"), second.ids("parts", "q=labels:(P1 AND P49999)"));
    collections("DELETE", "parts").ok();
  }

  @Test
  public void testPathOutsideTheConfigsetIsRefused() throws Exception {
    SolrHttp.Reply reply = createCollection("outside", using("../places/places.tsv"), 1);
    // The Collections API does not pass on why a core failed.
    reply.assertRefused("core creation failed");
    assertTrue(NODES.get(0).log().contains("inside the config folder"));
  }

  @Test
  public void testReloadAndABrokenFile() throws Exception {
    createCollection("reloaded", new Configset(), 1).ok();
    upload("reloaded", new Configset().file("places.tsv", "fog\tWEATHER\n"));
    collections("RELOAD", "reloaded").ok();
    assertAnalysedOnBothNodes("reloaded", "fog", "WEATHER[0,3) fog[0,3)");

    upload("reloaded", new Configset().file("places.tsv", "???\tNOTHING\n"));
    assertTrue(collections("RELOAD", "reloaded").body().contains("\"failure\""));
    assertAnalysedOnBothNodes("reloaded", "fog", "WEATHER[0,3) fog[0,3)");
    collections("DELETE", "reloaded").ok();
  }

  @Test
  public void testSchemaChangesKeepInlineEntries() throws Exception {
    createCollection("changed", new Configset(), 1).ok();
    first.post("changed/schema", "{'add-field': {'name': 'more', 'type': 'string'}}").ok();
    collections("RELOAD", "changed").ok();
    for (SolrHttp node : List.of(first, second)) {
      assertEquals("broadway[0,5)", node.analyze("changed", "text_expanded", "B'way"));
    }
    collections("DELETE", "changed").ok();
  }

  @Test
  public void testWhenOneNodeStopsTheOtherGivesTheSameHits() throws Exception {
    NODES.get(1).close();
    Eventually.holds("the first node leads every shard", CloudIT::firstNodeLeadsAlone);
    assertSameAsSingle(first);

    String more = "[{'id': '5', 'text': 'From the Big Apple up the Hudson River'}]";
    first.index(PLACES, more);
    SINGLE.http.index(PLACES, more);
    assertSameAsSingle(first);
  }

  private static boolean firstNodeLeadsAlone() throws Exception {
    JsonNode cluster =
        first.send("admin/collections", "action=CLUSTERSTATUS", "collection=" + PLACES).ok();
    List<JsonNode> leaders = cluster.findParents("leader");
    return cluster.at("/cluster/live_nodes").size() == 1
        && leaders.size() == 2
        && leaders.stream().allMatch(it -> it.get("node_name").asText().equals(first.nodeName()));
  }

  private static void assertSameAsSingle(SolrHttp node) throws Exception {
    for (String search : SEARCHES) {
      JsonNode expected = search(SINGLE.http, search);
      assertEquals(search, !search.equals("q=nothing"), expected.findValue("label") != null);
      // As text, so that the order of the documents counts.
      assertEquals(search, expected.toString(), search(node, search).toString());
    }
  }

  private static JsonNode search(SolrHttp node, String search) throws Exception {
    JsonNode response =
        node.send(
                PLACES + "/select?" + search,
                "hl=true",
                "hl.method=phrasemark",
                "hl.phrasemark.output=both",
                "sort=id asc",
                "fl=id,labels,hits",
                "facet=true",
                "facet.field=labels")
            .ok();
    ObjectNode comparable = (ObjectNode) json("{}");
    for (String part : List.of("/response/docs", "/facet_counts", "/highlighting", "/phrasemark")) {
      comparable.set(part, response.at(part));
    }
    return comparable;
  }

  private static void assertAnalysedOnBothNodes(String collection, String text, String tokens)
      throws Exception {
    assertEquals(tokens, first.analyze(collection, "text_tagged", text));
    assertEquals(tokens, second.analyze(collection, "text_tagged", text));
  }

  private static SolrHttp startNode(String name) throws Exception {
    SolrNode node = new SolrNode(name);
    NODES.add(node);
    Path large = node.home.resolve(LARGE_FILE);
    Files.createDirectories(large.getParent());
    Files.writeString(large, LARGE);
    return node.start("-DzkHost=" + zooKeeper.address());
  }

  private static Configset using(String files) throws Exception {
    return new Configset().replace(Configset.SCHEMA, "places.tsv", files);
  }

  private static void upload(String name, Configset configset) throws Exception {
    String path = "admin/configs?action=UPLOAD&overwrite=true&name=" + name;
    first.post(path, "application/octet-stream", configset.zip()).ok();
  }

  /** Makes a collection with a replica of each shard on each node. */
  private static SolrHttp.Reply createCollection(String name, Configset configset, int shards)
      throws Exception {
    upload(name, configset);
    return first.send(
        "admin/collections",
        "action=CREATE",
        "name=" + name,
        "collection.configName=" + name,
        "numShards=" + shards,
        "replicationFactor=2",
        "waitForFinalState=true");
  }

  private static SolrHttp.Reply collections(String action, String name) throws Exception {
    return first.send("admin/collections", "action=" + action, "name=" + name);
  }
}
