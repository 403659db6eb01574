package io.phrasemark.solr;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** Requests that would take more memory or time than a node of 512 MB has. */
public class HighlightBudgetIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "budget";

  /** Solr 10 fails if it must read doc values, such as the id's, once a query's time is up. */
  private static final String SELECT = CORE + "/select?hl=true&hl.method=phrasemark&fl=score";

  private static final String PATTERN = "hl.phrasemark.patterns=";
  private static final Random RANDOM = new Random(15);
  private static final List<String> LONG_WORDS =
      Stream.generate(() -> letters(99)).limit(10_000).toList();

  private static String letters(int count) {
    return RANDOM.ints(count, 'a', 'z' + 1).mapToObj(Character::toString).collect(joining());
  }

  private static Configset configset() throws Exception {
    return new Configset()
        .schema(
            "<dynamicField name='f*' type='text_plain'/><field name='speech' type='text_plain' indexed='false'/>");
  }

  private static void indexSpeeches(SolrHttp http) throws Exception {
    String speech = Stream.generate(() -> letters(8)).limit(5000).collect(joining(" "));
    http.index(
        CORE,
        IntStream.range(0, 233)
            .mapToObj(i -> "{'id': 's%d', 'speech': '%s'}".formatted(i, speech))
            .collect(joining(",", "[", "]")));
  }

  @BeforeClass
  public static void createCore() throws Exception {
    SOLR.create(CORE, configset());
    indexSpeeches(SOLR.http);
    SOLR.http.index(
        CORE,
        IntStream.range(0, 60)
            .mapToObj(i -> "'f%d': '%s'".formatted(i, LONG_WORDS.get(i)))
            .collect(joining(",", "[{'id': 'wide', ", "}]")));
  }

  /** Asks for a hit on each letter of the speeches. */
  private static SolrHttp.Reply eachLetter(SolrHttp http, String... params) throws Exception {
    List<String> all = new ArrayList<>(List.of(params));
    all.addAll(List.of("q=id:s*", "hl.fl=speech", "hl.phrasemark.match=substring"));
    IntStream.rangeClosed('a', 'z').forEach(letter -> all.add(PATTERN + (char) letter));
    return http.send(SELECT, all.toArray(String[]::new));
  }

  /**
   * This takes most of the node's budget, so it also shows that earlier requests gave theirs back.
   */
  private static void assertTheMostPatternsServeSixtyFields() throws Exception {
    List<String> params = new ArrayList<>(List.of("q=id:wide", "hl.fl=f*"));
    LONG_WORDS.forEach(word -> params.add(PATTERN + word));
    // A request is closed just after its response is sent.
    SolrHttp.Reply reply = SOLR.http.send(SELECT, params.toArray(String[]::new));
    for (int tries = 0; tries < 20 && reply.status() == 429; tries++) {
      Thread.sleep(500);
      reply = SOLR.http.send(SELECT, params.toArray(String[]::new));
    }
    JsonNode fields = reply.ok().at("/highlighting/wide");
    assertEquals(60, fields.size());
    assertEquals("<em>" + LONG_WORDS.get(59) + "</em>", fields.at("/f59/0").asText());
  }

  @Test
  public void testTooMuchOutputIsRefusedAndItsMemoryGivenBack() throws Exception {
    assertTheMostPatternsServeSixtyFields();
    eachLetter(SOLR.http, "rows=233", "hl.phrasemark.output=hits", "hl.phrasemark.maxHits=1000000")
        .assertRefused("[phrasemark.highlightMemoryMB]");
    assertTheMostPatternsServeSixtyFields();
    eachLetter(SOLR.http, "rows=1", "hl.fragsize=0", "hl.tag.pre=" + "x".repeat(100_000))
        .assertRefused("[phrasemark.highlightMemoryMB]");
    assertTheMostPatternsServeSixtyFields();
  }

  /** Only SolrCloud can cancel a query. */
  @Test
  public void testCancellingEndsTheHighlighting() throws Exception {
    try (LocalZooKeeper zooKeeper = new LocalZooKeeper("cancelling-zookeeper");
        SolrNode node = new SolrNode("cancelling")) {
      SolrHttp cloud = node.start("-DzkHost=" + zooKeeper.address());
      cloud
          .post(
              "admin/configs?action=UPLOAD&name=" + CORE,
              "application/octet-stream",
              configset().zip())
          .ok();
      cloud
          .send(
              "admin/collections",
              "action=CREATE",
              "name=" + CORE,
              "collection.configName=" + CORE,
              "numShards=2",
              "waitForFinalState=true")
          .ok();
      indexSpeeches(cloud);
      String cancel = CORE + "/tasks/cancel?queryUUID=slow";
      // Warmed up, the search is over before the first cancellation, which would end it too.
      eachLetter(cloud, "rows=1", "canCancel=true").ok();
      FutureTask<SolrHttp.Reply> search =
          new FutureTask<>(() -> eachLetter(cloud, "rows=233", "canCancel=true", "queryUUID=slow"));
      new Thread(search).start();
      while (!search.isDone()) {
        Thread.sleep(1000);
        cloud.get(cancel).ok();
      }
      JsonNode response = search.get().ok();
      assertTrue(response.at("/responseHeader/partialResults").asBoolean());
      assertFalse(response.path("phrasemark").findValues("truncated").isEmpty());
      assertEquals(404, cloud.get(cancel).ok().path("responseCode").asInt());
    }
  }

  @Test
  public void testQueryLimitsEndTheHighlighting() throws Exception {
    eachLetter(SOLR.http, "rows=1").ok();
    for (String limit : List.of("timeAllowed=1000", "cpuAllowed=500")) {
      JsonNode response = eachLetter(SOLR.http, "rows=233", "sort=_docid_ asc", limit).ok();
      assertTrue(limit, response.at("/responseHeader/partialResults").asBoolean());
      assertTrue(limit, response.at("/phrasemark/s232/speech/truncated").asBoolean());
      assertFalse(limit, response.at("/highlighting/s232").has("speech"));
    }
  }
}
