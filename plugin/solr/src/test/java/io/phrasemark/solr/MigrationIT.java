package io.phrasemark.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** The claims of the manual's page on migrating: Solr's own components beside ours. */
public class MigrationIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "migration";
  private static final String WORDS = "<tokenizer name='standard'/>";
  private static final String SYNONYMS = "<filter name='synonymGraph' synonyms='synonyms.txt' %s/>";
  private static final String OURS =
      "<filter name='phrasemark' dictionary='synonyms.txt' format='solr' %s/>";

  @BeforeClass
  public static void createCore() throws Exception {
    SOLR.create(CORE, withTagger(withMappings(withSynonyms(new Configset()))));
    SOLR.http.index(
        CORE,
        """
        [{'id': 'NY', 'name': 'New York'}, {'id': 'NYC', 'name': 'New York City'},
         {'id': 'MUSEUM', 'name': 'City Art Museum Shop'}]
        """);
  }

  private static Configset withSynonyms(Configset configset) {
    String stop = "<filter name='stop' words='stop.txt'/>";
    String stem = "<filter name='porterStem'/>";
    return configset
        .file("stop.txt", "of\n")
        .file(
            "synonyms.txt",
            """
            couch, sofa, settee
            tv => Television Set
            new york => ny
            york city => yc
            wi-fi => wireless
            jogging => running
            """)
        .field("theirs", WORDS + SYNONYMS.formatted(""))
        .field("theirs_narrow", WORDS + SYNONYMS.formatted("expand='false' ignoreCase='true'"))
        .field("theirs_stop", WORDS + stop + SYNONYMS.formatted(""))
        .field("theirs_stem", WORDS + SYNONYMS.formatted("") + stem)
        .file("lists.txt", "couch, sofa\n")
        .field("ours_unformatted", WORDS + "<filter name='phrasemark' dictionary='lists.txt'/>")
        .field("ours", WORDS + OURS.formatted(""))
        .field("ours_replace", WORDS + OURS.formatted("mode='replace'"))
        .field("ours_stop", WORDS + stop + OURS.formatted("mode='replace'"))
        .field("ours_nogaps", WORDS + stop + OURS.formatted("mode='replace' gaps='ignore'"))
        .field("ours_stem", WORDS + OURS.formatted("mode='replace'") + stem);
  }

  private static Configset withMappings(Configset configset) {
    return configset
        .file("mapping.txt", "\"ph\" => \"f\"\n\"\\u00DF\" => \"ss\"\n\"-\" => \"\"\n")
        .field("theirs_mapping", "<charFilter name='mapping' mapping='mapping.txt'/>" + WORDS)
        .field("ours_mapping", "<charFilter name='phrasemark' mapping='mapping.txt'/>" + WORDS)
        .field("ours_words", "<charFilter name='phrasemark' dictionary='mapping.txt'/>" + WORDS);
  }

  private static Configset withTagger(Configset configset) {
    String tags = "dictionary='names.tsv' mode='extract' overlaps='%s'";
    return configset
        .file("names.tsv", "New York\tNY\nNew York City\tNYC\nCity Art Museum Shop\tMUSEUM\n")
        .tokenFilter("all", tags.formatted("all"))
        .tokenFilter("outermost", tags.formatted("outermost"))
        .tokenFilter("leftmostLongest", tags.formatted("leftmostLongest"))
        .schema(
            """
            <field name='name' type='tag'/>
            <fieldType name='tag' class='solr.TextField' omitTermFreqAndPositions='true'>
              <analyzer type='index'>
                <tokenizer name='standard'/><filter name='lowercase'/>
                <filter name='concatenateGraph' preservePositionIncrements='false'/>
              </analyzer>
              <analyzer type='query'>
                <tokenizer name='standard'/><filter name='lowercase'/>
                <filter name='wordDelimiterGraph' preserveOriginal='1'/>
              </analyzer>
            </fieldType>
            """)
        .config("<requestHandler name='/tag' class='solr.TaggerRequestHandler'/>");
  }

  @Test
  public void testSynonymRules() throws Exception {
    assertTerms("theirs", "new york", "ny");
    assertTerms("ours", "new york", "ny|new|york");
    assertTerms("ours_replace", "new york", "ny");

    assertTerms("theirs", "sofa", "couch|settee|sofa");
    assertTerms("ours", "sofa", "couch|sofa");
    assertTerms("ours_unformatted", "sofa", "sofa");
    assertTerms("theirs_narrow", "sofa", "couch");
    assertTerms("ours_replace", "sofa", "couch");

    assertTerms("theirs", "tv", "Television|Set");
    assertTerms("theirs_narrow", "tv", "television|set");
    assertTerms("ours", "tv", "Television Set|tv");
    assertTerms("ours_replace", "tv", "Television Set");
  }

  @Test
  public void testSynonymMatching() throws Exception {
    assertTerms("theirs", "new york city", "ny|city");
    assertTerms("ours", "new york city", "ny|new|yc|york|city");
    assertTerms("theirs", "New York", "New|York");
    assertTerms("ours_replace", "New York", "ny");
    assertTerms("theirs", "wi-fi", "wi|fi");
    assertTerms("ours_replace", "wi-fi", "wireless");
    assertTerms("theirs_stop", "new of york", "ny");
    assertTerms("ours_stop", "new of york", "new|york");
    assertTerms("ours_nogaps", "new of york", "ny");
  }

  @Test
  public void testSynonymTokens() throws Exception {
    assertTerms("theirs_stem", "jogging", "run");
    assertTerms("ours_stem", "jogging", "running");
    assertEquals("SYNONYM", SOLR.http.tokens(CORE, "theirs", "tv").get(0).get("type").asText());
    assertEquals("PHRASE", SOLR.http.tokens(CORE, "ours", "tv").get(0).get("type").asText());
  }

  @Test
  public void testSynonymOptionsWithoutACounterpartAreRefused() throws Exception {
    String file = "dictionary='places.tsv' ";
    SOLR.refuse("bad", new Configset().tokenFilter("f", file + "expand='true'"), "expand");
  }

  @Test
  public void testWordnetFiles() throws Exception {
    SOLR.create(
        "wordnet",
        new Configset()
            .file("wn_s.pl", "s(100000001,1,'car',n,1,0).\ns(100000001,2,'auto',n,1,0).\n")
            .tokenFilter("f", "dictionary='wn_s.pl' format='wordnet'"));
    assertEquals("car[0,4) auto[0,4)", SOLR.http.analyze("wordnet", "f", "auto"));
  }

  @Test
  public void testMappingRules() throws Exception {
    String text = "graph PH ph Maße e-mail";
    assertTerms("theirs_mapping", text, "graf|PH|f|Masse|email");
    assertEquals(
        SOLR.http.analyze(CORE, "theirs_mapping", text),
        SOLR.http.analyze(CORE, "ours_mapping", text));
    assertTerms("ours_words", "graph PH ph", "graph|f|f");

    assertParsed("theirs_mapping:ph*", "theirs_mapping:f*");
    assertParsed("ours_mapping:ph*", "ours_mapping:f*");
    assertParsed("ours_words:ph*", "ours_words:ph*");
  }

  @Test
  public void testTaggerOverlaps() throws Exception {
    String text = "New York City Art Museum Shop";
    assertEquals("MUSEUM[9,29) NYC[0,13) NY[0,8)", tagged(text, "&overlaps=ALL"));
    assertEquals("NYC[0,13) NY[0,8) MUSEUM[9,29)", SOLR.http.analyze(CORE, "all", text));
    assertEquals("MUSEUM[9,29) NYC[0,13)", tagged(text, ""));
    assertEquals("NYC[0,13) MUSEUM[9,29)", SOLR.http.analyze(CORE, "outermost", text));
    assertEquals("MUSEUM[9,29) NY[0,8)", tagged(text, "&overlaps=LONGEST_DOMINANT_RIGHT"));
    assertEquals("NYC[0,13)", SOLR.http.analyze(CORE, "leftmostLongest", text));
  }

  @Test
  public void testTaggerLimits() throws Exception {
    String text = "New York ".repeat(1500);
    assertEquals(1000, tag(text, "").ok().get("tagsCount").asInt());
    assertEquals(1500, SOLR.http.tokens(CORE, "all", text).size());
    tag("NewYork o'clock", "").assertErrorSays("alternate Tokens");
  }

  private static SolrHttp.Reply tag(String text, String params) throws Exception {
    String path = CORE + "/tag?field=name&json.nl=map" + params;
    return SOLR.http.post(path, "text/plain", text.getBytes(UTF_8));
  }

  /** The tagger's hits, sorted by id. */
  private static String tagged(String text, String params) throws Exception {
    List<String> hits = new ArrayList<>();
    for (JsonNode tag : tag(text, params).ok().get("tags")) {
      hits.add(
          "%s[%s,%s)"
              .formatted(tag.at("/ids/0").asText(), tag.get("startOffset"), tag.get("endOffset")));
    }
    return String.join(" ", hits.stream().sorted().toList());
  }

  private static void assertParsed(String query, String parsed) throws Exception {
    JsonNode response = SOLR.http.select(CORE, "q=" + query, "debug=query");
    assertEquals(parsed, response.at("/debug/parsedquery_toString").asText());
  }

  private static void assertTerms(String fieldType, String text, String terms) throws Exception {
    List<String> found = SOLR.http.terms(CORE, fieldType, text);
    assertEquals(fieldType + ": " + text, terms, String.join("|", found));
  }
}
