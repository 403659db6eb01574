package io.phrasemark.solr;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** A query analyzer that makes a graph, and the filter next to Solr's synonym filter. */
public class SearchIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "search";
  private static final String FIFTY_WORDS =
      IntStream.range(0, 50).mapToObj(i -> "w" + i).collect(joining(" "));

  @BeforeClass
  public static void createCore() throws Exception {
    String words = "<tokenizer name='standard'/><filter name='lowercase'/>";
    String tagger = "<filter name='phrasemark' dictionary='places.tsv'/>";
    String synonyms =
        "<filter name='synonymGraph' synonyms='synonyms.txt'/><filter name='flattenGraph'/>";
    SOLR.createFilled(
        CORE,
        new Configset()
            .file(
                "synonyms.txt",
                "city, town\nwalked, strolled\nfrisco, san francisco\n"
                    + "old new york, manhattan\n")
            .field(
                "shingles",
                words
                    + tagger
                    + "<filter name='phrasemarkGraphLimit' maxTerms='0'/><filter name='fixedShingle'/>")
            .field("synonyms_first", words + synonyms + tagger)
            .field("synonyms_last", words + tagger + synonyms));
    SOLR.http.index(
        CORE,
        """
        [{'id': 's1', 'synonyms_first': 'walked to New York town',
                      'synonyms_last': 'walked to New York City Hall'},
         {'id': 's2', 'synonyms_first': 'fog in Frisco',
                      'synonyms_last': 'fog in San Francisco today'},
         {'id': 's3', 'synonyms_first': 'old New York', 'synonyms_last': 'old New York'}]
        """);
  }

  @Test
  public void testOneNameFindsAnotherWithTheSameLabel() throws Exception {
    for (String parser : List.of("defType=lucene", "defType=edismax")) {
      assertFinds("1 2", parser, "q=big apple");
      assertFinds("1 2", parser, "q=big apple", "q.op=AND");
      assertFinds("1 2", parser, "q=\"big apple\"");
      assertFinds("1 2", parser, "q=\"New York City\"");
      assertFinds("1 2", parser, "q=nyc");
      assertFinds("1", parser, "q=walked big apple", "q.op=AND");
    }
  }

  @Test
  public void testPhrasesOfTheOriginalWordsStillMatch() throws Exception {
    for (String parser : List.of("defType=lucene", "defType=edismax")) {
      assertFinds("1", parser, "q=\"walked to new york city hall\"");
      assertFinds("1", parser, "q=\"york city\"");
      assertFinds("2", parser, "q=\"the big apple is proud\"");
      assertFinds("", parser, "q=\"walked to new york hall\"");
    }
  }

  @Test
  public void testSearchByLabel() throws Exception {
    assertFinds("1 3", "q={!term f=text}NY");
    assertFinds("1", "q={!term f=text}CITY_HALL");
  }

  @Test
  public void testTheCharFilterWorksOnBothSides() throws Exception {
    assertFinds("2", "q=address:\"fifth avenue\"");
    assertFinds("2", "q=address:\"350 5th ave.\"");
    assertFinds("1", "q=address:broadway");
  }

  @Test
  public void testFlatTagsAreSafeForFixedShingles() throws Exception {
    SOLR.http.index(
        CORE, "[{'id': 'f1', 'shingles': 'Big Apple'}, {'id': 'f2', 'shingles': 'the Big Apple'}]");
    assertFinds("f1 f2", "q=shingles:\"big apple\"");
    assertFinds("f2", "q=shingles:\"the big apple\"");
  }

  @Test
  public void testSynonymsBeforeTheFilter() throws Exception {
    assertFinds("s1", "q={!term f=synonyms_first}NYC");
    assertFinds("s2", "q={!term f=synonyms_first}SF");
    assertFinds("s1", "q=synonyms_first:\"strolled to new\"");
  }

  @Test
  public void testSynonymsAfterTheFilter() throws Exception {
    for (String term : List.of("NYC", "CITY_HALL", "town", "strolled")) {
      assertFinds("s1", "q={!term f=synonyms_last}" + term);
    }
    assertFinds("s2", "q={!term f=synonyms_last}SF");
    assertFinds("s2", "q={!term f=synonyms_last}frisco");
    assertFinds("s1", "q=synonyms_last:\"walked to new york city hall\"");
  }

  /** The manual tells of this: Solr's synonym filter reads a stacked token as the next word. */
  @Test
  public void testATagInsideASynonymRuleHidesItFromALaterFilter() throws Exception {
    assertFinds("s3", "q={!term f=synonyms_first}manhattan");
    assertFinds("s1 s3", "q={!term f=synonyms_first}NY");
    assertFinds("", "q={!term f=synonyms_last}manhattan");
    assertFinds("s1 s3", "q={!term f=synonyms_last}NY");
  }

  @Test
  public void testFiftyWordsOfOverlappingEntriesStayUnderTheClauseLimit() throws Exception {
    for (String overlaps : List.of("leftmostLongest", "all")) {
      String core = "pairs_" + overlaps;
      createPairs(core, new Configset().replace(Configset.SCHEMA, "leftmostLongest", overlaps));
      for (String query : List.of("q=" + FIFTY_WORDS, "q=\"" + FIFTY_WORDS + "\"")) {
        assertEquals(List.of("long"), SOLR.http.ids(core, query));
        assertEquals(List.of("long"), SOLR.http.ids(core, query, "q.op=AND"));
        assertEquals(
            List.of("long"),
            SOLR.http.ids(core, query, "defType=edismax", "qf=text title", "pf=text", "pf2=text"));
      }
    }
  }

  @Test
  public void testWithoutTheGraphLimitTheSameQueryFails() throws Exception {
    createPairs(
        "unlimited",
        new Configset().replace(Configset.SCHEMA, "<filter name=\"phrasemarkGraphLimit\"/>", ""));
    SolrHttp.Reply reply = SOLR.http.send("unlimited/select", "q=\"" + FIFTY_WORDS + "\"");
    assertNotEquals(200, reply.status());
    reply.assertErrorSays("too many boolean clauses");
  }

  /** The manual tells of this choice: Solr drops the slop of a phrase that is a graph. */
  @Test
  public void testSlopAcrossAnEntryNeedsGraphQueriesOff() throws Exception {
    String sloppy = "q=\"walked new york\"~1";
    assertFinds("", sloppy);
    String type = "<fieldType name=\"text_tagged\"";
    SOLR.createFilled(
        "flat",
        new Configset().replace(Configset.SCHEMA, type, type + " enableGraphQueries='false'"));
    assertEquals(List.of("1"), SOLR.http.ids("flat", sloppy));
    assertEquals(List.of("1", "2"), SOLR.http.ids("flat", "q=big apple"));
    assertEquals(List.of("2"), SOLR.http.ids("flat", "q=\"big apple\""));
  }

  private static void createPairs(String core, Configset configset) throws Exception {
    String pairs =
        IntStream.range(0, 49)
            .mapToObj(i -> "w" + i + " w" + (i + 1) + "\tPAIR" + i + "\n")
            .collect(joining());
    SOLR.create(core, configset.file("places.tsv", pairs));
    SOLR.http.index(core, "[{'id': 'long', 'text': '" + FIFTY_WORDS + "'}]");
  }

  private static void assertFinds(String ids, String... params) throws Exception {
    assertEquals(String.join("&", params), ids, String.join(" ", SOLR.http.ids(CORE, params)));
  }
}
