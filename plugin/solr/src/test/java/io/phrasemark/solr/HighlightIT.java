package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** {@code hl.method=phrasemark}. */
public class HighlightIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "highlight";
  private static final String SELECT = CORE + "/select?hl=true&hl.method=phrasemark";
  private static final String HITS = "hl.phrasemark.output=hits";
  private static final String CROSSING = "q=\"solar panel\" \"panel cleaning\"";
  private static final String LONG = "filler ".repeat(300_000) + "needle";

  @BeforeClass
  public static void createCore() throws Exception {
    SOLR.createFilled(
        CORE,
        new Configset()
            .schema("<field name='count' type='long'/>")
            .config(
                """
                <requestHandler name='/folding' class='solr.SearchHandler'><lst name='defaults'>
                  <str name='df'>text</str><str name='hl.phrasemark.fold'>all</str>
                </lst></requestHandler>
                """)
            .field(
                "by_words",
                "<charFilter name='htmlStrip'/><charFilter name='phrasemarkText'/><tokenizer name='standard'/>"
                    + "<filter name='phrasemark' dictionary='places.tsv' match='words'/>")
            .field(
                "html",
                "<charFilter name='htmlStrip'/><tokenizer name='standard'/>"
                    + "<filter name='phrasemark' dictionary='places.tsv'/>"));
    SOLR.http.index(
        CORE,
        """
        [{'id': 'solar', 'text': 'solar panel cleaning', 'title': 'panel prices', 'count': 7},
         {'id': 'markup', 'text': '<b>Tom & Jerry</b>', 'html': '<p>the <b>Big</b> Apple</p>'},
         {'id': 'story', 'text': 'Wolves run. Sheep graze all day long. Owls wait. Wolves sleep.'},
         {'id': 'long', 'text': '%s'}]
        """
            .formatted(LONG));
  }

  @Test
  public void testTheManualsFirstHighlights() throws Exception {
    assertSnippets("We walked to <em>New York City</em> Hall.", "1", "q=big apple");
    assertEquals(
        json(
            """
            {'1': {'text': {'hits': [
              {'value':0, 'start':13, 'end':26, 'text':'New York City', 'label':'NYC', 'type':'CITY'},
              {'value':0, 'start':13, 'end':21, 'text':'New York', 'label':'NY', 'type':'STATE'},
              {'value':0, 'start':22, 'end':31, 'text':'City Hall', 'label':'CITY_HALL',
               'type':'BUILDING'}], 'truncated': false}}}
            """),
        highlight("1", "q=id:1", HITS, "hl.phrasemark.dictionary=text_tagged").get("phrasemark"));
  }

  @Test
  public void testHitsAsData() throws Exception {
    JsonNode response = highlight("2", "q={!term f=text}HUDSON", HITS);
    assertEquals(
        json(
            """
            {'2': {'text': {'truncated': false, 'hits': [{'value': 1, 'start': 14, 'end': 26,
              'text': 'Hudson River', 'label': 'HUDSON', 'type': 'RIVER'}]}}}
            """),
        response.get("phrasemark"));
    assertEquals(json("{'2': {}}"), response.get("highlighting"));
    assertFalse(highlight("2", "q=pizza").has("phrasemark"));
  }

  @Test
  public void testNestedAndCrossingHitsAreAllThere() throws Exception {
    assertHits("[0,11) [6,20) [6,11)", "solar", CROSSING + " panel");
    assertHits("[13,21)", "1", "q={!term f=text}NY");
    assertHits("[13,16)", "1", "q=new");
  }

  @Test
  public void testTagsNameClauses() throws Exception {
    JsonNode response =
        highlight("solar", "q=({!tag=sun v=solar} OR {!tag=chore v=cleaning})", HITS);
    assertEquals(List.of("sun", "chore"), response.get("phrasemark").findValuesAsText("clause"));
  }

  @Test
  public void testSolrsQueryParsers() throws Exception {
    assertHits("[0,5) [12,20)", "solar", "q=sol* cleening~1");
    assertHits("[0,5)", "solar", "q=solar -lunar");
    assertHits("[6,11)", "solar", "q=text:[p TO q]");
    assertHits("", "solar", "q=text:[* TO *]");
    assertHits("[0,20)", "solar", "q=\"solar cleaning\"~1");
    assertHits("[0,11)", "solar", "q={!complexphrase}\"sol* panel\"");
    assertHits("[0,11)", "solar", "q={!surround}solar w panel");
    assertHits("[6,11)", "solar", "q={!terms f=text}panel,other");
    assertHits("[0,5)", "solar", "q={!cache=false}filter(solar) AND count:[1 TO 9]");
    assertHits("[0,5)", "solar", "q={!boost b=count}solar");
    assertHits("[0,5)", "solar", "q=solar", "defType=edismax", "qf=text title", "bf=count");
    assertHits("", "solar", "q={!func}count");
    assertHits("[12,20)", "solar", "q=solar", "hl.q=cleaning");
    assertHits("[0,11)", "solar", "q=*:*", "hl.q=solar w panel", "hl.qparser=surround");
  }

  @Test
  public void testWhichClausesMark() throws Exception {
    assertHits("[6,11)", "solar", "q=title:panel");
    assertHits("", "solar", "q=title:panel", "hl.requireFieldMatch=true");
    assertHits("", "solar", "q=title:panel", "f.text.hl.requireFieldMatch=true");
    assertHits("[6,11)", "solar", "q=title:panel solar", "hl.queryFieldPattern=ti*,address");
    assertHits("[6,11)", "solar", "q=sol* panel", "hl.highlightMultiTerm=false");
    assertHits("[0,5) [6,11)", "solar", "q=\"solar panel\"", "hl.usePhraseHighlighter=false");
  }

  @Test
  public void testMarkup() throws Exception {
    assertSnippets("<em>solar <em>panel</em></em><em> cleaning</em>", "solar", CROSSING);
    assertSnippets(
        "<em>solar panel cleaning</em>", "solar", CROSSING, "hl.phrasemark.markup=merged");
    assertSnippets("(solar) panel cleaning", "solar", "q=solar", "hl.tag.pre=(", "hl.tag.post=)");
    assertSnippets(
        "(solar) panel cleaning", "solar", "q=solar", "hl.simple.pre=(", "hl.simple.post=)");
    assertSnippets(
        "1:solar. panel 2:cleaning.",
        "solar",
        "q=solar cleaning",
        "hl.tag.pre=1:",
        "hl.tag.pre=2:",
        "hl.tag.post=.");
    assertSnippets(
        "We walked to <mark data-hit=\"0\" data-label=\"NY\" data-type=\"STATE\">New York</mark>"
            + " City Hall.",
        "1",
        "q={!term f=text}NY",
        "hl.phrasemark.markup=labelled");
  }

  @Test
  public void testEncoder() throws Exception {
    assertSnippets("&lt;b&gt;<em>Tom</em> &amp; Jerry&lt;/b&gt;", "markup", "q=tom");
    assertSnippets("<b><em>Tom</em> & Jerry</b>", "markup", "q=tom", "hl.encoder=simple");
  }

  @Test
  public void testFragments() throws Exception {
    String[] two = {"q=wolves", "hl.fragsize=15", "hl.snippets=2"};
    assertSnippets("<em>Wolves</em> run. | <em>Wolves</em> sleep.", "story", two);
    assertSnippets(
        "<em>Wolves</em> run. … <em>Wolves</em> sleep.", "story", with(two, "hl.tag.ellipsis= … "));
    assertSnippets("<em>Owls</em> wait.", "story", "q=owls", "hl.fragsize=12", "hl.bs.language=en");
    assertSnippets("<em>graze</em>", "story", "q=graze", "hl.fragsize=5", "hl.bs.type=WORD");
    String whole = "Wolves run. Sheep graze all day long. <em>Owls</em> wait. Wolves sleep.";
    assertSnippets(whole, "story", "q=owls", "hl.fragsize=0");
    assertSnippets(whole, "story", "q=owls", "hl.fragsize=5", "hl.bs.type=WHOLE");
    assertSnippets("", "story", "q=*:*");
    assertSnippets("Wolves run.", "story", "q=*:*", "hl.defaultSummary=true", "hl.fragsize=12");
    assertSnippets(
        "The Big Apple is proud of its pizza. | <em>Eat</em> it by the Hudson River.",
        "2",
        "q=eat",
        "hl.preserveMulti=true");
  }

  @Test
  public void testOptionsPerField() throws Exception {
    JsonNode response =
        highlight(
            "solar",
            "q=panel",
            "hl.fl=*",
            "hl.fl=count,absent",
            "f.title.hl.tag.pre=<em class=t>",
            "f.text.hl.phrasemark.output=hits");
    assertEquals(
        json("{'title': ['<em class=t>panel</em> prices']}"), response.at("/highlighting/solar"));
    assertEquals(List.of("panel"), response.at("/phrasemark/solar").findValuesAsText("label"));
  }

  @Test
  public void testNothingIsCutUnlessAskedAndThenItIsSaid() throws Exception {
    assertHits("[2100000,2100006)", "long", "q=needle");
    assertEquals(
        json("{'long': {'text': {'truncated': true}}}"),
        highlight("long", "q=needle", "hl.maxAnalyzedChars=51200").get("phrasemark"));
    JsonNode capped =
        highlight("story", "q=wolves", HITS, "hl.phrasemark.maxHits=1")
            .at("/phrasemark/story/text");
    assertEquals(1, capped.get("hits").size());
    assertTrue(capped.get("truncated").asBoolean());
  }

  @Test
  public void testHitsFromTheDictionaryOfAFieldType() throws Exception {
    String[] places = {"q=walked", "hl.phrasemark.dictionary=text_tagged"};
    assertHits("[13,26) [13,21) [22,31)", "1", places);
    assertHits("[13,26)", "1", with(places, "hl.phrasemark.overlaps=leftmostLongest"));
    assertEquals(
        json("{'title': ['A walk to <em>City Hall</em>']}"),
        highlight("1", with(places, "hl.fl=title")).at("/highlighting/1"));
    assertEquals(
        json("{'address': ['350 <em>5th Ave.</em>']}"),
        highlight("2", "q=*:*", "hl.fl=address", "hl.phrasemark.dictionary=text_expanded")
            .at("/highlighting/2"));
  }

  @Test
  public void testOffsetsHoldThroughCharFilters() throws Exception {
    assertEquals(
        List.of("Big</b> Apple"),
        highlight("markup", "q={!term f=html}NYC", "hl.fl=html", HITS)
            .at("/phrasemark/markup/html")
            .findValuesAsText("text"));
    assertEquals(
        json("['350 <em>5th Ave.</em>']"),
        highlight("2", "q=address:\"fifth avenue\"", "hl.fl=address")
            .at("/highlighting/2/address"));
  }

  @Test
  public void testHitsFromPatterns() throws Exception {
    String pattern = "hl.phrasemark.patterns=";
    assertHits(
        "[0,11) [6,20)", "solar", "q=*:*", pattern + "Solar Panel", pattern + "panel cleaning");
    assertHits("", "solar", "q=*:*", pattern + "Solar", "hl.phrasemark.ignoreCase=false");
    assertHits("", "solar", "q=*:*", pattern + "lean");
    assertHits("[13,17)", "solar", "q=*:*", pattern + "lean", "hl.phrasemark.match=substring");
    assertHits("[0,11)", "solar", "q=*:*", pattern + "solar-panel", "hl.phrasemark.match=tokens");
    assertEquals(
        List.of("PV"),
        highlight("solar", "q=*:*", pattern + "solar panel\tPV", HITS).findValuesAsText("label"));
  }

  @Test
  public void testPatternsTakeTheMatchingOptions() throws Exception {
    String[] patterns = {"q=*:*", "hl.phrasemark.patterns=pánel", "hl.phrasemark.patterns=SOLAR"};
    assertHits(
        "[6,11)",
        "solar",
        with(patterns, "hl.phrasemark.fold=accents", "hl.phrasemark.case=smart"));
    String exclude = "hl.phrasemark.excludeEntries=";
    assertHits("", "solar", with(patterns, exclude + "x", exclude + "solar panel"));
    refuse("hl.phrasemark.exclude=places.tsv", "may not name a file", "excludeEntries");
  }

  @Test
  public void testNoMatchingOptionIsDropped() throws Exception {
    String[] wide = {"q=*:*", "hl.phrasemark.patterns=ｐáｎｅｌ"};
    String fold = "hl.phrasemark.fold=";
    assertHits("", "solar", with(wide, fold + "accents"));
    assertHits("[6,11)", "solar", with(wide, fold + "accents", fold + "forms"));
    SOLR.http
        .send(SELECT, with(wide, "hl.phrasemark.case=smart", "hl.phrasemark.case=exact"))
        .assertRefused("smart,exact");
    refuse(fold + "accents", "fold applies to patterns");
    refuse("hl.phrasemark.overlaps=outermost", "overlaps applies to patterns");

    String inText = "f.text.hl.phrasemark.patterns=pánel";
    assertHits("[6,11)", "solar", "q=*:*", inText, fold + "accents");
    SOLR.http
        .send(SELECT, "q=*:*", inText, "f.html." + fold + "accents")
        .assertRefused("fold applies to patterns");
    SOLR.http.send(CORE + "/folding", "q=solar", "hl=true", "hl.method=phrasemark").ok();
  }

  @Test
  public void testFiltersDictionaryIsMatchedAsTheFilterMatchesIt() throws Exception {
    assertEquals(
        List.of("Big</b> Apple"),
        highlight("markup", "q=*:*", "hl.fl=html", "hl.phrasemark.dictionary=by_words", HITS)
            .at("/phrasemark/markup/html")
            .findValuesAsText("text"));
  }

  @Test
  public void testAStoredDictionaryIsMarkedAsItIsNow() throws Exception {
    String[] stored = {
      "q=*:*", "hl.phrasemark.storedDictionary=marked", "hl.phrasemark.fold=accents"
    };
    String path = CORE + "/schema/analysis/phrasemark/marked";
    refuse(stored[1], "marked");
    SOLR.http.put(path, "{'entries': ['pánel']}").ok();
    assertHits("[6,11)", "solar", stored);
    SOLR.http.post(path, "{'add': ['solar']}").ok();
    assertHits("[0,5) [6,11)", "solar", stored);

    // Beside patterns and a stored dictionary alike, an excluded phrase is no rule.
    String exclude = "hl.phrasemark.excludeEntries=";
    String[] typed = {"q=*:*", "hl.phrasemark.patterns=solar", "hl.phrasemark.patterns=panel"};
    for (String[] phrases : List.of(stored, typed)) {
      assertHits("[0,5) [6,11)", "solar", with(phrases, exclude + "solar => x"));
      assertHits("[6,11)", "solar", with(phrases, exclude + "solar"));
    }
  }

  @Test
  public void testATagNamesOnlyItsOwnClause() throws Exception {
    JsonNode response = highlight("solar", "q=solar", "fq={!tag=filter}solar", HITS);
    assertEquals(List.of("solar"), response.get("phrasemark").findValuesAsText("label"));
    assertEquals(List.of(), response.get("phrasemark").findValuesAsText("clause"));
  }

  @Test
  public void testTheLimitOnPatterns() throws Exception {
    String[] most =
        IntStream.range(1, 10_000)
            .mapToObj(i -> "hl.phrasemark.patterns=p" + i)
            .toArray(String[]::new);
    most = with(most, "q=*:*", "hl.phrasemark.patterns=panel");
    assertHits("[6,11)", "solar", most);
    SOLR.http.send(SELECT, with(most, "hl.phrasemark.patterns=x")).assertRefused("limit is 10,000");
  }

  @Test
  public void testBadParameters() throws Exception {
    refuse("hl.phrasemark.outptu=hits", "outptu", "output", "patterns");
    refuse("hl.phrasemark.output=json", "json", "fragments, hits, both");
    refuse("hl.phrasemark.dictionary=places.tsv", "places.tsv", "text_expanded, text_tagged");
    refuse("hl.phrasemark.patterns= ", "patterns");
    refuse("hl.phrasemark.maxHits=0", "maxHits");
    refuse("hl.bs.type=LINE", "hl.bs.type", "SENTENCE");
    refuse("hl.snippets=0", "hl.snippets");
  }

  @Test
  public void testSolrsOwnMethodsGoOnWorking() throws Exception {
    for (String method : List.of("unified", "original")) {
      assertEquals(
          json("['<em>solar</em> panel cleaning']"),
          SOLR.http
              .select(CORE, "q=solar", "hl=true", "hl.method=" + method)
              .at("/highlighting/solar/text"));
    }
  }

  private static String[] with(String[] params, String... more) {
    List<String> all = new ArrayList<>(List.of(params));
    all.addAll(List.of(more));
    return all.toArray(String[]::new);
  }

  private static JsonNode highlight(String id, String... params) throws Exception {
    JsonNode response = SOLR.http.send(SELECT, with(params, "fq=id:" + id, "fl=id")).ok();
    assertEquals(params[0], 1, response.at("/response/numFound").asInt());
    return response;
  }

  private static void refuse(String param, String... partsOfMessage) throws Exception {
    SOLR.http.send(SELECT, "q=solar", param).assertRefused(partsOfMessage);
  }

  private static void assertHits(String spans, String id, String... params) throws Exception {
    List<String> found = new ArrayList<>();
    for (JsonNode hit : highlight(id, with(params, HITS)).at("/phrasemark/" + id + "/text/hits")) {
      found.add("[" + hit.get("start") + "," + hit.get("end") + ")");
    }
    assertEquals(params[0], spans, String.join(" ", found));
  }

  private static void assertSnippets(String snippets, String id, String... params)
      throws Exception {
    List<String> found = new ArrayList<>();
    highlight(id, params).at("/highlighting/" + id + "/text").forEach(s -> found.add(s.asText()));
    assertEquals(snippets, String.join(" | ", found));
  }
}
