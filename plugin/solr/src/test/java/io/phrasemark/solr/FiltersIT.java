package io.phrasemark.solr;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** Both filters as a schema names them: every option, and every way to get one wrong. */
public class FiltersIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "filters";
  private static final String PLACES = "dictionary='places.tsv' ";
  private static final String EXTRACT = "mode='extract' ";

  @BeforeClass
  public static void createCore() throws Exception {
    Path conf = Files.createDirectories(SOLR.conf(CORE));
    Files.writeString(conf.resolve("latin1.txt"), "café noir\tCOFFEE\n", ISO_8859_1);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(conf.resolve("z.gz")))) {
      out.write("green tea\tTEA\n".getBytes(UTF_8));
    }
    SOLR.create(CORE, withCharFilters(withTokenFilters(new Configset())));
  }

  private static Configset withTokenFilters(Configset configset) {
    String stopped =
        """
        <tokenizer name='standard'/><filter name='stop' words='stop.txt'/>
        <filter name='porterStem'/>
        <filter name='phrasemark' mode='extract' entries='statue of liberty => SOL'
            filterFactories='stop,porterStem' filterFactories.stop.words='stop.txt' %s/>
        """;
    return configset
        .file("stop.txt", "of\n")
        .file("more/drinks.csv", "label,phrase\nMILK,\"milk, hot\"\n")
        .file("flawed.txt", "tea\tTEA\n???\tNOTHING\n")
        .file("list.txt", "tea,TEA\n")
        .tokenFilter("extract", PLACES + EXTRACT)
        .tokenFilter("replace", PLACES + "mode='replace'")
        .tokenFilter("outermost", PLACES + EXTRACT + "overlaps='outermost'")
        .tokenFilter("longest", PLACES + EXTRACT + "overlaps='leftmostLongest'")
        .tokenFilter("first", PLACES + EXTRACT + "overlaps='LEFTMOST_FIRST'")
        .tokenFilter("prefixed", PLACES + EXTRACT + "prefix='geo:'")
        .tokenFilter("files", EXTRACT + "dictionary='more/drinks.csv, z.gz' entries='cola'")
        .tokenFilter("latin1", EXTRACT + "dictionary='latin1.txt' encoding='ISO-8859-1'")
        .tokenFilter("format", EXTRACT + "dictionary='list.txt' format='csv'")
        .tokenFilter("lenient", EXTRACT + "dictionary='flawed.txt' lenient='true'")
        .tokenFilter("inline", EXTRACT + "entries='green tea&#9;TEA&#10;cola&#9;COLA'")
        .tokenFilter("escaped", EXTRACT + "escaped.entries='green tea\\tTEA\\ncola\\tCOLA'")
        .field("gaps", stopped.formatted(""))
        .field("nogaps", stopped.formatted("gaps='ignore'"))
        .field(
            "cased",
            "<tokenizer name='whitespace'/><filter class='solr.PhrasemarkFilterFactory' "
                + "mode='extract' entries='C++' ignoreCase='false' tokenizerFactory='whitespace'/>")
        .field(
            "pattern",
            "<tokenizer name='pattern' pattern='/'/><filter name='phrasemark' mode='extract' "
                + "entries='a b/c => X' tokenizerFactory='solr.PatternTokenizerFactory' "
                + "tokenizerFactory.pattern='/'/>")
        .field(
            "english",
            "<tokenizer name='standard'/><filter name='porterStem'/><filter name='phrasemark' "
                + "mode='extract' entries='running shoes => SHOES' "
                + "analyzer='org.apache.lucene.analysis.en.EnglishAnalyzer'/>");
  }

  private static Configset withCharFilters(Configset configset) {
    return configset
        .file("mapping.txt", "\"ph\" => \"f\"\n")
        .charFilter("c_replace", PLACES)
        .charFilter("c_first", PLACES + "overlaps='leftmostFirst' prefix='geo:'")
        .charFilter("c_tag", PLACES + "mode='tag'")
        .charFilter("c_template", PLACES + "mode='tag' template='{text} {type}:{label}'")
        .charFilter("c_substring", "entries='ph => f' match='substring' ignoreCase='false'")
        .charFilter("c_mapping", "mapping='mapping.txt'")
        .charFilter(
            "c_latin1", "dictionary='latin1.txt' encoding='latin1' format='tsv' lenient='true'");
  }

  static Configset withManagedWords() throws Exception {
    return new Configset()
        .file(
            "_schema_analysis_stopwords_small.json",
            "{\"initArgs\": {\"ignoreCase\": true}, \"managedList\": [\"of\"]}")
        .field(
            "stopped",
            """
            <tokenizer name='standard'/><filter name='managedStop' managed='small'/>
            <filter name='phrasemark' mode='extract' entries='statue of liberty => SOL&#10;the hague => H'
                filterFactories='managedStop' filterFactories.managedStop.managed='small'/>
            """)
        .field(
            "renamed",
            """
            <tokenizer name='standard'/><filter name='managedSynonymGraph' managed='roads'/>
            <filter name='phrasemark' mode='extract' entries='wall st => WALL'
                filterFactories='managedSynonymGraph' filterFactories.managedSynonymGraph.managed='roads'/>
            """);
  }

  @Test
  public void testEntriesAreAnalysedWithManagedStopWordsAndSynonyms() throws Exception {
    String core = "words";
    SOLR.create(core, withManagedWords());
    assertEquals("SOL[0,17)", SOLR.http.analyze(core, "stopped", "Statue of Liberty"));
    assertEquals("", SOLR.http.analyze(core, "stopped", "a hague"));
    assertEquals("", SOLR.http.analyze(core, "renamed", "wall street"));

    SOLR.http.put(core + "/schema/analysis/stopwords/small", "['the']").ok();
    SOLR.http.put(core + "/schema/analysis/synonyms/roads", "{'st': ['street']}").ok();
    SOLR.admin("RELOAD", core).ok();
    assertEquals("H[2,7)", SOLR.http.analyze(core, "stopped", "a hague"));
    assertEquals("WALL[0,11)", SOLR.http.analyze(core, "renamed", "wall street"));
    assertEquals("WALL[0,7)", SOLR.http.analyze(core, "renamed", "wall st"));
  }

  /** Each chain is one that the manual recommends, or one that needs no care. */
  @Test
  public void testOtherFieldTypesAndFiltersLoseNoDocumentOrPhrase() throws Exception {
    String ours = "<filter name='phrasemark' dictionary='places.tsv'/>";
    String flat = ours + "<filter name='phrasemarkGraphLimit' maxTerms='0'/>";
    String shingle = "<filter name='shingle' maxShingleSize='3'/>";
    Map<String, String> chains =
        Map.of(
            "shingle", shingle + ours,
            "fixed", flat + "<filter name='fixedShingle'/>",
            "grams", ours + "<filter name='edgeNGram' minGramSize='1' maxGramSize='9'/>",
            "common", ours + "<filter name='commonGrams'/>",
            "split", ours + "<filter name='wordDelimiterGraph' ignoreKeywords='1'/>",
            "reversed", ours + "<filter name='reversedWildcard'/>",
            "sortable", ours);
    String template =
        """
        <fieldType name='%1$s' class='solr.%2$s' positionIncrementGap='100'>
          <analyzer type='index'><tokenizer name='standard'/><filter name='lowercase'/>%3$s</analyzer>
          <analyzer type='query'><tokenizer name='standard'/><filter name='lowercase'/>%4$s</analyzer>
        </fieldType>
        <field name='%1$s' type='%1$s' multiValued='true' termVectors='true'
            termPositions='true' termOffsets='true' storeOffsetsWithPositions='true'/>
        """;
    Configset configset = new Configset();
    chains.forEach(
        (name, chain) -> {
          String type = name.equals("sortable") ? "SortableTextField" : "TextField";
          String query = name.equals("fixed") ? "<filter name='fixedShingle'/>" : "";
          configset.schema(template.formatted(name, type, chain, query));
        });
    SOLR.create("kinds", configset);
    for (String field : chains.keySet()) {
      for (String text : List.of("Big Apple", "the Big Apple", "in New York City Hall now")) {
        SOLR.http.index("kinds", "[{'id': '1', '%s': ['%s', 'NYC']}]".formatted(field, text));
        String phrase = "q=%s:\"%s\"".formatted(field, text);
        assertEquals(phrase, List.of("1"), SOLR.http.ids("kinds", phrase));
      }
    }
  }

  @Test
  public void testTheExampleTagsEveryPhrase() throws Exception {
    assertTokens(
        "text_tagged",
        "New York City Hall",
        "NYC[0,13) NY[0,8) new[0,3) york[4,8) CITY_HALL[9,18) city[9,13) hall[14,18)");
    JsonNode tag = SOLR.http.tokens(CORE, "text_tagged", "to New York City").get(1);
    assertEquals("CITY", tag.get("type").asText());
    assertEquals(2, tag.get("position").asInt());
  }

  @Test
  public void testTheExampleRewritesAddresses() throws Exception {
    assertTokens("text_expanded", "at B'way", "at[0,2) broadway[3,8)");
  }

  @Test
  public void testModesAndOverlaps() throws Exception {
    String text = "New York City Hall";
    assertTokens("extract", text, "NYC[0,13) NY[0,8) CITY_HALL[9,18)");
    assertTokens("replace", text, "NYC[0,13) hall[14,18)");
    assertTokens("outermost", text, "NYC[0,13) CITY_HALL[9,18)");
    assertTokens("longest", text, "NYC[0,13)");
    assertTokens("first", text, "NY[0,8) CITY_HALL[9,18)");
    assertTokens("prefixed", "big apple", "geo:NYC[0,9)");
  }

  @Test
  public void testSourcesOfEntries() throws Exception {
    assertTokens("files", "milk hot green tea cola", "MILK[0,8) TEA[9,18) cola[19,23)");
    assertTokens("latin1", "Café noir", "COFFEE[0,9)");
    assertTokens("format", "tea", "TEA[0,3)");
    assertTokens("lenient", "tea", "TEA[0,3)");
    assertTokens("inline", "green tea cola", "TEA[0,9) COLA[10,14)");
    assertTokens("escaped", "green tea cola", "TEA[0,9) COLA[10,14)");
  }

  @Test
  public void testAnalysisOfEntries() throws Exception {
    assertTokens("gaps", "statues of liberty, statue liberty", "SOL[0,18)");
    assertTokens("nogaps", "statues of liberty, statue liberty", "SOL[0,18) SOL[20,34)");
    assertTokens("cased", "c++ C C++", "C++[6,9)");
    assertTokens("pattern", "z/a b/c", "X[2,7)");
    assertTokens("english", "run shoe", "SHOES[0,8)");
  }

  @Test
  public void testCharFilter() throws Exception {
    assertTokens("c_replace", "in new york city now", "in[0,2) NYC[3,16) now[17,20)");
    assertTokens("c_first", "new york city", "geo:NY[0,8) city[9,13)");
    assertTokens("c_substring", "graphs PH", "grafs[0,6) PH[7,9)");
    assertTokens("c_mapping", "graphs PH", "grafs[0,6) PH[7,9)");
    assertTokens("c_latin1", "café noir", "COFFEE[0,9)");
    assertEquals(List.of("Big", "Apple", "NYC"), terms("c_tag", "Big Apple"));
    assertEquals(List.of("Big", "Apple", "CITY:NYC"), terms("c_template", "Big Apple"));
  }

  @Test
  public void testInlineEntriesSurviveTheSchemaApi() throws Exception {
    SOLR.create("managed", new Configset());
    SOLR.http
        .post(
            "managed/schema",
            """
            {'add-field-type': {'name': 'added', 'class': 'solr.TextField', 'analyzer': {
              'tokenizer': {'name': 'standard'},
              'filters': [{'name': 'phrasemark', 'mode': 'extract',
                           'entries': 'green tea\\tTEA\\ncola\\tCOLA'}]}}}
            """)
        .ok();
    SOLR.admin("RELOAD", "managed").ok();
    assertEquals("TEA[0,9) COLA[10,14)", SOLR.http.analyze("managed", "added", "green tea cola"));
    assertEquals("broadway[0,5)", SOLR.http.analyze("managed", "text_expanded", "B'way"));
  }

  @Test
  public void testTheSchemaApiRefusesABadDictionaryAndSavesNothing() throws Exception {
    SOLR.create("unchanged", new Configset());
    SolrHttp.Reply reply =
        SOLR.http.post(
            "unchanged/schema",
            """
            {'add-field-type': {'name': 'added', 'class': 'solr.TextField', 'analyzer': {
              'tokenizer': {'name': 'standard'},
              'filters': [{'name': 'phrasemark', 'dictionary': 'absent.tsv'}]}}}
            """);
    assertEquals(reply.body(), 400, reply.status());
    assertTrue(reply.body(), reply.body().contains("absent.tsv"));
    SOLR.admin("RELOAD", "unchanged").ok();
  }

  @Test
  public void testBadSettingsFailCoreCreation() throws Exception {
    SOLR.refuse("bad", tokenFilter(PLACES + "overlap='all'"), "overlap", "overlaps", "gaps");
    SOLR.refuse("bad", tokenFilter(PLACES + "mode='mark'"), "mark", "extract");
    SOLR.refuse("bad", tokenFilter(PLACES + "mode='replace' overlaps='all'"), "leftmostLongest");
    SOLR.refuse("bad", tokenFilter(""), "dictionary", "entries");
    SOLR.refuse("bad", new Configset().charFilter("f", PLACES + "match='x'"), "substring");
    SOLR.refuse("bad", tokenFilter(PLACES + "maxEntries='2'"), "places.tsv", "maxEntries");
    SOLR.refuse("bad", tokenFilter(PLACES + "maxBytes='20'"), "places.tsv", "maxBytes");
    SOLR.refuse("bad", tokenFilter(PLACES + "maxBuffered='0'"), "maxBuffered");
  }

  @Test
  public void testBadDictionariesFailCoreCreation() throws Exception {
    SOLR.refuse("bad", tokenFilter("dictionary='absent.tsv'"), "absent.tsv");
    SOLR.refuse(
        "bad",
        tokenFilter("dictionary='flawed.tsv'").file("flawed.tsv", "tea\n???\n"),
        "flawed.tsv",
        "2",
        "???");
    SOLR.refuse("bad", tokenFilter("dictionary='empty.tsv'").file("empty.tsv", ""), "empty.tsv");
  }

  @Test
  public void testPathsOutsideTheConfigFolderAreRefusedUnread() throws Exception {
    // As a dictionary this line is an error, and errors quote their line.
    String content = "?!\tprivate-content\n";
    Path outside = Files.writeString(SOLR.node.home.resolve("outside.tsv"), content);
    List<String> paths =
        List.of(outside.toString(), "../../outside.tsv", "../beside.tsv", "beside.tsv", "link.tsv");
    for (int i = 0; i < paths.size(); i++) {
      String core = "outside" + i;
      String path = paths.get(i);
      Path conf = Files.createDirectories(SOLR.conf(core));
      Files.writeString(conf.resolveSibling("beside.tsv"), content);
      Files.createSymbolicLink(conf.resolve("link.tsv"), outside);
      String attribute = "dictionary='" + path + "'";
      for (Configset configset :
          List.of(tokenFilter(attribute), new Configset().charFilter("f", attribute))) {
        String response = SOLR.refuse(core, configset, path);
        assertFalse(response, response.contains("private-content") || response.contains("?!"));
      }
    }
    assertFalse(SOLR.node.log().contains("private-content"));
  }

  private static Configset tokenFilter(String attributes) throws Exception {
    return new Configset().tokenFilter("f", attributes);
  }

  private static List<String> terms(String fieldType, String text) throws Exception {
    return SOLR.http.terms(CORE, fieldType, text);
  }

  private static void assertTokens(String fieldType, String text, String tokens) throws Exception {
    assertEquals(fieldType, tokens, SOLR.http.analyze(CORE, fieldType, text));
  }
}
