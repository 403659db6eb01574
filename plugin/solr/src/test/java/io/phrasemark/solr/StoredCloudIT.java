package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static io.phrasemark.solr.StoredDictionariesIT.FIRST_ENTRIES;
import static io.phrasemark.solr.StoredDictionariesIT.PLACES;
import static io.phrasemark.solr.StoredDictionariesIT.ROOT;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.phrasemark.server.stored.ChangeRequest;
import io.phrasemark.server.stored.SizeLimit;
import io.phrasemark.server.stored.Spelling;
import io.phrasemark.server.stored.StoredDictionary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.FixMethodOrder;
import org.junit.Test;
import org.junit.runners.MethodSorters;

/** Stored dictionaries on two SolrCloud nodes. The tests that stop nodes come last. */
@FixMethodOrder(MethodSorters.NAME_ASCENDING)
public class StoredCloudIT {
  @ClassRule public static final SolrCluster CLOUD = new SolrCluster(node -> {});

  private static final String NEWS = "news";
  private static final Path SPEECH =
      Path.of(System.getProperty("it.example"), "../data/speeches/1962-kennedy.txt");
  private static final List<String> PHRASES =
      List.of("free world", "United Nations", "Congress", "this Nation", "peace", "Berlin");
  private static final ExecutorService THREADS = Executors.newCachedThreadPool();

  @BeforeClass
  public static void createCollection() throws Exception {
    CLOUD.create(NEWS, StoredDictionariesIT.stored(), 1).ok();
    assertAcknowledged(CLOUD.first.put(NEWS + PLACES, FIRST_ENTRIES));
  }

  @AfterClass
  public static void stopThreads() {
    THREADS.shutdownNow();
  }

  @Test
  public void testAChangeReachesEveryCollectionOfTheConfigsetBeforeItIsAcknowledged()
      throws Exception {
    CLOUD.create("sibling", NEWS, 1).ok();
    for (int i = 0; i < 4; i++) {
      assertAcknowledged(add(CLOUD.both().get(i % 2), "word" + i, "W"));
      for (SolrHttp node : CLOUD.both()) {
        assertTrue(node.terms("sibling", "text_tagged", "word" + i).contains("W"));
        assertTrue(node.terms(NEWS, "text_tagged", "word" + i).contains("W"));
      }
    }
    CLOUD.admin("DELETE", "sibling").ok();
  }

  @Test
  public void testADocumentIsAnalysedWithOneVersion() throws Exception {
    String values = IntStream.range(0, 2000).mapToObj(i -> "'flip'").collect(joining(","));
    assertAcknowledged(add(CLOUD.first, "flip", "V0"));
    AtomicBoolean done = new AtomicBoolean();
    Future<?> writer =
        THREADS.submit(
            () -> {
              for (int id = 0; !done.get(); id++) {
                String document = "[{'id': 'flip%d', 'text': [%s]}]".formatted(id, values);
                CLOUD.first.post(NEWS + "/update", document).ok();
              }
              return null;
            });
    for (int i = 1; i <= 20; i++) {
      String change = "{'remove': ['flip'], 'add': ['flip\\tV%d']}".formatted(i % 2);
      assertAcknowledged(CLOUD.second.post(NEWS + PLACES, change));
    }
    done.set(true);
    writer.get();
    CLOUD.first.index(NEWS, "[]");
    for (SolrHttp node : CLOUD.both()) {
      String mixed = "q=+{!term f=text v=V0} +{!term f=text v=V1}";
      assertEquals(List.of(), node.ids(NEWS, mixed, "distrib=false"));
      assertFalse(node.ids(NEWS, "q={!term f=text}V1", "distrib=false").isEmpty());
    }
    CLOUD.first.index(NEWS, "{'delete': {'query': '*:*'}}");
  }

  @Test
  public void testConcurrentChangesOnBothNodesLoseNone() throws Exception {
    JsonNode before = CLOUD.first.get(NEWS + PLACES).ok();
    List<Future<SolrHttp.Reply>> replies = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      SolrHttp node = CLOUD.both().get(i % 2);
      String phrase = "racer" + i;
      replies.add(THREADS.submit(() -> add(node, phrase, "R")));
    }
    for (Future<SolrHttp.Reply> reply : replies) {
      assertAcknowledged(reply.get());
    }
    JsonNode after = CLOUD.second.get(NEWS + PLACES).ok();
    assertEquals(before.get("count").asInt() + 12, after.get("count").asInt());
    assertEquals(before.get("version").asInt() + 12, after.get("version").asInt());
  }

  @Test
  public void testAnOvertakenChangeIsCompiledWithTheOneThatOvertookIt() throws Exception {
    for (int round = 0; round < 20; round++) {
      String left = "left" + round;
      String right = "right" + round;
      Future<SolrHttp.Reply> other = THREADS.submit(() -> add(CLOUD.second, right, "RIGHT"));
      assertAcknowledged(add(CLOUD.first, left, "LEFT"));
      assertAcknowledged(other.get());
      for (SolrHttp node : CLOUD.both()) {
        assertEquals(
            Set.of(left, "LEFT", right, "RIGHT"),
            Set.copyOf(node.terms(NEWS, "text_tagged", left + " " + right)));
      }
    }
  }

  @Test
  public void testEachReplicaThatCannotUseAChangeIsNamedWithTheReason() throws Exception {
    String file = "_schema_analysis_phrasemark_other.pmsd";
    Configset two = StoredDictionariesIT.stored().tokenFilter("f", "storedDictionary='other'");
    CLOUD.create("damaged", two, 1).ok();
    CLOUD.upload("damaged", two.file(file, "rubbish"));
    JsonNode reply = CLOUD.first.put("damaged" + PLACES, FIRST_ENTRIES).ok();
    assertFalse(reply.get("acknowledged").asBoolean());
    assertEquals(2, reply.get("failures").size());
    assertTrue(reply.toString(), reply.at("/failures/1/reason").asText().contains(file));
    CLOUD.admin("DELETE", "damaged").ok();
  }

  @Test
  public void testFilesAreReadAgainOnEveryNode() throws Exception {
    CLOUD.create("files", new Configset(), 1).ok();
    CLOUD.upload("files", new Configset().file("places.tsv", "fog\tFOG\n"));
    SolrHttp.Reply reply = CLOUD.second.post("files" + ROOT + "/_reload", "{}");
    assertAcknowledged(reply);
    assertEquals(2, Set.copyOf(reply.ok().findValuesAsText("node")).size());
    for (SolrHttp node : CLOUD.both()) {
      assertEquals("FOG[0,3) fog[0,3)", node.analyze("files", "text_tagged", "fog"));
    }
    CLOUD.admin("DELETE", "files").ok();
  }

  @Test
  public void testMoreThanZooKeeperTakesIsRefused() throws Exception {
    Random random = new Random(1);
    String entries =
        IntStream.range(0, 100_000)
            .mapToObj(i -> "'%x %x'".formatted(random.nextLong(), random.nextLong()))
            .collect(joining(","));
    CLOUD
        .first
        .put(NEWS + ROOT + "/large", "{'entries': [" + entries + "]}")
        .assertRefused("jute.maxbuffer", "lib folders");
  }

  @Test
  public void testWhatAnExpiredSessionMissedIsReadBeforeTheNodeIsLive() throws Exception {
    String file = "/configs/news/_schema_analysis_phrasemark_places.pmsd";
    Map<String, Boolean> readInTime = CLOUD.zooKeeper.whetherReadBeforeLive(file);
    CLOUD.zooKeeper.expireSessions();
    Eventually.holds("both nodes are live again", () -> readInTime.size() == 2);
    assertEquals(List.of(true, true), List.copyOf(readInTime.values()));
    CLOUD.awaitAllActive(NEWS);

    readInTime.clear();
    CLOUD.zooKeeper.expireSessions();
    CLOUD.zooKeeper.write(file, stored -> withEntry(stored, "gale"));
    // While no replica is active, Solr 10's nodes pass a request to each other and never answer.
    Eventually.holds("both nodes are live once more", () -> readInTime.size() == 2);
    CLOUD.awaitAllActive(NEWS);
    awaitTagOnBothNodes("gale");

    // This is what a node leaves behind that dies between storing a change and announcing it.
    CLOUD.zooKeeper.write(file, stored -> withEntry(stored, "hail"));
    awaitTagOnBothNodes("hail");
  }

  @Test
  public void testWhenANodeDiesAmidWritesAndChangesRetaggingGivesAFullReindex() throws Exception {
    List<String> sentences = List.of(Files.readString(SPEECH).split("(?<=\\.)\\s+"));
    CLOUD.awaitAllActive(NEWS);
    CLOUD.first.index(NEWS, documents(sentences, IntStream.range(0, sentences.size())));
    long since = CLOUD.first.get(NEWS + PLACES).ok().get("version").asLong();

    AtomicBoolean done = new AtomicBoolean();
    Set<String> acknowledged = ConcurrentHashMap.newKeySet();
    Future<?> writer =
        THREADS.submit(
            () -> {
              for (int i = 0; !done.get(); i++) {
                String text = sentences.get(i % sentences.size());
                String document = "[" + document("w" + i, text) + "]";
                if (CLOUD.first.post(NEWS + "/update", document).status() == 200) {
                  acknowledged.add("w" + i);
                }
                Thread.sleep(20);
              }
              return null;
            });
    for (int i = 0; i < 3; i++) {
      assertAcknowledged(add(CLOUD.both().get(i % 2), PHRASES.get(i), "L" + i));
    }
    Future<?> doomed = THREADS.submit(() -> addUntilTheNodeDies(CLOUD.second, PHRASES.get(3)));
    assertAcknowledged(add(CLOUD.first, PHRASES.get(4), "L4"));
    CLOUD.nodes.get(1).close();
    doomed.get();
    JsonNode reply = add(CLOUD.first, PHRASES.get(5), "L5").ok();
    assertFalse(reply.get("acknowledged").asBoolean());
    assertEquals(CLOUD.second.nodeName(), reply.at("/failures/0/node").asText());
    assertFalse(reply.toString(), reply.at("/failures/0/reason").asText("null").equals("null"));
    CLOUD.awaitFirstNodeLeadingAlone(NEWS);
    done.set(true);
    writer.get();

    CLOUD.start(CLOUD.nodes.get(1));
    CLOUD.awaitAllActive(NEWS);
    assertTrue(CLOUD.second.terms(NEWS, "text_tagged", "Berlin").contains("L5"));
    CLOUD.first.index(NEWS, "[]");
    JsonNode all = stored("*:*");
    assertTrue(all.findValuesAsText("id").containsAll(acknowledged));

    String query =
        CLOUD.second.get(NEWS + PLACES + "/retag?since=" + since).ok().get("query").asText();
    JsonNode found = stored(query);
    assertTrue(found.size() + " of " + all.size(), found.size() < all.size() / 2);
    CLOUD.first.index(NEWS, found.toString());
    List<JsonNode> retagged = List.of(terms(CLOUD.first), terms(CLOUD.second));
    CLOUD.first.index(NEWS, all.toString());
    assertTrue(terms(CLOUD.first).toString().contains("L5"));
    assertEquals(List.of(terms(CLOUD.first), terms(CLOUD.first)), retagged);
  }

  @Test
  public void testWhenBothNodesDieTheDictionaryIsThereForTheReplay() throws Exception {
    assertAcknowledged(add(CLOUD.first, "sleet", "SLEET"));
    CLOUD.first.post(NEWS + "/update", "[{'id': 'logged', 'text': 'sleet'}]").ok();
    CLOUD.nodes.forEach(SolrNode::close);
    for (SolrNode node : CLOUD.nodes) {
      CLOUD.start(node);
    }
    CLOUD.awaitAllActive(NEWS);
    for (SolrHttp node : CLOUD.both()) {
      Eventually.holds(
          "the log is replayed with the dictionary",
          () ->
              node.send(NEWS + "/select", "q={!term f=text}SLEET", "distrib=false")
                  .body()
                  .contains("logged"));
    }
  }

  private static byte[] withEntry(byte[] stored, String phrase) {
    return ChangeRequest.edit("places", Map.of("add", phrase + "\tWEATHER"), Spelling.CAMEL_CASE)
        .applyTo(
            StoredDictionary.decode(stored), phrase, new SizeLimit(1 << 20, "none"), bytes -> {})
        .dictionary()
        .encode();
  }

  private static void awaitTagOnBothNodes(String word) throws Exception {
    for (SolrHttp node : CLOUD.both()) {
      Eventually.holds(
          word + " is tagged",
          () ->
              node.send(
                      NEWS + "/analysis/field",
                      "analysis.fieldtype=text_tagged",
                      "analysis.fieldvalue=" + word)
                  .body()
                  .contains("WEATHER"));
    }
  }

  private static Void addUntilTheNodeDies(SolrHttp node, String phrase) throws Exception {
    try {
      for (int i = 0; i < 50; i++) {
        add(node, phrase, "D" + i);
      }
    } catch (IOException died) {
      // The last change may or may not have been stored.
    }
    return null;
  }

  /** Each term of the text and the labels on one replica, with how many live documents have it. */
  private static JsonNode terms(SolrHttp node) throws Exception {
    return node.select(
            NEWS,
            "q=*:*",
            "distrib=false",
            "facet=true",
            "facet.field=text",
            "facet.field=labels",
            "facet.method=enum",
            "facet.limit=-1",
            "facet.mincount=1",
            "facet.sort=index")
        .at("/facet_counts/facet_fields");
  }

  private static JsonNode stored(String query) throws Exception {
    return CLOUD.first.select(NEWS, "q=" + query, "fl=id,text", "rows=100000").at("/response/docs");
  }

  private static String documents(List<String> texts, IntStream ids) {
    ArrayNode documents = JsonNodeFactory.instance.arrayNode();
    ids.forEach(id -> documents.add(document("s" + id, texts.get(id))));
    return documents.toString();
  }

  private static JsonNode document(String id, String text) {
    return JsonNodeFactory.instance.objectNode().put("id", id).put("text", text);
  }

  private static SolrHttp.Reply add(SolrHttp node, String phrase, String label) throws Exception {
    return node.post(NEWS + PLACES, "{'add': ['%s\\t%s']}".formatted(phrase, label));
  }

  private static void assertAcknowledged(SolrHttp.Reply reply) throws Exception {
    assertEquals(reply.body(), json("true"), reply.ok().get("acknowledged"));
  }
}
