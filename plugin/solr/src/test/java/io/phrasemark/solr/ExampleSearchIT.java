package io.phrasemark.solr;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/**
 * Searches with the configset in examples/solr, mostly with its chain of filters for {@code text}
 * and for a second field. {@code title} is not tagged. For other random queries: {@code
 * -Dsearch.seed=N -Dsearch.rounds=N}.
 */
public class ExampleSearchIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String EXAMPLE = "example";
  private static final String TAGGED = "tagged";
  private static final String SOLRS_PARSERS = "solrs_parsers";
  private static final String TWIN = "twin";

  private static final List<String> PARSERS = List.of("defType=lucene", "defType=edismax");

  private static final List<String> PIECES =
      List.of(
          ("New York City|Big Apple|big apple|NYC|nyc|New York|City Hall|big|apple|York|city|hall"
                  + "|red|hotels|the|aple|applesauce|river.")
              .split("\\|"));

  /** Requests that keep the promise with Solr's parsers too. They take two texts and 0 to 3. */
  private static final List<String> WITH_ANY_PARSER =
      List.of(
          "q=%s",
          "q=%s&q.op=AND",
          "q=%s&q.op=AND&sow=true",
          "q=\"%s\"",
          "q=+text:(%s) +title:(%s)",
          "q=%s~1 app*&q.op=AND",
          "q={!complexphrase}\"%s\"~%3$d",
          "q={!complexphrase inOrder=false}\"%s app*\"~%3$d",
          "defType=dismax&q=%s&qf=text title&mm=%3$d",
          "defType=edismax&q=%s&mm=%3$d",
          "defType=edismax&q=%s&qf=text title&mm=100%%&sow=true");

  private static final List<String> WITH_OUR_PARSERS =
      List.of(
          "q=\"%s\"~%3$d",
          "q=%s -(%s)",
          "q=%s AND NOT \"%s\"",
          "q=-\"%s\"",
          "q=*:*&fq=-text:(%s)",
          "defType=edismax&q=%s&qf=text title&mm=100%%",
          "defType=edismax&q=%s&qf=text^2 caption title&mm=%3$d&pf=text&pf2=text&tie=0.1",
          "defType=edismax&q=%s&qf=text caption&q.op=AND",
          "defType=edismax&q=\"%s\" %s&qf=text title&qs=%d&mm=2",
          "defType=edismax&q=%s -\"%s\"&qf=text title",
          "defType=edismax&q=%s AND (%s&qf=text title&mm=75%%");

  @BeforeClass
  public static void createCores() throws Exception {
    SOLR.create(EXAMPLE, Configset.example());
    SOLR.http.index(
        EXAMPLE, Files.readString(Path.of(System.getProperty("it.example"), "documents.json")));
    SOLR.create(TAGGED, withCaption());
    SOLR.create(SOLRS_PARSERS, withSolrsParsers());
    SOLR.create(
        TWIN,
        withSolrsParsers()
            .replace(Configset.SCHEMA, "type=\"text_tagged\"", "type=\"text_plain\""));
  }

  private static Configset withCaption() throws Exception {
    return Configset.exampleOfFilters().schema("<field name=\"caption\" type=\"text_tagged\"/>");
  }

  private static Configset withSolrsParsers() throws Exception {
    return withCaption()
        .replace(Configset.CONFIG, "<queryParser name=\"", "<queryParser name=\"our_");
  }

  private static void fill(String core, Stream<String> fields) throws Exception {
    List<String> documents = new ArrayList<>();
    fields.forEach(own -> documents.add("{'id': '" + documents.size() + "', " + own + "}"));
    SOLR.http.post(core + "/update", "{'delete': {'query': '*:*'}}").ok();
    SOLR.http.index(core, documents.toString());
  }

  private static void fillTexts(String... texts) throws Exception {
    fill(TAGGED, Stream.of(texts).map(text -> "'text': '" + text + "'"));
  }

  @Test
  public void testNoRandomQueryLosesADocumentOfTheUntaggedTwin() throws Exception {
    Random random = new Random(Long.getLong("search.seed", 19));
    List<String> documents = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      documents.add(
          "'text': '%s', 'title': '%s', 'caption': '%s'"
              .formatted(text(random, 4), text(random, 2), text(random, 3)));
    }
    for (String core : List.of(TAGGED, SOLRS_PARSERS, TWIN)) {
      fill(core, documents.stream());
    }
    for (String kind : WITH_ANY_PARSER) {
      compare(random, kind, TAGGED, SOLRS_PARSERS);
    }
    for (String kind : WITH_OUR_PARSERS) {
      compare(random, kind, TAGGED);
    }
  }

  private static void compare(Random random, String kind, String... cores) throws Exception {
    int compared = 0;
    for (int round = Integer.getInteger("search.rounds", 20); round > 0; round--) {
      String request =
          kind.formatted(
              text(random, 3).toLowerCase(Locale.ROOT),
              text(random, 1).toLowerCase(Locale.ROOT),
              random.nextInt(4));
      Set<String> expected = found(TWIN, request);
      compared += expected.size();
      for (String core : cores) {
        Set<String> lost = new TreeSet<>(expected);
        lost.removeAll(found(core, request));
        assertEquals("lost in " + core + " by " + request, Set.of(), lost);
      }
    }
    assertTrue(kind + " found nothing", compared > 0);
  }

  private static String text(Random random, int mostPieces) {
    return random
        .ints(1 + random.nextInt(mostPieces), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(joining(" "));
  }

  private static Set<String> found(String core, String request) throws Exception {
    JsonNode answer = SOLR.http.select(core, (request + "&fl=id&rows=1000").split("&"));
    return new TreeSet<>(answer.at("/response/docs").findValuesAsText("id"));
  }

  @Test
  public void testTheExampleFindsOtherNamesAndLabels() throws Exception {
    for (String parser : PARSERS) {
      for (String query :
          List.of("big apple", "big apple&q.op=AND", "\"big apple\"", "nyc", "\"nyc\"")) {
        assertEquals(query, Set.of("1", "2"), found(EXAMPLE, parser + "&q=" + query));
      }
    }
    assertEquals(Set.of("1", "3"), found(EXAMPLE, "q={!term f=chained}#NY"));
    assertEquals(Set.of("1", "3"), found(EXAMPLE, "q=#NY"));
    assertEquals(Set.of("3"), found(EXAMPLE, "q=text___names:\"New York\""));
    assertEquals(Set.of("1"), found(EXAMPLE, "q=\"to big apple hall\""));
    assertEquals(Set.of("1", "2"), found(EXAMPLE, "q=labels:NYC"));
    assertEquals(Set.of("2"), found(EXAMPLE, "q=address:\"fifth avenue\""));
  }

  @Test
  public void testOtherNamesAreFoundAndMarked() throws Exception {
    fillTexts("hotels in New York City", "hotels in Rome", "big red apple");
    for (String parser : PARSERS) {
      assertMarks(parser + "&q=big apple hotels&q.op=AND", "[hotels] in [New York City]");
      assertMarks(parser + "&q=\"in big apple\"", "hotels [in New York City]");
      assertMarks(parser + "&q=\"hotels big apple\"");
      assertMarks(parser + "&q=\"hotels big apple\"~1", "[hotels in New York City]");
      assertMarks(parser + "&q=\"big apple\"~1", "hotels in [New York City]", "[big red apple]");
    }
    assertMarks("defType=edismax&q=\"hotels big apple\"&qs=1", "[hotels in New York City]");
    assertMarks("q={!complexphrase}\"big apple\"~1", "[big red apple]");
  }

  @Test
  public void testWordsAndLabelsMayStandInTaggedAndUntaggedFields() throws Exception {
    fill(
        TAGGED,
        Stream.of(
            "'title': 'hotels', 'text': 'NYC'",
            "'title': 'hotels', 'text': 'the Big Apple'",
            "'title': 'pizza', 'text': 'NYC'"));
    assertEquals(
        Set.of("0", "1"), found(TAGGED, "defType=edismax&q=nyc hotels&qf=text title&mm=100%"));
  }

  @Test
  public void testAnExclusionTakesOnlyTheWords() throws Exception {
    fillTexts("hotels in the Big Apple", "hotels in NYC", "hotels in nyc");
    for (String parser : PARSERS) {
      assertEquals(Set.of("0"), found(TAGGED, parser + "&q=hotels -nyc"));
      assertEquals(Set.of("0"), found(TAGGED, parser + "&q=-nyc"));
      assertEquals(Set.of("1", "2"), found(TAGGED, parser + "&q=hotels -\"big apple\""));
    }
  }

  /** The manual's table tells of these. */
  @Test
  public void testWhatSolrsOwnParsersFindAndLose() throws Exception {
    for (String core : List.of(TAGGED, SOLRS_PARSERS, TWIN)) {
      fill(core, Stream.of("'title': 'hotels', 'text': 'NYC'", "'text': 'NYC, the Big Apple'"));
    }
    for (String request :
        List.of(
            "q=\"big apple nyc\"~4",
            "q=nyc -(new york city)",
            "defType=edismax&q=nyc hotels&qf=text title&mm=100%")) {
      assertTrue(request, found(TAGGED, request).containsAll(found(TWIN, request)));
      assertFalse(request, found(SOLRS_PARSERS, request).containsAll(found(TWIN, request)));
    }
    for (String parser : List.of("lucene", "edismax")) {
      String request = "q=new york city&q.op=AND&qf=text&defType=" + parser;
      assertEquals(parser, Set.of("0", "1"), found(SOLRS_PARSERS, request));
    }
    fillTexts("the Big Apple");
    assertEquals(Set.of("0"), found(TAGGED, "defType=dismax&qf=text&q=nyc"));
    assertEquals(Set.of(), found(TAGGED, "defType=dismax&qf=text&q=new york city"));
    assertEquals(Set.of("0"), found(TAGGED, "q={!complexphrase}\"nyc\""));
    assertEquals(Set.of(), found(TAGGED, "q={!complexphrase}\"new york city\""));
    assertEquals(Set.of(), found(TAGGED, "q=apple&fq=-{!term f=text v=#NYC}"));
    assertEquals(Set.of("0"), found(TAGGED, "q=apple&fq=-{!term f=text v=#NY}"));
    SOLR.http.post(TAGGED + "/update?commit=true", "{'delete': {'query': 'text:nyc'}}").ok();
    assertEquals(Set.of(), found(TAGGED, "q=*:*"));
  }

  @Test
  public void testOwnWordsRankFirstAndALabelCountsOnce() throws Exception {
    fillTexts("in New York City", "in the Big Apple", "by the Hudson River", "in old City Hall");
    double once = score("q={!term f=text}#NYC", "1");
    for (String parser : PARSERS) {
      for (String query : List.of("&q=big apple", "&q=\"big apple\"")) {
        assertTrue(query, score(parser + query, "1") >= score(parser + query, "0"));
      }
      assertEquals(once, score(parser + "&q=new york city", "1"), once / 5);
    }
  }

  @Test
  public void testALongTextStaysUnderTheClauseLimit() throws Exception {
    String text = IntStream.range(0, 300).mapToObj(i -> "big apple w" + i).collect(joining(" "));
    fillTexts(text);
    for (String parser : PARSERS) {
      assertEquals(Set.of("0"), found(TAGGED, parser + "&q.op=AND&q=" + text));
      assertEquals(Set.of("0"), found(TAGGED, parser + "&q=\"" + text + "\"~1"));
    }
  }

  @Test
  public void testAnEndlessTextIsRefused() throws Exception {
    String text = "big apple ".repeat(30_000);
    SOLR.http.send(TAGGED + "/select", "q=\"" + text + "\"").assertRefused("too many");
  }

  /** If each level parsed the next one twice, this would never end. */
  @Test(timeout = 120_000)
  public void testNestedQueriesAreParsedOnce() throws Exception {
    fillTexts("hotels in New York City", "Rome");
    for (String parser : List.of("lucene", "edismax uf='* _query_'")) {
      StringBuilder request = new StringBuilder("q={!lucene v=$q0}&q30=rome");
      for (int level = 0; level < 30; level++) {
        request.append("&q%d=nyc _query_:\"{!%s v=$q%d}\"".formatted(level, parser, level + 1));
      }
      assertEquals(parser, Set.of("0", "1"), found(TAGGED, request.toString()));
    }
  }

  private static double score(String request, String id) throws Exception {
    JsonNode answer = SOLR.http.select(TAGGED, (request + "&fl=score&fq=id:" + id).split("&"));
    assertEquals(request, 1, answer.at("/response/numFound").asInt());
    return answer.at("/response/docs/0/score").asDouble();
  }

  /** Checks the texts that a request finds, in the order of their ids, with hits in brackets. */
  private static void assertMarks(String request, String... texts) throws Exception {
    String highlighting =
        "&sort=id asc&hl=true&hl.method=phrasemark&hl.fl=text&hl.tag.pre=[&hl.tag.post=]"
            + "&hl.phrasemark.markup=merged";
    List<String> marked = new ArrayList<>();
    SOLR.http
        .select(TAGGED, (request + highlighting).split("&"))
        .get("highlighting")
        .forEach(fields -> marked.add(fields.at("/text/0").asText()));
    assertEquals(request, List.of(texts), marked);
  }
}
