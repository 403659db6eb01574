package io.phrasemark.solr;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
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

  @BeforeClass
  public static void createCore() throws Exception {
    SOLR.create(
        CORE,
        new Configset()
            .schema(
                "<dynamicField name='f*' type='text_plain'/><field name='speech' type='text_plain' indexed='false'/>"));
    String speech = Stream.generate(() -> letters(8)).limit(5000).collect(joining(" "));
    SOLR.http.index(
        CORE,
        IntStream.range(0, 233)
            .mapToObj(i -> "{'id': 's%d', 'speech': '%s'}".formatted(i, speech))
            .collect(joining(",", "[", "]")));
    SOLR.http.index(
        CORE,
        IntStream.range(0, 60)
            .mapToObj(i -> "'f%d': '%s'".formatted(i, LONG_WORDS.get(i)))
            .collect(joining(",", "[{'id': 'wide', ", "}]")));
  }

  /** Asks for a hit on each letter of the speeches. */
  private static SolrHttp.Reply eachLetter(String... params) throws Exception {
    List<String> all = new ArrayList<>(List.of(params));
    all.addAll(List.of("q=id:s*", "hl.fl=speech", "hl.phrasemark.match=substring"));
    IntStream.rangeClosed('a', 'z').forEach(letter -> all.add(PATTERN + (char) letter));
    return SOLR.http.send(SELECT, all.toArray(String[]::new));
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
    eachLetter("rows=233", "hl.phrasemark.output=hits", "hl.phrasemark.maxHits=1000000")
        .assertRefused("[phrasemark.highlightMemoryMB]");
    assertTheMostPatternsServeSixtyFields();
    eachLetter("rows=1", "hl.fragsize=0", "hl.tag.pre=" + "x".repeat(100_000))
        .assertRefused("[phrasemark.highlightMemoryMB]");
    assertTheMostPatternsServeSixtyFields();
  }

  @Test
  public void testQueryLimitsEndTheHighlighting() throws Exception {
    eachLetter("rows=1").ok();
    for (String limit : List.of("timeAllowed=1000", "cpuAllowed=500")) {
      JsonNode response = eachLetter("rows=233", "sort=_docid_ asc", limit).ok();
      assertTrue(limit, response.at("/responseHeader/partialResults").asBoolean());
      assertTrue(limit, response.at("/phrasemark/s232/speech/truncated").asBoolean());
      assertFalse(limit, response.at("/highlighting/s232").has("speech"));
    }
  }
}
