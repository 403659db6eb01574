package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** The field type in schemas and documents, and with dictionaries that change. */
public class FieldTypeIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  static final String CLASS = "io.phrasemark.solr.PhrasemarkField";
  private static final String CORE = "typed";
  private static final String ROUTES = "/schema/analysis/phrasemark";
  private static final String TOWNS =
      """
      name,id,type,in,country
      New York City,nyc,CITY,ny,US
      Big Apple,nyc,CITY,,
      New York,ny,STATE,,US
      Ho Chi Minh City,hcmc,CITY,,VN
      Saigon,hcmc,CITY,,
      """;
  private static final String READ_TOWNS =
      "dictionary='towns.csv' phraseColumn='name' labelColumn='id' typeColumn='type' parentColumn='in' attributeColumns='country'";

  /**
   * A configset without filters or processors of ours, whose field {@code body} has these
   * attributes.
   */
  static Configset withBody(String attributes, String analyzers) throws Exception {
    return new Configset()
        .file("towns.csv", TOWNS)
        .file(
            Configset.CONFIG,
            """
            <config>
              <luceneMatchVersion>9.12</luceneMatchVersion>
              <updateHandler class='solr.DirectUpdateHandler2'><updateLog/></updateHandler>
              <requestHandler name='/select' class='solr.SearchHandler'>
                <lst name='defaults'><str name='df'>body</str></lst>
              </requestHandler>
              <queryParser name='ours' class='io.phrasemark.solr.PhrasemarkQParserPlugin'/>
              <searchComponent name='highlight' class='io.phrasemark.solr.PhrasemarkHighlightComponent'/>
            </config>
            """)
        .file(
            Configset.SCHEMA,
            """
            <schema name='typed' version='1.7'>
              <uniqueKey>id</uniqueKey>
              <fieldType name='string' class='solr.StrField'/>
              <fieldType name='long' class='solr.LongPointField'/>
              <field name='id' type='string'/>
              <field name='_root_' type='string' stored='false' docValues='false'/>
              <field name='_version_' type='long' indexed='false' stored='false'/>
              <field name='note' type='string'/>
              <fieldType name='tagged' class='%s' %s>%s</fieldType>
              <field name='body' type='tagged' multiValued='true'/>
            </schema>
            """
                .formatted(CLASS, attributes, analyzers));
  }

  @BeforeClass
  public static void createCore() throws Exception {
    SOLR.create(
        CORE,
        withBody(READ_TOWNS + " narrower='true'", "")
            .schema("<dynamicField name='*_tagged' type='tagged'/>"));
  }

  private static void fill(String core, String documents) throws Exception {
    SOLR.http.post(core + "/update", "{'delete': {'query': '*:*'}}").ok();
    SOLR.http.index(core, documents);
  }

  static JsonNode facet(SolrHttp http, String core, String field) throws Exception {
    return http.select(
            core, "q=*:*", "facet=true", "facet.mincount=1", "json.nl=map", "facet.field=" + field)
        .at("/facet_counts/facet_fields/" + field);
  }

  private static void assertFacet(String core, String field, String counts) throws Exception {
    assertEquals(field, json(counts), facet(SOLR.http, core, field));
  }

  private static void assertFinds(String core, String query, String... ids) throws Exception {
    assertEquals(query, List.of(ids), SOLR.http.ids(core, "q=" + query, "defType=ours"));
  }

  @Test
  public void testSubFieldsHoldTheOutermostHitsOfAllValues() throws Exception {
    fill(
        CORE,
        "[{'id': '1', 'body': ['New York City', 'Saigon, or the Big Apple']}, {'id': '2', 'body': 'New York'}, {'id': '3', 'body': 'None'}]");
    assertFacet(CORE, "body___labels", "{'nyc': 1, 'hcmc': 1, 'ny': 1}");
    assertFacet(CORE, "body___names", "{'New York City': 1, 'Ho Chi Minh City': 1, 'New York': 1}");
    assertFacet(CORE, "body___types", "{'CITY': 1, 'STATE': 1}");
    assertFacet(CORE, "body___within", "{'nyc': 1, 'hcmc': 1, 'ny': 2}");
    assertFacet(CORE, "body___country", "{'US': 2, 'VN': 1}");
    assertFinds(CORE, "body___names:\"New York\"", "2");
    assertFinds(CORE, "body___labels:*", "1", "2");
    assertFinds(CORE, "\"city saigon\"");
    JsonNode shown = SOLR.http.select(CORE, "q=id:2", "fl=*,body___names").at("/response/docs/0");
    assertEquals(json("['New York']"), shown.get("body___names"));
    assertFalse(shown.has("body___labels"));
  }

  @Test
  public void testANameFindsWhatIsNarrower() throws Exception {
    fill(CORE, "[{'id': '1', 'body': 'Big Apple hotels'}, {'id': '2', 'body': 'New York hotels'}]");
    assertFinds(CORE, "\"new york hotels\"", "1", "2");
    assertFinds(CORE, "\"big apple hotels\"", "1");
  }

  @Test
  public void testNestedDocumentsAndDynamicFields() throws Exception {
    fill(
        CORE,
        "[{'id': '1', 'a_tagged': 'Saigon', '_childDocuments_': [{'id': '2', 'body': 'Big Apple'}, {'id': '3', 'body': 'Saigon'}]}]");
    assertFinds(CORE, "a_tagged___labels:hcmc", "1");
    assertFinds(CORE, "a_tagged:\"ho chi minh city\"", "1");
    assertFinds(CORE, "body___labels:nyc", "2");
    assertFinds(CORE, "body___labels:hcmc", "3");
  }

  @Test
  public void testAnAtomicUpdateLeavesNoOldLabels() throws Exception {
    fill(CORE, "[{'id': '1', 'body': 'Saigon'}]");
    SOLR.http.index(CORE, "[{'id': '1', 'note': {'set': 'seen'}}]");
    assertFacet(CORE, "body___labels", "{'hcmc': 1}");
    SOLR.http.post(CORE + "/update", "[{'id': '1', 'body': {'set': 'Big Apple'}}]").ok();
    assertEquals(
        json("{'id': '1', 'body': ['Big Apple']}"),
        SOLR.http.get(CORE + "/get?id=1&fl=id,body*").ok().get("doc"));
    SOLR.http.index(CORE, "[{'id': '1', 'body': {'add': 'New York'}}]");
    assertFacet(CORE, "body___labels", "{'nyc': 1, 'ny': 1}");
  }

  @Test
  public void testTheAnalysisScreenShowsTags() throws Exception {
    assertTrue(
        SOLR.http
            .terms(CORE, "tagged", "To Saigon")
            .containsAll(List.of("to", "saigon", "#hcmc", "@CITY")));
    JsonNode both =
        SOLR.http
            .send(
                CORE + "/analysis/field",
                "analysis.fieldname=body",
                "analysis.fieldvalue=Saigon",
                "analysis.query=ho chi minh city",
                "analysis.showmatch=true")
            .ok();
    assertEquals(List.of("true"), both.findValuesAsText("match"));
  }

  @Test
  public void testTheSchemaApiAddsItToAFieldThatExists() throws Exception {
    String core = "added";
    SOLR.createFilled(core, new Configset());
    String bad = "{'add-field-type': {'name': 'bad', 'class': '%s', 'dictionary': 'none.tsv'}}";
    SolrHttp.Reply refused = SOLR.http.post(core + "/schema", bad.formatted(CLASS));
    assertEquals(refused.body(), 400, refused.status());
    assertTrue(refused.body(), refused.body().contains("none.tsv"));
    String type =
        """
        {'name': 'english', 'class': '%s', 'escaped.entries': 'Big Apple\\\\tNYC\\\\nGotham\\\\tNYC',
         'analyzer': {'tokenizer': {'name': 'standard'},
                      'filters': [{'name': 'lowercase'}, {'name': 'stop'}, {'name': 'porterStem'}]}}
        """
            .formatted(CLASS);
    SOLR.http
        .post(
            core + "/schema",
            """
            {'add-field-type': %s,
             'add-field': {'name': 'tagged', 'type': 'english', 'stored': false},
             'add-copy-field': {'source': 'title', 'dest': 'tagged'}}
            """
                .formatted(type.replace("escaped.", "").replace("\\\\", "\\")))
        .ok();
    SOLR.http.post(core + "/schema", "{'add-field': {'name': 'other', 'type': 'english'}}").ok();
    SOLR.admin("RELOAD", core).ok();
    assertEquals(
        json(type), SOLR.http.get(core + "/schema/fieldtypes/english").ok().get("fieldType"));
    assertFalse(Files.readString(SOLR.conf(core).resolve(Configset.SCHEMA)).contains("___"));

    SOLR.http.index(core, "[{'id': '2', 'title': {'set': 'Pizzas in the Big Apple'}}]");
    assertEquals(List.of("2"), SOLR.http.ids(core, "q={!field f=tagged}pizza at the gotham"));
    assertEquals(List.of("2"), SOLR.http.ids(core, "q=tagged:PIZ*"));
    assertFacet(core, "tagged___names", "{'Big Apple': 1}");
  }

  @Test
  public void testAnalyzersOfEveryKind() throws Exception {
    String tea = "escaped.entries='green teas\\tTEA\\nsencha\\tTEA'";
    String words = "<tokenizer name='standard'/><filter name='lowercase'/>";
    String more =
        "<fieldType name='%1$s' class='"
            + CLASS
            + "' %2$s>%3$s</fieldType><field name='%1$s' type='%1$s'/>";
    SOLR.create(
        "kinds",
        withBody(tea, "<analyzer class='org.apache.lucene.analysis.en.EnglishAnalyzer'/>")
            .file("synonyms.txt", "mug => cup")
            .file("_schema_analysis_stopwords_few.json", "{\"managedList\": [\"of\"]}")
            .schema(
                more.formatted(
                    "stems",
                    tea + " match='tokens'",
                    "<analyzer>"
                        + words
                        + "<filter name='managedStop' managed='few'/><filter name='porterStem'/></analyzer>"))
            .schema(
                more.formatted(
                    "sides",
                    tea,
                    "<analyzer type='index'><charFilter name='htmlStrip'/>"
                        + words
                        + "</analyzer><analyzer type='query'>"
                        + words
                        + "<filter name='synonymGraph' synonyms='synonyms.txt'/></analyzer>")));
    SOLR.http.index(
        "kinds",
        "[{'id': '1', 'body': 'Cups of green teas', 'stems': 'Cups of green tea', 'sides': 'A cup of <b>green</b> teas'}]");
    assertFinds("kinds", "body:\"cup of sencha\"", "1");
    assertFinds("kinds", "stems:\"cup of sencha\"", "1");
    assertFinds("kinds", "sides:\"mug of sencha\"", "1");
    SOLR.http.get("kinds/schema/analysis/stopwords/few/of").ok();
  }

  @Test
  public void testABadTypeNamesItsFault() throws Exception {
    SOLR.refuse("bad", withBody("", ""), "no dictionary");
    SOLR.refuse("bad", withBody(READ_TOWNS + " mode='replace'", ""), "unknown option mode");
    SOLR.refuse("bad", withBody("dictionary='../core.properties'", ""), "inside the config folder");
    SOLR.refuse(
        "bad", withBody(READ_TOWNS + " attributes='names'", ""), "[names] cannot name a sub-field");
    SOLR.refuse("bad", withBody(READ_TOWNS + " indexed='false'", ""), "must be indexed");
    SOLR.refuse(
        "bad",
        withBody(READ_TOWNS, "").schema("<field name='body___types' type='string'/>"),
        "[body___types] would be hidden");
    SOLR.refuse(
        "bad",
        withBody(READ_TOWNS, "").schema("<dynamicField name='description_*' type='tagged'/>"),
        "hidden by the schema's [description_*]");
  }

  @Test
  public void testFilesAreReloadedAndCounted() throws Exception {
    SOLR.create("files", withBody("dictionary='few.tsv'", "").file("few.tsv", "Saigon\tHCMC\n"));
    Files.writeString(SOLR.conf("files").resolve("few.tsv"), "Hanoi\tHANOI\n");
    assertTrue(
        SOLR.http.post("files" + ROUTES + "/_reload", "{}").ok().get("acknowledged").asBoolean());
    SOLR.http.index("files", "[{'id': '1', 'body': 'From Saigon to Hanoi'}]");
    assertFacet("files", "body___labels", "{'HANOI': 1}");
    assertTrue(SOLR.http.get("files" + ROUTES + "/_stats").body().contains("few.tsv"));
  }

  @Test
  public void testAStoredDictionaryMayComeLaterAndIsRetagged() throws Exception {
    String core = "stored";
    String towns = core + ROUTES + "/towns";
    SOLR.create(
        core,
        withBody("storedDictionary='towns'", "")
            .schema(
                "<fieldType name='opaque' class='%s' storedDictionary='towns'><analyzer class='org.apache.lucene.analysis.en.EnglishAnalyzer'/></fieldType><field name='opaque' type='opaque'/>"
                    .formatted(CLASS)));
    String documents =
        "[{'id': '1', 'body': 'Saigon'}, {'id': '2', 'body': 'the Twin Cities'}, {'id': '3', 'body': 'Rome'}]";
    SOLR.http.post(core + "/update", documents).assertRefused("towns");
    SOLR.http.send(core + "/select", "q=saigon").assertRefused("towns");
    SOLR.http.put(towns, "{'entries': ['Saigon\\tHCMC']}").ok();
    SOLR.http.index(core, documents);
    SOLR.http.delete(towns).assertErrorSays("is in use");

    SOLR.http.post(towns, "{'add': ['Twin Cities\\tMSP'], 'remove': ['Saigon']}").ok();
    assertFinds(
        core, SOLR.http.get(towns + "/retag?since=1").ok().get("query").asText(), "1", "2", "3");
    assertFinds(
        core,
        SOLR.http.get(towns + "/retag?since=1&field=body").ok().get("query").asText(),
        "1",
        "2");
    SOLR.http.index(core, "[{'id': '1', 'body': {'add': []}}, {'id': '2', 'body': {'add': []}}]");
    assertFacet(core, "body___labels", "{'MSP': 1}");
  }

  @Test
  public void testARefusalDoesNotQuoteALongValueAndKeepsTheOldDocument() throws Exception {
    fill(CORE, "[{'id': '1', 'body': 'Saigon'}]");
    String values = String.join(",", Collections.nCopies(800, "'" + "Saigon ".repeat(1500) + "'"));
    SolrHttp.Reply reply =
        SOLR.http.post(CORE + "/update", "[{'id': '1', 'body': [" + values + "]}]");
    reply.assertRefused("tagging this document");
    assertFalse(reply.body().contains("Saigon"));
    SOLR.http.index(CORE, "[{'id': '2', 'body': 'Saigon'}]");
    assertFacet(CORE, "body___labels", "{'hcmc': 2}");
  }

  @Test
  public void testADocumentThatIsTooLargeIsRefusedAndManyOthersAreNot() throws Exception {
    String values = String.join(",", Collections.nCopies(60_000, "'Saigon'"));
    SOLR.http
        .post(CORE + "/update", "[{'id': '1', 'body': [" + values + "]}]")
        .assertRefused("tagging this document", "phrasemark.highlightMemoryMB");
    String tenth = values.substring(0, values.length() / 10);
    fill(
        CORE,
        IntStream.range(0, 10)
            .mapToObj(id -> "{'id': '" + id + "', 'body': [" + tenth + "]}")
            .toList()
            .toString());
    assertFacet(CORE, "body___labels", "{'hcmc': 10}");
  }

  @Test
  public void testRetaggingFollowsTheDataOfEntities() throws Exception {
    String core = "entities";
    String towns = core + ROUTES + "/towns";
    String table =
        """
        {'format': 'csv', 'phraseColumn': 'name', 'labelColumn': 'id', 'parentColumn': 'in', 'attributeColumns': 'code',
         'entries': ['name,id,in,code', 'Gotham,nyc,ny,', 'Empire State,ny,%s,', 'Saigon,hcmc,,%s', 'Rome,rome,,IT']}
        """;
    SOLR.create(core, withBody("storedDictionary='towns' attributes='code'", ""));
    SOLR.http.put(towns, table.formatted("", "XX")).ok();
    SOLR.http.index(
        core,
        "[{'id': '1', 'body': 'Gotham'}, {'id': '2', 'body': 'Saigon'}, {'id': '3', 'body': 'Rome'}]");
    SOLR.http.put(towns, table.formatted("us", "VN")).ok();

    String query = SOLR.http.get(towns + "/retag?since=1").ok().get("query").asText();
    assertTrue(query, SOLR.http.ids(core, "q=" + query).containsAll(List.of("1", "2")));
    SOLR.http.index(core, "[{'id': '1', 'body': {'add': []}}, {'id': '2', 'body': {'add': []}}]");
    assertFinds(core, "body___within:us", "1");
    assertFacet(core, "body___code", "{'VN': 1, 'IT': 1}");
  }
}
