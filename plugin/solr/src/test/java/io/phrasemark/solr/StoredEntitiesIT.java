package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static io.phrasemark.solr.StoredDictionariesIT.PLACES;
import static io.phrasemark.solr.StoredDictionariesIT.ROOT;
import static io.phrasemark.solr.StoredDictionariesIT.members;
import static io.phrasemark.solr.StoredDictionariesIT.stored;
import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.ClassRule;
import org.junit.Test;

/** A stored dictionary's entities and exclusions, from the request to fields and hits. */
public class StoredEntitiesIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  @Test
  public void testEntitiesReachFieldsAndHitsAndFollowAnEditorsChanges() throws Exception {
    String core = "entities";
    SOLR.create(
        core,
        stored()
            .schema("<dynamicField name='of_*' type='string' multiValued='true'/>")
            .config(
                """
                <updateProcessor name='own' class='io.phrasemark.solr.PhrasemarkUpdateProcessorFactory'>
                  <str name='field'>text</str><str name='storedDictionary'>places</str>
                  <str name='namesField'>of_names</str><str name='withinField'>of_within</str>
                  <arr name='attributeFields'><str>country=of_country</str></arr>
                  <str name='hitsField'>of_hits</str><bool name='entities'>true</bool>
                </updateProcessor>
                """));
    SOLR.http
        .put(
            core + PLACES,
            """
        {'entries': ['id,name,region,people,country', 'par,Paris,idf,2100000,FR', 'ptx,Paris,tx,25000,US', 'idf,Francilie,fr,,FR'],
         'phraseColumn': 'name', 'labelColumn': 'id', 'parentColumn': 'region', 'weightColumn': 'people', 'attributeColumns': ['country']}""")
        .ok();
    String update = core + "/update?commit=true&processor=own";
    String documents = "[{'id': '1', 'text': 'Paris Hilton'}, {'id': '2', 'text': 'Oslo'}]";
    SOLR.http.post(update, documents).ok();
    JsonNode found =
        SOLR.http.select(
            core,
            "q=of_within:fr",
            "fl=id,of_*",
            "hl=true",
            "hl.fl=text",
            "hl.method=phrasemark",
            "hl.phrasemark.storedDictionary=places",
            "hl.phrasemark.output=hits",
            "hl.phrasemark.entities=true");
    JsonNode hit =
        json(
            "{'value': 0, 'start': 0, 'end': 5, 'text': 'Paris', 'label': 'par', 'type': 'PHRASE', 'name': 'Paris', 'broader': ['idf', 'fr'], 'attributes': {'country': 'FR'}}");
    assertEquals(
        json("[['Paris'], ['par', 'idf', 'fr'], ['FR']]"),
        members(found.at("/response/docs/0"), "of_names", "of_within", "of_country"));
    assertEquals(hit, json(found.at("/response/docs/0/of_hits/0").asText()));
    assertEquals(hit, found.at("/phrasemark/1/text/hits/0"));

    SOLR.http
        .post(core + PLACES, "{'entities': [{'label': 'fr', 'parents': ['eu'], 'weight': 0.1}]}")
        .ok();
    String query = SOLR.http.get(core + PLACES + "/retag?field=text").ok().get("query").asText();
    assertEquals(List.of("1"), SOLR.http.ids(core, "q=" + query));
    SOLR.http.post(update, documents).ok();
    assertEquals(List.of("1"), SOLR.http.ids(core, "q=of_within:eu"));
    SOLR.http
        .post(core + PLACES, "{'entities': [{'label': 'eu', 'parents': ['par']}]}")
        .assertRefused("cycle");
    SOLR.http
        .post(
            core + PLACES,
            "{'exclude': ['Paris Hilton'], 'removeEntries': [{'phrase': 'Paris', 'label': 'ptx'}]}")
        .ok();
    SOLR.http.post(update, documents).ok();
    assertEquals(List.of(), SOLR.http.ids(core, "q=of_names:Paris"));
    assertEquals(
        json("[1, ['Paris\\tpar'], ['Paris Hilton']]"),
        members(
            SOLR.http.get(core + PLACES + "?prefix=par").ok(), "total", "entries", "exclusions"));

    JsonNode shown =
        members(SOLR.http.get(core + PLACES).ok(), "entries", "entities", "exclusions", "layout");
    String backup =
        "{'format': 'tsv', 'header': false, 'entries': %s, 'entities': %s, 'exclusions': %s, 'layout': %s}";
    SOLR.http
        .put(
            core + ROOT + "/copy",
            backup.formatted(shown.get(0), shown.get(1), shown.get(2), shown.get(3)))
        .ok();
    assertEquals(
        shown,
        members(
            SOLR.http.get(core + ROOT + "/copy").ok(),
            "entries",
            "entities",
            "exclusions",
            "layout"));
  }
}
