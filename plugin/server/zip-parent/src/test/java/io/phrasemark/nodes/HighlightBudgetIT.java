package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Test;

/** Requests that would take more memory or time than a node of 512 MB has. */
public class HighlightBudgetIT extends NodeTestCase {
  private static final String LETTERS =
      IntStream.rangeClosed('a', 'z').mapToObj(c -> "'" + (char) c + "'").collect(joining(","));

  /** Finds and sorts a hit for each letter, and shows next to none of them. */
  private static final String SLOW =
      "highlight: {type: 'phrasemark', number_of_fragments: 1, fields: {'copy*': {}}, options: {match: 'substring', patterns: [%s]}}"
          .formatted(LETTERS);

  private final Random random = new Random(15);

  private String letters(int count) {
    return random.ints(count, 'a', 'z' + 1).mapToObj(Character::toString).collect(joining());
  }

  /** Indexes documents of 45,000 characters, which many aliases let a request highlight again. */
  private void createSpeeches(int count, int shards) {
    String copies =
        IntStream.range(0, 200)
            .mapToObj(i -> "copy" + i + ": {type: 'alias', path: 'body'}")
            .collect(joining(","));
    http.ok(
        "PUT",
        "/test",
        "{settings: {number_of_shards: %d, number_of_replicas: 0}, mappings: {properties: {body: {type: 'text', index: false}, %s}}}"
            .formatted(shards, copies));
    String speech = Stream.generate(() -> letters(8)).limit(5000).collect(joining(" "));
    http.ok(
        "POST",
        "/test/_bulk?refresh",
        ("{\"index\":{}}\n{\"body\":\"" + speech + "\"}\n").repeat(count));
  }

  private static long breakerBytes() {
    JsonObject nodes = http.ok("GET", "/_nodes/stats/breaker", "").getAsJsonObject("nodes");
    return at(
            nodes.get(nodes.keySet().iterator().next()),
            "breakers/phrasemark/estimated_size_in_bytes")
        .getAsLong();
  }

  /** A search is closed just after its response is sent. */
  @After
  public void allMemoryIsGivenBack() throws InterruptedException {
    awaitEmptyBreaker();
  }

  static void awaitEmptyBreaker() throws InterruptedException {
    for (int tries = 0; tries < 300 && breakerBytes() != 0; tries++) {
      Thread.sleep(100);
    }
    assertEquals(0, breakerBytes());
  }

  @Test
  public void theMostPatternsServeSixtyFieldsOnFourShards() {
    List<String> patterns = Stream.generate(() -> letters(99)).limit(10_000).toList();
    String fields =
        IntStream.range(0, 60)
            .mapToObj(i -> "f" + i + ": 'a " + patterns.get(i) + "'")
            .collect(joining(","));
    create(
        "{settings: {number_of_shards: 4, number_of_replicas: 0}}",
        Collections.nCopies(10, "'', " + fields).toArray(String[]::new));
    String search =
        "{highlight: {type: 'phrasemark', fields: {'*': {}}, options: {patterns: ['%s']}}}"
            .formatted(String.join("','", patterns));
    assertEquals(
        json("['a <em>" + patterns.get(59) + "</em>']"),
        at(http.ok("POST", "/test/_search", search), "hits/hits/9/highlight/f59.keyword"));
  }

  @Test
  public void tooMuchOutputIsRefusedHoweverItIsAskedFor() {
    createSpeeches(233, 8);
    String highlight =
        "highlight: {type: 'phrasemark', fields: {body: {}}, options: {match: 'substring', output: 'hits', max_hits: 1000000, patterns: [%s]}}"
            .formatted(LETTERS);
    String longTags =
        "highlight: {type: 'phrasemark', pre_tags: ['%s'], post_tags: [''], number_of_fragments: 0, fields: {body: {}}, options: {match: 'substring', patterns: [%s]}}"
            .formatted("x".repeat(100_000), LETTERS);
    for (String search :
        List.of(
            "{size: 233, " + highlight + "}",
            "{size: 1, " + longTags + "}",
            "{size: 0, aggs: {top: {top_hits: {size: 100, " + highlight + "}}}}")) {
      // Shards that were done before the limit was reached may still answer.
      String answer = http.send("POST", "/test/_search", search).body();
      assertTrue(answer.length() + " characters", answer.length() < 30_000_000);
      assertTrue(
          answer.substring(0, Math.min(2000, answer.length())),
          answer.contains("[breaker.phrasemark.limit]")
              || answer.contains("[phrasemark] Data too large"));
    }
    JsonElement one =
        at(
            http.ok("POST", "/test/_search", "{size: 1, " + highlight + "}"),
            "hits/hits/0/highlight/body/0");
    assertEquals(40_000, list(json(one.getAsString()), "hits").size());
  }

  @Test
  public void theSearchesOfAMultiSearchShareOneBudget() {
    createSpeeches(1, 1);
    String search =
        json("{_source: false, highlight: {type: 'phrasemark', fields: {body: {}}, options: {match: 'substring', output: 'hits', patterns: [%s]}}}"
                .formatted(LETTERS))
            .toString();
    String answer =
        http.send(
                "POST",
                "/test/_msearch?max_concurrent_searches=1",
                ("{}\n" + search + "\n").repeat(20))
            .body();
    assertTrue(answer.length() + " characters", answer.length() < 30_000_000);
    assertTrue(answer.contains("[breaker.phrasemark.limit]"));
    assertEquals(200, at(json(answer), "responses/0/status").getAsInt());
    // The next request starts afresh.
    http.ok("POST", "/test/_search", search);
  }

  @Test
  public void theBreakersLimitCanBeChangedAndReset() {
    JsonElement before = breakerSetTo("null");
    JsonElement raised = breakerSetTo("'150mb'");
    JsonElement reset = breakerSetTo("null");
    assertEquals(150 << 20, at(raised, "limit_size_in_bytes").getAsLong());
    assertEquals(at(before, "overhead"), at(raised, "overhead"));
    assertEquals(at(before, "limit_size_in_bytes"), at(reset, "limit_size_in_bytes"));
  }

  private static JsonElement breakerSetTo(String limit) {
    http.ok(
        "PUT", "/_cluster/settings", "{persistent: {'breaker.phrasemark.limit': " + limit + "}}");
    JsonObject nodes = http.ok("GET", "/_nodes/stats/breaker", "").getAsJsonObject("nodes");
    return at(nodes.asMap().values().iterator().next(), "breakers/phrasemark");
  }

  @Test
  public void aLongListOfTermsIsMarked() {
    create("{}", "'a needle'");
    String terms = Stream.generate(() -> letters(30)).limit(40_000).collect(joining("','"));
    String search =
        "{query: {terms: {body: ['needle', '%s']}}, highlight: {type: 'phrasemark', fields: {body: {}}}}"
            .formatted(terms);
    assertEquals(
        json("['a <em>needle</em>']"),
        at(http.ok("POST", "/test/_search", search), "hits/hits/0/highlight/body"));
  }

  @Test
  public void thousandsOfBucketsPayOnceForTheirOffsets() {
    create("{mappings: {properties: {body: {type: 'text', index_options: 'offsets'}}}}");
    http.ok(
        "POST",
        "/test/_bulk?refresh",
        IntStream.range(0, 6000)
            .mapToObj(i -> "{\"index\":{}}\n{\"body\":\"a fox\",\"number\":" + i + "}\n")
            .collect(joining()));
    String search =
        """
        {size: 0, query: {match: {body: 'fox'}},
         aggs: {each: {terms: {field: 'number', size: 6000}, aggs: {top: {top_hits: {
           size: 1, _source: false, highlight: {type: 'phrasemark', fields: {body: {}}}}}}}}}""";
    assertEquals(
        json("['a <em>fox</em>']"),
        at(
            http.ok("POST", "/test/_search", search),
            "aggregations/each/buckets/5999/top/hits/hits/0/highlight/body"));
  }

  @Test
  public void aTimeoutEndsTheHighlighting() {
    createSpeeches(50, 1);
    String search = "{size: 50, timeout: '1s', _source: false, " + SLOW + "}";
    HttpResponse<String> partial = http.send("POST", "/test/_search", search);
    assertEquals(200, partial.statusCode());
    assertTrue(partial.body(), at(json(partial.body()), "timed_out").getAsBoolean());
    assertTrue(partial.headers().firstValue("Warning").orElse("").contains("timeout"));
    assertFalse(at(json(partial.body()), "hits/hits/49").getAsJsonObject().has("highlight"));
    HttpResponse<String> refused =
        http.send("POST", "/test/_search?allow_partial_search_results=false", search);
    assertEquals(refused.body(), 504, refused.statusCode());
    assertTrue(refused.body(), refused.body().contains("[timeout]"));
  }

  @Test
  public void cancellingEndsTheHighlightingOfADocument() throws Exception {
    createSpeeches(1, 1);
    CompletableFuture<HttpResponse<String>> search =
        CompletableFuture.supplyAsync(() -> http.send("POST", "/test/_search", "{" + SLOW + "}"));
    while (breakerBytes() == 0 && !search.isDone()) {
      Thread.sleep(10);
    }
    http.ok("POST", "/_tasks/_cancel?actions=*search*", "");
    String answer = search.get().body();
    assertTrue(answer.substring(0, Math.min(2000, answer.length())), answer.contains("cancelled"));
    assertFalse(answer.contains("<em>"));
  }
}
