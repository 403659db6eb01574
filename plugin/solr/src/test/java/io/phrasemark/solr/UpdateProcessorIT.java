package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** Entities as fields. */
public class UpdateProcessorIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "entities";
  private static final String TITLE_TO_FOUND =
      "<str name='field'>title</str><str name='labelsField'>found</str>";
  private static final String TO_FOUND =
      "<str name='labelsField'>found</str><str name='hitsField'>where</str>";
  private static final String TITLE_AND_BODY =
      "'title_t': 'NYC and San Francisco', 'body_t': 'City Hall, NYC'";

  @BeforeClass
  public static void createCore() throws Exception {
    SOLR.create(
        CORE,
        new Configset()
            .schema(
                """
                <field name='found' type='string' multiValued='true'/>
                <field name='where' type='string' multiValued='true'/>
                <dynamicField name='*_t' type='text_tagged'/>
                <fieldType name='boston' class='solr.TextField'><analyzer>
                  <tokenizer name='standard'/>
                  <filter name='phrasemark' entries='Boston&#9;Boston&#9;US&#10;Boston&#9;Boston&#9;GB'/>
                </analyzer></fieldType>
                <field name='views' type='long' indexed='false' stored='false'/>
                """)
            .config(processor("typed", TITLE_TO_FOUND + "<str name='fieldType'>text_tagged</str>"))
            .config(
                processor(
                    "boston",
                    """
                <str name='field'>title</str><str name='fieldType'>boston</str>
                <str name='typesField'>found</str><str name='hitsField'>where</str>
                """))
            .config(processor("listed", "<str name='field'>title_t, body_t</str>" + TO_FOUND))
            .config(
                processor(
                    "array",
                    "<arr name='field'><str>body_t</str><str>title_t</str></arr>" + TO_FOUND))
            .config(processor("title", "<str name='field'>title_t</str>" + TO_FOUND))
            .config(
                processor(
                    "body",
                    "<str name='field'>body_t</str><bool name='append'>true</bool>" + TO_FOUND))
            .config(
                processor(
                    "own",
                    TITLE_TO_FOUND
                        + """
                        <str name='dictionary'>places.tsv</str>
                        <arr name='entries'><str>walk</str><str>hall</str></arr>
                        <str name='prefix'>t:</str><str name='match'>substring</str>
                        <str name='overlaps'>outermost</str><bool name='ignoreCase'>false</bool>
                        <int name='maxHits'>3</int>
                        """)));
  }

  @Test
  public void testFacetsOverTheExample() throws Exception {
    SOLR.createFilled("example", new Configset());
    JsonNode facets =
        SOLR.http
            .select("example", "q=*:*", "facet=true", "facet.field=labels", "facet.field=types")
            .at("/facet_counts/facet_fields");
    assertEquals(
        json(
            """
            {'labels': ['HUDSON', 2, 'NY', 2, 'NYC', 2, 'CITY_HALL', 1, 'GOLDEN_GATE', 1, 'SF', 1],
             'types': ['CITY', 3, 'RIVER', 2, 'STATE', 2, 'BRIDGE', 1, 'BUILDING', 1]}
            """),
        facets);
  }

  @Test
  public void testLabelsCountOnceAndHitsEachTime() throws Exception {
    SOLR.http.index(CORE, "[{'id': 'twice', 'text': ['NYC', null, 'the Big Apple']}]");
    JsonNode document = get("twice");
    assertEquals(json("['NYC']"), document.get("labels"));
    assertEquals(2, document.get("hits").size());
    assertEquals(
        json(
            """
            {'value': 1, 'start': 4, 'end': 13, 'text': 'Big Apple', 'label': 'NYC', 'type': 'CITY'}
            """),
        json(document.at("/hits/1").asText()));
  }

  @Test
  public void testAtomicUpdatesKeepEntitiesTrue() throws Exception {
    SOLR.http.index(CORE, "[{'id': 'atomic', 'text': 'NYC', 'views': 1}]");
    assertLabelsAfter("'views': {'inc': 1}", "NYC");
    assertLabelsAfter("'title': {'set': 'news'}", "NYC");
    assertLabelsAfter("'text': {'add': 'City Hall'}", "NYC CITY_HALL");
    assertLabelsAfter("'text': {'set': 'San Francisco'}", "SF");
    assertLabelsAfter("'text': {'set': null}", "");
    assertEquals(2, get("atomic").get("views").asInt());
  }

  @Test
  public void testNestedDocuments() throws Exception {
    SOLR.create(
        "nested",
        new Configset()
            .schema(
                """
                <field name='_root_' type='string' stored='false'/>
                <field name='_nest_path_' type='path'/>
                <fieldType name='path' class='solr.NestPathField'/>
                """));
    SOLR.http.index(
        "nested",
        """
        [{'id': 'a', 'parts': [{'id': 'a1', 'text': 'NYC', 'note': {'id': 'a2', 'text': 'NYC'}}]},
         {'id': 'b', '_childDocuments_': [{'id': 'b1', 'text': 'Big Apple'}]}]
        """);
    assertEquals(List.of("a1", "a2", "b1"), SOLR.http.ids("nested", "q=labels:NYC"));
  }

  @Test
  public void testTheDictionaryOfAnotherFieldType() throws Exception {
    update("typed", "{'id': 'typed', 'title': 'New York City'}").ok();
    assertEquals(json("['NYC', 'NY']"), get("typed").get("found"));
  }

  @Test
  public void testSeveralFieldsGiveTheirEntitiesInOrder() throws Exception {
    update("listed", "{'id': 'listed', 'found': 'STALE', " + TITLE_AND_BODY + "}").ok();
    assertEquals(json("['NYC', 'SF', 'CITY_HALL']"), get("listed").get("found"));
    JsonNode hits = get("listed").get("where");
    assertEquals(4, hits.size());
    assertEquals("title_t", json(hits.get(1).asText()).get("field").asText());
    assertEquals("body_t", json(hits.get(2).asText()).get("field").asText());

    update("array", "{'id': 'array', " + TITLE_AND_BODY + "}").ok();
    assertEquals(json("['CITY_HALL', 'NYC', 'SF']"), get("array").get("found"));
    update("array", "{'id': 'array', 'title_t': 'NYC'}").ok();
    assertEquals(json("['NYC']"), get("array").get("found"));
    update("array", "{'id': 'array', 'title_t': {'set': 'x'}}").assertRefused("[title_t]");
  }

  @Test
  public void testAppendKeepsWhatTheTargetsHoldAndRepeatsNothing() throws Exception {
    update("title,body,body", "{'id': 'appended', " + TITLE_AND_BODY + "}").ok();
    assertEquals(json("['NYC', 'SF', 'CITY_HALL']"), get("appended").get("found"));
    assertEquals(4, get("appended").get("where").size());

    update("body", "{'id': 'appended', 'found': ['OWN', 'NYC'], " + TITLE_AND_BODY + "}").ok();
    assertEquals(json("['OWN', 'NYC', 'CITY_HALL']"), get("appended").get("found"));
  }

  @Test
  public void testADictionaryOfItsOwn() throws Exception {
    update("own", "{'id': 'own', 'title': 'walking New York City, Hall'}").ok();
    assertEquals(json("['t:walk', 't:NYC']"), get("own").get("found"));
  }

  @Test
  public void testALabelWithTwoTypesGivesBothByTokens() throws Exception {
    update("boston", "{'id': 'boston', 'title': 'in Boston'}").ok();
    assertEquals(json("['US', 'GB']"), get("boston").get("found"));
    assertEquals(2, get("boston").get("where").size());
  }

  @Test
  public void testHitsBeyondTheBudgetFailTheDocument() throws Exception {
    update("title", "{'id': 'huge', 'title_t': '" + "NYC ".repeat(700_000) + "'}")
        .assertRefused("document huge", "[phrasemark.highlightMemoryMB]");
    assertEquals(json("null"), get("huge"));
  }

  @Test
  public void testTooManyHitsFailTheDocument() throws Exception {
    update("own", "{'id': 'many', 'title': 'walk walk walk walk'}")
        .assertRefused("document many", "title", "maxHits");
    assertEquals(json("null"), get("many"));
  }

  @Test
  public void testBeforeTheDistributedProcessorAtomicUpdatesOfTheTextAreRefused() throws Exception {
    update("typed", "{'id': 'early', 'title': 'NYC'}").ok();
    update("typed", "{'id': 'early', 'address': {'set': 'here'}}").ok();
    update("typed", "{'id': 'early', 'title': {'set': 'San Francisco'}}")
        .assertRefused("after DistributedUpdateProcessorFactory");
    assertEquals(json("['NYC']"), get("early").get("found"));
  }

  @Test
  public void testBadSettingsFailCoreCreation() throws Exception {
    String text = "<str name='field'>text</str>";
    String labels = "<str name='labelsField'>labels</str>";
    refuse(text, "at least one of labelsField");
    refuse(text + "<str name='labelField'>labels</str>", "labelField", "labelsField", "entries");
    refuse(text + "<str name='labelsField'>text</str>", "a field of its own");
    refuse(text + "<str name='labelsField'>absent</str>", "absent", "no such field");
    refuse(labels + "<str name='field'>absent</str>", "absent", "no such field");
    refuse(labels + "<str name='field'>text,absent</str>", "absent", "no such field");
    refuse(labels + "<str name='field'>text,text</str>", "twice");
    refuse(labels + "<str name='field'>*_t</str>", "in full");
    refuse(labels + "<str name='field'>body_t title_t</str>", "commas");
    refuse(text + "<str name='labelsField'>a_t,b_t</str>", "one field");
    refuse(labels + "<str name='field'>title</str>", "text_plain", "text_tagged");
    refuse(text + labels + "<str name='dictionary'>absent.tsv</str>", "absent.tsv");
    refuse(text + labels + "<str name='entries'>a</str><str name='fieldType'>t</str>", "not both");

    Files.writeString(SOLR.node.home.resolve("outside.tsv"), "\tprivate-content\n");
    String response =
        refuse(text + labels + "<str name='dictionary'>../../outside.tsv</str>", "config folder");
    assertFalse(response, response.contains("private-content"));
  }

  private static String processor(String name, String options) {
    return "<updateProcessor name='%s' class='%s'>%s</updateProcessor>"
        .formatted(name, "io.phrasemark.solr.PhrasemarkUpdateProcessorFactory", options);
  }

  private static String refuse(String options, String... partsOfMessage) throws Exception {
    Configset configset =
        new Configset()
            .schema("<dynamicField name='*_t' type='text_tagged'/>")
            .config(processor("p", options));
    return SOLR.refuse("bad", configset, partsOfMessage);
  }

  /** Solr runs a processor that a request names before the distributed one. */
  private static SolrHttp.Reply update(String processor, String document) throws Exception {
    return SOLR.http.post(
        CORE + "/update?commit=true&processor=" + processor, "[" + document + "]");
  }

  private static JsonNode get(String id) throws Exception {
    return SOLR.http.send(CORE + "/get", "id=" + id).ok().get("doc");
  }

  private static void assertLabelsAfter(String change, String labels) throws Exception {
    SOLR.http.index(CORE, "[{'id': 'atomic', " + change + "}]");
    List<String> found = new ArrayList<>();
    get("atomic").path("labels").forEach(label -> found.add(label.asText()));
    assertEquals(change, labels, String.join(" ", found));
  }
}
