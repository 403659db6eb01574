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
import java.util.List;
import java.util.stream.IntStream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.FixMethodOrder;
import org.junit.Test;
import org.junit.runners.MethodSorters;

/** Two SolrCloud nodes beside one standalone node. The test that stops a node comes last. */
@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class CloudIT {
  @ClassRule public static final StandaloneSolr SINGLE = new StandaloneSolr();
  @ClassRule public static final SolrCluster CLOUD = new SolrCluster(CloudIT::addLargeFile);

  private static final String PLACES = "places";
  private static final String PROCESSOR = "io.phrasemark.solr.PhrasemarkUpdateProcessorFactory";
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

  private static SolrHttp first;
  private static SolrHttp second;

  @BeforeClass
  public static void fillCollections() throws Exception {
    first = CLOUD.first;
    second = CLOUD.second;
    CLOUD.create(PLACES, new Configset(), 2).ok();
    first.index(PLACES, Configset.exampleDocuments());
    SINGLE.createFilled(PLACES, new Configset());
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
  public void testFieldTypeIsAddedToEveryReplica() throws Exception {
    String typed = "typed";
    CLOUD.create(typed, FieldTypeIT.withBody("storedDictionary='towns'", ""), 2).ok();
    second
        .put(
            typed + "/schema/analysis/phrasemark/towns",
            "{'entries': ['Saigon\\tHCMC', 'Ho Chi Minh City\\tHCMC']}")
        .ok();
    String more =
        "{'add-field-type': {'name': 'more', 'class': '%s', 'entries': 'treaty\\tPACT'}, 'add-field': {'name': 'more', 'type': 'more', 'multiValued': true}, 'add-copy-field': {'source': 'body', 'dest': 'more'}}";
    first.post(typed + "/schema", more.formatted(FieldTypeIT.CLASS)).ok();
    first.index(
        typed, "[{'id': '1', 'body': 'Ho Chi Minh City treaty'}, {'id': '2', 'body': 'Saigon'}]");
    for (SolrHttp node : CLOUD.both()) {
      assertEquals(SolrHttp.json("{'Saigon': 2}"), FieldTypeIT.facet(node, typed, "body___names"));
      assertEquals(
          List.of("1"),
          node.ids(
              typed,
              "q={!ours}\"saigon treaty\"",
              "fq=more___labels:PACT",
              "shards.preference=replica.location:local"));
      assertEquals(
          "<em>Ho Chi Minh City treaty</em>",
          node.select(typed, "q={!ours}\"saigon treaty\"", "hl=true")
              .at("/highlighting/1/body/0")
              .asText());
      assertEquals(
          1,
          node.post(
                  typed + "/schema/analysis/phrasemark/_tag", "{'field': 'body', 'text': 'Saigon'}")
              .ok()
              .get("hits")
              .size());
    }
    CLOUD.admin("DELETE", typed).ok();
  }

  @Test
  public void testDictionaryTooLargeForZooKeeperInTheLibFolder() throws Exception {
    assertTrue(LARGE.length() > 2 << 20);
    CLOUD.create("large", using("large.tsv"), 1).ok();
    first.index("large", "[{'id': '1', 'text': 'Product Number 99999, a novelty'}]");
    for (SolrHttp node : List.of(first, second)) {
      assertEquals(List.of("1"), node.ids("large", "q=labels:P99999", "distrib=false"));
    }

    for (SolrNode node : CLOUD.nodes) {
      Files.writeString(node.home.resolve(LARGE_FILE), LARGE + "novelty\tNEW\n");
    }
    CLOUD.admin("RELOAD", "large").ok();
    assertAnalysedOnBothNodes("large", "novelty", "NEW[0,7) novelty[0,7)");
    CLOUD.admin("DELETE", "large").ok();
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
    CLOUD.create("parts", parts, 1).ok();
    first.index("parts", "[{'id': '1', 'text': 'product number 1, product number 49999'}]");
    assertEquals(List.of("1"), second.ids("parts", "q=labels:(P1 AND P49999)"));
    CLOUD.admin("DELETE", "parts").ok();
  }

  @Test
  public void testPathOutsideTheConfigsetIsRefused() throws Exception {
    SolrHttp.Reply reply = CLOUD.create("outside", using("../places/places.tsv"), 1);
    // The Collections API does not pass on why a core failed.
    reply.assertRefused("core creation failed");
    assertTrue(CLOUD.nodes.get(0).log().contains("inside the config folder"));
  }

  @Test
  public void testReloadAndABrokenFile() throws Exception {
    CLOUD.create("reloaded", new Configset(), 1).ok();
    CLOUD.upload("reloaded", new Configset().file("places.tsv", "fog\tWEATHER\n"));
    CLOUD.admin("RELOAD", "reloaded").ok();
    assertAnalysedOnBothNodes("reloaded", "fog", "WEATHER[0,3) fog[0,3)");

    CLOUD.upload("reloaded", new Configset().file("places.tsv", "???\tNOTHING\n"));
    assertTrue(CLOUD.admin("RELOAD", "reloaded").body().contains("\"failure\""));
    assertAnalysedOnBothNodes("reloaded", "fog", "WEATHER[0,3) fog[0,3)");
    CLOUD.admin("DELETE", "reloaded").ok();
  }

  @Test
  public void testReplicasAgreeOnUpdatesBufferedDuringRecovery() throws Exception {
    String named =
        """
        <updateProcessor name='titles' class='%1$s'>
          <str name='field'>title</str><str name='fieldType'>text_tagged</str>
          <str name='labelsField'>labels</str><str name='hitsField'>hits</str>
        </updateProcessor>
        <updateProcessor name='texts' class='%1$s'>
          <str name='field'>text</str><bool name='append'>true</bool>
          <str name='labelsField'>labels</str><str name='hitsField'>hits</str>
        </updateProcessor>
        <updateRequestProcessorChain name='both' post-processor='titles,texts'>
          <processor class='solr.RunUpdateProcessorFactory'/>
        </updateRequestProcessorChain>
        <updateRequestProcessorChain name='neither'>
          <processor class='solr.RunUpdateProcessorFactory'/>
        </updateRequestProcessorChain>
        """
            .formatted(PROCESSOR);
    CLOUD.create("buffered", new Configset().config(named), 1).ok();
    JsonNode follower =
        CLOUD.replicas("buffered").stream().filter(it -> !it.has("leader")).findAny().orElseThrow();
    String core = "name=" + follower.get("core").asText();
    for (String batch : List.of("live", "buffered")) {
      if (batch.equals("buffered")) {
        CLOUD.nodeOf(follower).send("admin/cores", "action=REQUESTBUFFERUPDATES", core).ok();
      }
      for (String chain : List.of("both", "neither", "phrasemark")) {
        String document = "[{'id': '%s-%s', 'title': 'City Hall', 'text': 'NYC'}]";
        first.post("buffered/update?update.chain=" + chain, document.formatted(batch, chain)).ok();
      }
    }
    CLOUD.nodeOf(follower).send("admin/cores", "action=REQUESTAPPLYUPDATES", core).ok();
    first.post("buffered/update?commit=true", "[]").ok();

    String[] all = {"q=*:*", "distrib=false", "sort=id asc", "fl=id,labels,hits"};
    JsonNode documents = first.select("buffered", all).at("/response/docs");
    assertEquals(documents, second.select("buffered", all).at("/response/docs"));
    assertEquals(
        json("[['CITY_HALL', 'NYC'], ['NYC'], ['CITY_HALL', 'NYC'], ['NYC']]"),
        json(documents.findValues("labels").toString()));
    first
        .post("buffered/update?post-processor=titles", "[{'id': '1'}]")
        .assertRefused("replicas would get different entities", "parameter processor");
    CLOUD.admin("DELETE", "buffered").ok();
  }

  @Test
  public void testAChainWhoseReplicasCouldDisagreeIsRefused() throws Exception {
    String chain =
        """
        <updateRequestProcessorChain name='late'>
          <processor class='solr.DistributedUpdateProcessorFactory'/>
          <processor class='solr.TrimFieldUpdateProcessorFactory'/>
          <processor class='%s'><str name='field'>text</str><str name='hitsField'>hits</str></processor>
          <processor class='solr.RunUpdateProcessorFactory'/>
        </updateRequestProcessorChain>
        """
            .formatted(PROCESSOR);
    CLOUD.create("late", new Configset().config(chain), 1).assertRefused("core creation failed");
    assertTrue(CLOUD.nodes.get(0).log().contains("in the chain 'late', put it directly before"));
  }

  @Test
  public void testManagedStopWordsComeFromZooKeeper() throws Exception {
    CLOUD.create("managed", FiltersIT.withManagedWords(), 1).ok();
    for (SolrHttp node : CLOUD.both()) {
      assertEquals("SOL[0,17)", node.analyze("managed", "stopped", "Statue of Liberty"));
    }
    CLOUD.admin("DELETE", "managed").ok();
  }

  @Test
  public void testSchemaChangesKeepInlineEntries() throws Exception {
    CLOUD.create("changed", new Configset(), 1).ok();
    first.post("changed/schema", "{'add-field': {'name': 'more', 'type': 'string'}}").ok();
    CLOUD.admin("RELOAD", "changed").ok();
    for (SolrHttp node : List.of(first, second)) {
      assertEquals("broadway[0,5)", node.analyze("changed", "text_expanded", "B'way"));
    }
    CLOUD.admin("DELETE", "changed").ok();
  }

  @Test
  public void testWhenOneNodeStopsTheOtherGivesTheSameHits() throws Exception {
    CLOUD.nodes.get(1).close();
    CLOUD.awaitFirstNodeLeadingAlone(PLACES);
    assertSameAsSingle(first);

    String more = "[{'id': '5', 'text': 'From the Big Apple up the Hudson River'}]";
    first.index(PLACES, more);
    SINGLE.http.index(PLACES, more);
    assertSameAsSingle(first);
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

  private static void addLargeFile(SolrNode node) throws Exception {
    Path large = node.home.resolve(LARGE_FILE);
    Files.createDirectories(large.getParent());
    Files.writeString(large, LARGE);
  }

  private static Configset using(String files) throws Exception {
    return new Configset().replace(Configset.SCHEMA, "places.tsv", files);
  }
}
