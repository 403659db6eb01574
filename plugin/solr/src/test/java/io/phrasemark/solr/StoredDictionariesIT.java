package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.ClassRule;
import org.junit.Test;

/** Changing dictionaries on a standalone node, and the memory that they may take. */
public class StoredDictionariesIT {
  @ClassRule
  public static final StandaloneSolr SOLR =
      new StandaloneSolr("-Dphrasemark.dictionaryMemoryMB=40");

  static final String ROOT = "/schema/analysis/phrasemark";
  static final String PLACES = ROOT + "/places";
  static final String FIRST_ENTRIES = "{'entries': ['New York\\tNY', 'Big Apple\\tNYC']}";

  private static final String JSON = "application/json";
  private static final String STORED = "storedDictionary='places'";

  /** Both analyzers of text_tagged, and through it the processor, use the dictionary places. */
  static Configset stored() throws Exception {
    return new Configset().replace(Configset.SCHEMA, "dictionary=\"places.tsv\"", STORED);
  }

  @Test
  public void testEveryUserFollowsAChangeAtOnce() throws Exception {
    String core = "users";
    SOLR.create(
        core,
        stored()
            .charFilter("rewritten", STORED)
            .schema("<field name='found' type='string' multiValued='true'/>")
            .config(
                """
                <updateProcessor name='own' class='io.phrasemark.solr.PhrasemarkUpdateProcessorFactory'>
                  <str name='field'>title</str><str name='labelsField'>found</str>
                  <str name='storedDictionary'>places</str>
                </updateProcessor>
                """));
    String update = core + "/update?commit=true&processor=own";
    String document = "[{'id': '1', 'text': 'Gotham, the Big Apple', 'title': 'Gotham'}]";
    SOLR.http.post(update, document).assertRefused("no stored dictionary [places]", "PUT");
    SOLR.http
        .post(core + "/update?update.chain=phrasemark", "[{'id': '1', 'rewritten': 'x'}]")
        .assertRefused("no stored dictionary [places]");

    JsonNode made = SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    assertEquals(json("[true, 1, 2]"), members(made, "acknowledged", "version", "added"));
    JsonNode changed =
        SOLR.http.post(core + PLACES, "{'add': ['Gotham\\tGOTHAM'], 'remove': ['Big Apple']}").ok();
    assertEquals(
        json("[2, 1, 1, ['Gotham', 'Big Apple']]"),
        members(changed, "version", "added", "removed", "changedPhrases"));

    SOLR.http.post(update, document).ok();
    for (String query : List.of("{!term f=text}GOTHAM", "labels:GOTHAM", "found:GOTHAM")) {
      assertEquals(query, List.of("1"), SOLR.http.ids(core, "q=" + query));
    }
    assertEquals(List.of(), SOLR.http.ids(core, "q=labels:NYC"));
    assertEquals("GOTHAM[0,6)", SOLR.http.analyze(core, "rewritten", "gotham"));
    String[] highlight = {
      "q=*:*",
      "hl=true",
      "hl.method=phrasemark",
      "hl.phrasemark.dictionary=text_tagged",
      "hl.phrasemark.output=hits"
    };
    assertEquals(List.of("GOTHAM"), SOLR.http.select(core, highlight).findValuesAsText("label"));

    JsonNode retag = SOLR.http.get(core + PLACES + "/retag?field=text,title").ok();
    assertFalse(retag.toString(), retag.has("reason"));
    assertEquals(List.of("1"), SOLR.http.ids(core, "q=" + retag.get("query").asText()));
    retag = SOLR.http.get(core + PLACES + "/retag").ok();
    assertEquals("*:*", retag.get("query").asText());
    assertTrue(retag.toString(), retag.get("reason").asText().contains("[rewritten]"));
    SOLR.http.get(core + PLACES + "/retag?field=address").assertRefused("[address]");
    unload(core);
  }

  @Test
  public void testRefusedRequestsChangeNothing() throws Exception {
    String core = "refusing";
    SOLR.create(core, stored());
    assertEquals(404, SOLR.http.post(core + PLACES, "{'add': ['a']}").status());
    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    SOLR.http.post(core + PLACES, "{'add': ['Rome', '???']}").assertRefused("line 2", "???");
    SOLR.http.put(core + PLACES, "['Rome']").assertRefused("must be an object");
    SOLR.http.put(core + PLACES, "{'entry': ['Rome']}").assertRefused("unknown option entry");
    assertEquals(409, SOLR.http.post(core + PLACES, "{'add': ['Rome'], 'version': 7}").status());
    for (String name : List.of("a/b", "_stats", "a%20b", "")) {
      SOLR.http.put(core + ROOT + "/" + name, FIRST_ENTRIES).assertRefused("bad name");
    }
    SOLR.refuse("bad", new Configset().tokenFilter("f", "storedDictionary='../x'"), "bad name");
    SOLR.http.delete(core + PLACES).assertRefused("in use");
    assertEquals(
        json("[1, ['New York\\tNY', 'Big Apple\\tNYC']]"),
        members(SOLR.http.get(core + PLACES).ok(), "version", "entries"));

    String table =
        "{'entries': ['id,name', 'd1,aspirin'], 'phraseColumn': 'name', 'labelColumn': 1}";
    SOLR.http.put(core + ROOT + "/drugs", table).ok();
    JsonNode doubtful =
        SOLR.http
            .put(core + ROOT + "/firms", "{'entries': ['Company\\tTicker', 'Acme\\tACT']}")
            .ok();
    assertTrue(doubtful.toString(), doubtful.at("/warnings/0").asText().contains("header"));
    assertEquals(
        List.of("drugs", "firms", "places"),
        SOLR.http.get(core + ROOT).ok().findValuesAsText("name"));
    SOLR.http.delete(core + ROOT + "/drugs").ok();
    assertEquals(404, SOLR.http.get(core + ROOT + "/drugs").status());
    unload(core);
  }

  @Test
  public void testAVersionInTheUrlIsAConditionUnlessItIsSolrJs() throws Exception {
    String core = "conditional";
    String places = core + PLACES;
    SOLR.create(core, stored());
    SOLR.http.put(places + "?version=0", FIRST_ENTRIES).ok();
    assertEquals(409, SOLR.http.put(places + "?version=0", FIRST_ENTRIES).status());
    assertEquals(409, SOLR.http.post(places + "?version=2", "{'add': ['Rome']}").status());
    SOLR.http
        .post(places + "?version=1", "{'add': ['Rome'], 'version': 1}")
        .assertRefused("either in the URL or in the body");
    assertEquals(1, SOLR.http.get(places).ok().get("version").asInt());

    SOLR.http.post(places + "?wt=json&version=2.2", "{'add': ['Rome'], 'version': 1}").ok();
    assertEquals(
        3, SOLR.http.post(places + "?version=2", "{'add': ['Oslo']}").ok().get("version").asInt());
    String spare = core + ROOT + "/spare";
    SOLR.http.put(spare, FIRST_ENTRIES).ok();
    assertEquals(409, SOLR.http.delete(spare + "?version=2").status());
    assertEquals(200, SOLR.http.delete(spare + "?wt=javabin&version=2").status());
    assertEquals(404, SOLR.http.get(spare).status());
    unload(core);
  }

  @Test
  public void testMillionsOfLinesAreRefusedUnread() throws Exception {
    String core = "flooded";
    SOLR.create(core, stored());
    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    // Neither would add or remove an entry, so only the check of the body can refuse them.
    for (String member : List.of("add", "remove")) {
      String body = "{\"%s\": [%s\"\"]}".formatted(member, "\"\",".repeat(1_100_000));
      SOLR.http
          .post(core + PLACES, "application/json", body.getBytes(UTF_8))
          .assertRefused("at most 500,000 entries", "in a file");
    }
    unload(core);
  }

  @Test
  public void testABodyIsRefusedBeforeItFillsTheHeap() throws Exception {
    String core = "oversized";
    SOLR.create(core, stored());
    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    // Parsed whole, each of these would take more than half the heap.
    for (String items : List.of("{},".repeat(8_000_000), '"' + "a".repeat(70_000_000) + "\",")) {
      SOLR.http
          .post(core + PLACES, JSON, ("{\"add\": [" + items + "1]}").getBytes(UTF_8))
          .assertRefused("needs more than", "phrasemark.requestMemoryMB", "in a file");
    }
    SOLR.http.post(core + PLACES, JSON, "[".repeat(100_000).getBytes(UTF_8)).assertRefused("nests");
    SOLR.http.post(core + PLACES, JSON, "{\"add\": [".getBytes(UTF_8)).assertRefused("not JSON");
    assertEquals(1, SOLR.http.get(core + PLACES).ok().get("version").asInt());
    unload(core);
  }

  @Test
  public void testLargeUploadsAndDownloadsSideBySideAreServedOrRefused() throws Exception {
    String core = "crowded";
    SOLR.create(core, stored());
    String path = core + ROOT + "/large";
    byte[] fits = upload(430_000, "town");
    byte[] tooLarge = upload(800_000, "town");
    assertServedOrBusy(4, 400, () -> SOLR.http.request("PUT", path, JSON, tooLarge));
    assertServedOrBusy(12, 200, () -> SOLR.http.request("PUT", path, JSON, fits));
    assertServedOrBusy(12, 200, () -> SOLR.http.get(path));
    // All the memory has come back, and it is enough to replace every entry.
    JsonNode replaced = SOLR.http.request("PUT", path, JSON, upload(430_000, "city")).ok();
    assertEquals(json("[430000, 430000]"), members(replaced, "added", "removed"));
    SOLR.http.request("PUT", path, JSON, tooLarge).assertRefused("at most", "in a file");
    assertFalse(SOLR.node.log().contains("OutOfMemoryError"));
    unload(core);
  }

  /** 430,000 lines are nearly the 16 MB that a dictionary may have. */
  private static byte[] upload(int lines, String word) {
    return IntStream.range(1_000_000, 1_000_000 + lines)
        .mapToObj(i -> "\"the " + word + " of number " + i + "\\t" + i + '"')
        .collect(Collectors.joining(",", "{\"entries\": [", "]}"))
        .getBytes(UTF_8);
  }

  private static void assertServedOrBusy(int clients, int status, Callable<SolrHttp.Reply> request)
      throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    try {
      int served = 0;
      for (Future<SolrHttp.Reply> answer :
          threads.invokeAll(Collections.nCopies(clients, request))) {
        SolrHttp.Reply reply = answer.get();
        if (reply.status() == 429) {
          reply.assertErrorSays("other requests", "phrasemark.requestMemoryMB");
        } else {
          assertEquals(reply.body(), status, reply.status());
          served++;
        }
      }
      assertTrue("all were refused", served > 0);
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  public void testWhatGetShowsComesBackWithPut() throws Exception {
    String core = "saved";
    SOLR.create(core, stored().charFilter("rewritten", STORED));
    SOLR.http.put(core + PLACES, "{'entries': ['foo bar =>', 'Gotham => NYC']}").ok();
    String cased =
        "{'add': ['WHO\\tORG\\tBODY\\tsmart'], 'format': 'tsv', 'header': false, 'caseColumn': 4}";
    SOLR.http.post(core + PLACES, cased).ok();
    String text = "foo bar who WHO gotham";
    List<String> terms = List.of("who", "ORG", "NYC");
    assertEquals(terms, SOLR.http.terms(core, "rewritten", text));
    JsonNode saved = SOLR.http.get(core + PLACES).ok().get("entries");

    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    SOLR.http
        .put(core + PLACES, "{'format': 'tsv', 'header': false, 'entries': " + saved + "}")
        .ok();
    assertEquals(saved, SOLR.http.get(core + PLACES).ok().get("entries"));
    assertEquals(terms, SOLR.http.terms(core, "rewritten", text));
    unload(core);
  }

  @Test
  public void testAnEntryIsMatchedAndRetaggedAsItsCharFiltersLeaveIt() throws Exception {
    String core = "respelled";
    String chain =
        """
        <charFilter name='mapping' mapping='yo.txt'/><charFilter name='phrasemarkText'/>
        <tokenizer name='standard'/><filter name='lowercase'/>
        <filter name='phrasemark' storedDictionary='places' match='words'
                charFilterFactories='mapping' charFilterFactories.mapping.mapping='yo.txt'/>""";
    SOLR.create(core, new Configset().file("yo.txt", "\"ё\" => \"е\"").field("ru", chain));
    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    String documents =
        "[{'id': '1', 'ru': 'Орёл'}, {'id': '2', 'ru': 'Орел'}, {'id': '3', 'ru': 'Тула'}]";
    SOLR.http.index(core, documents);
    SOLR.http.post(core + PLACES, "{'add': ['Орёл\\tOREL']}").ok();
    String query = SOLR.http.get(core + PLACES + "/retag").ok().get("query").asText();
    assertEquals(query, List.of("1", "2"), SOLR.http.ids(core, "q=*:*", "fq=" + query));
    SOLR.http.index(core, documents);
    assertEquals(List.of("1", "2"), SOLR.http.ids(core, "q={!term f=ru}OREL"));
    unload(core);
  }

  @Test
  public void testSolrsOwnRoutesBelowSchemaWorkBesideOurs() throws Exception {
    String core = "beside";
    SOLR.create(
        core,
        stored()
            .field(
                "stopped",
                "<tokenizer name='standard'/><filter name='managedStop' managed='english'/>"));
    SOLR.http.put(core + "/schema/analysis/stopwords/english", "['the']").ok();
    assertEquals("id", SOLR.http.get(core + "/schema/uniquekey").ok().get("uniqueKey").asText());
    String v2 = "____v2/cores/" + core + "/schema/uniquekey";
    assertEquals("id", SOLR.http.get(v2).ok().get("uniqueKey").asText());
    assertTrue(
        SOLR.http.get(core + "/schema/managed").ok().findValuesAsText("resourceId").contains(ROOT));
    unload(core);
  }

  @Test
  public void testTheAnalysisScreenShowsATagUnderItsFirstWord() throws Exception {
    String core = "screen";
    String filter = "entries='big apple' prefix='#' ";
    SOLR.create(
        core,
        new Configset()
            .tokenFilter("tokens", filter)
            .tokenFilter("spread", filter + "spread='true'")
            .tokenFilter("replace", filter + "mode='replace'"));
    assertEquals(
        "the[1,1,1] #big apple[2,2,2] big[2,2,2] apple[3,3,3] is[4,4,4] here[5,5,5]",
        histories(core, "tokens"));
    assertEquals(
        "the[1,1,1] big[2,2,2] #big apple[2,2,2] apple[3,3,3] #big apple[3,3,3] is[4,4,4] here[5,5,5]",
        histories(core, "spread"));
    assertEquals("the[1,1,1] #big apple[2,2,2] is[4,4,3] here[5,5,4]", histories(core, "replace"));
    unload(core);
  }

  /** The last stage's tokens, in the order of the response. */
  private static String histories(String core, String type) throws Exception {
    JsonNode stages =
        SOLR.http
            .send(
                core + "/analysis/field",
                "analysis.fieldtype=" + type,
                "analysis.fieldvalue=the Big Apple is here")
            .ok()
            .at("/analysis/field_types/" + type + "/index");
    StringJoiner shown = new StringJoiner(" ");
    for (JsonNode token : stages.get(stages.size() - 1)) {
      shown.add(token.get("text").asText() + token.get("positionHistory"));
    }
    return shown.toString();
  }

  @Test
  public void testAnImmutableConfigsetTakesNoChange() throws Exception {
    SOLR.create("immutable", stored().file("configsetprops.json", "{\"immutable\": true}"));
    SOLR.http.put("immutable" + PLACES, FIRST_ENTRIES).assertRefused("immutable");
    assertEquals(404, SOLR.http.get("immutable" + PLACES).status());
    unload("immutable");
  }

  @Test
  public void testRetaggingFindsAllWhereTheTextIsRewrittenAfterItIsShown() throws Exception {
    String core = "early";
    String chain =
        """
        <charFilter name='phrasemarkText'/><charFilter name='patternReplace' pattern='th' replacement='dd'/>
        <tokenizer name='standard'/><filter name='phrasemark' match='words' prefix='#' %s/>
        """;
    SOLR.create(core, new Configset().field("f", chain.formatted(STORED)));
    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    SOLR.http.index(core, "[{'id': '1', 'f': 'Gotham'}]");
    SOLR.http.post(core + PLACES, "{'add': ['Gotham\\tNYC']}").ok();
    assertTrue(SOLR.http.terms(core, "f", "Gotham").contains("#NYC"));
    JsonNode retag = SOLR.http.get(core + PLACES + "/retag").ok();
    assertEquals(List.of("1"), SOLR.http.ids(core, "q=" + retag.get("query").asText()));
    assertTrue(retag.toString(), retag.get("reason").asText().contains("last char filter"));
    unload(core);
  }

  @Test
  public void testANewerStoredFormIsRefused() throws Exception {
    SOLR.refuse(
        "newer",
        stored().file("_schema_analysis_phrasemark_places.pmsd", "PMSD\u0063 and so on"),
        "format 99",
        "upgrade");
  }

  @Test
  public void testFromACoreWithoutUsToRetaggedDocumentsByRequestsAlone() throws Exception {
    String core = "plain";
    SOLR.create(
        core,
        new Configset()
            .file(
                Configset.CONFIG,
                "<config><luceneMatchVersion>9.0</luceneMatchVersion><requestHandler name='/select' class='solr.SearchHandler'/></config>")
            .file(
                Configset.SCHEMA,
                "<schema name='s' version='1.6'><uniqueKey>id</uniqueKey><field name='id' type='s'/><fieldType name='s' class='solr.StrField'/></schema>"));
    SOLR.http
        .post(
            core + "/schema",
            """
            {'add-field-type': {'name': 'tagged', 'class': 'solr.TextField',
              'queryAnalyzer': {'tokenizer': {'name': 'standard'}, 'filters': [{'name': 'lowercase'}]},
              'indexAnalyzer': {
               'charFilters': [{'name': 'phrasemarkText'}], 'tokenizer': {'name': 'standard'},
               'filters': [{'name': 'lowercase'}, {'name': 'phrasemark', 'storedDictionary': 'places',
                            'match': 'words', 'fold': 'all'}]}},
             'add-field': {'name': 'body-1', 'type': 'tagged'}}
            """)
        .ok();
    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    SOLR.http.index(
        core,
        """
        [{'id': '1', 'body-1': 'In Zü-\\nrich’s streets'}, {'id': '2', 'body-1': 'ＺＵＲＩＣＨ'},
         {'id': '3', 'body-1': 'A zoo in New York'}]
        """);
    SOLR.http.post(core + PLACES, "{'add': ['Zurich\\tZH']}").ok();
    String query = SOLR.http.get(core + PLACES + "/retag").ok().get("query").asText();
    assertEquals(List.of("1", "2"), SOLR.http.ids(core, "q=*:*", "fq=" + query, "q.op=AND"));
    unload(core);
  }

  @Test
  public void testRetaggingByAtomicUpdatesUnderTheExamplesParser() throws Exception {
    String core = "example";
    SOLR.create(
        core,
        Configset.example()
            .replace(Configset.SCHEMA, "dictionary=\"places.tsv\"", STORED)
            .replace(Configset.CONFIG, "\"dictionary\">places.tsv", "\"storedDictionary\">places"));
    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    SOLR.http.index(core, Configset.exampleDocuments());
    SOLR.http.post(core + PLACES, "{'add': ['Hudson River\\tHUDSON']}").ok();
    String query = SOLR.http.get(core + PLACES + "/retag?since=1").ok().get("query").asText();
    List<String> found = SOLR.http.ids(core, "q=" + query);
    assertEquals(List.of("2", "3"), found);
    SOLR.http.index(core, "{'delete': {'id': '2'}}");
    for (String id : found) {
      String update = "[{'id': '" + id + "', '_version_': 1, 'text': {'add': []}}]";
      assertEquals(
          id.equals("2") ? 409 : 200,
          SOLR.http.post(core + "/update?commit=true", update).status());
    }
    assertEquals(
        List.of("3"),
        SOLR.http.ids(core, "q=text:#HUDSON", "fq={!term f=chained}#HUDSON", "fq=labels:HUDSON"));
    unload(core);
  }

  @Test
  public void testSolrSyntaxInAChangedPhraseStaysText() throws Exception {
    String core = "syntax";
    String chain =
        "<tokenizer name='whitespace'/><filter name='lowercase'/><filter name='asciiFolding'/>"
            + "<filter name='phrasemark' tokenizerFactory='whitespace' "
            + STORED
            + "/>";
    SOLR.create(core, new Configset().field("f", chain));
    SOLR.http.put(core + PLACES, FIRST_ENTRIES).ok();
    List<String> phrases =
        List.of("${q} a,b", "\\u0027} *:*", "\\\\ (\\\"", "[a/b]+international\\\\");
    for (int i = 0; i < phrases.size(); i++) {
      SOLR.http.index(core, "[{'id': '%d', 'f': '%s'}]".formatted(i, phrases.get(i)));
    }
    for (int i = 0; i < phrases.size(); i++) {
      SOLR.http.post(core + PLACES, "{'add': ['%s\\tL']}".formatted(phrases.get(i))).ok();
      String query = SOLR.http.get(core + PLACES + "/retag").ok().get("query").asText();
      assertEquals(query, List.of("" + i), SOLR.http.ids(core, "q=" + query));
    }
    unload(core);
  }

  @Test
  public void testCoresThatShareAConfigsetShareItsDictionaries() throws Exception {
    stored().writeTo(SOLR.node.home.resolve("configsets/shared/conf"));
    for (String core : List.of("one", "other")) {
      SOLR.http.send("admin/cores", "action=CREATE", "name=" + core, "configSet=shared").ok();
    }
    SOLR.http.put("one" + PLACES, "{'entries': ['fog\\tFOG']}").ok();
    assertEquals("FOG[0,3) fog[0,3)", SOLR.http.analyze("other", "text_tagged", "fog"));
    JsonNode stats = SOLR.http.get("one" + ROOT + "/_stats").ok();
    JsonNode places = stats.findParent("version");
    assertEquals(
        json("['places', 1, ['one', 'other']]"), members(places, "name", "count", "users"));
    assertEquals(40 << 20, stats.get("limitInBytes").asLong());
    unload("one");
    unload("other");
  }

  @Test
  public void testFilesAreReadAgainWithoutAReloadAndABrokenOneChangesNothing() throws Exception {
    String core = "files";
    SOLR.create(core, new Configset());
    Path file = SOLR.conf(core).resolve("places.tsv");
    for (String lines : List.of("fog\tFOG\n", "mist\tMIST\n???\tNOTHING\n")) {
      Files.writeString(file, lines);
      JsonNode reply = SOLR.http.post(core + ROOT + "/_reload", "{}").ok();
      assertEquals(reply.toString(), !lines.contains("?"), reply.get("acknowledged").asBoolean());
      assertEquals(lines.contains("?"), reply.findPath("error").asText().contains("line 2"));
      SOLR.http.index(core, "[{'id': '1', 'text': 'fog and mist'}]");
      assertEquals(List.of("1"), SOLR.http.ids(core, "q=+labels:FOG +{!term f=text v=FOG}"));
    }
    unload(core);
  }

  @Test
  public void testTheDictionariesOfDiscardedSchemasMakeRoom() throws Exception {
    SOLR.create("discarding", new Configset());
    for (int round = 0; round < 8; round++) {
      String word = "round" + round;
      Files.writeString(
          SOLR.conf("discarding").resolve(word + ".txt"),
          IntStream.range(0, 100_000).mapToObj(i -> word + " w" + i + "\n").collect(joining()));
      SolrHttp.Reply reply =
          SOLR.http.post(
              "discarding/schema",
              """
              {'add-field-type': {'name': 'added', 'class': 'solr.TextField', 'analyzer': {
                 'tokenizer': {'name': 'standard'},
                 'filters': [{'name': 'phrasemark', 'dictionary': '%s.txt'}]}},
               'add-field': {'name': 'mistyped', 'type': 'typo'}}"""
                  .formatted(word));
      // Solr 10 names the cause in the error's details alone.
      reply.assertRefused();
      assertTrue(reply.body(), reply.body().contains("'typo' not found"));
      assertFalse(reply.body(), reply.body().contains("needs about"));
    }
    unload("discarding");
  }

  @Test
  public void testWhatWillNotFitIsRefusedAndWhatWasAcceptedComesBackAfterACrash() throws Exception {
    Path conf = Files.createDirectories(SOLR.conf("huge"));
    try (Writer out = Files.newBufferedWriter(conf.resolve("huge.txt"))) {
      for (int i = 0; i < 5_000_000; i++) {
        out.write("w" + i + "\n");
      }
    }
    Configset huge = new Configset().tokenFilter("f", "dictionary='huge.txt'");
    SOLR.refuse("huge", huge, "needs about", "phrasemark.dictionaryMemoryMB");
    Files.delete(conf.resolve("huge.txt"));

    SOLR.create("logged", stored());
    SOLR.http.put("logged" + PLACES, FIRST_ENTRIES).ok();
    SOLR.http.post("logged/update", "[{'id': '1', 'text': 'Big Apple'}]").ok();
    List<String> accepted = new ArrayList<>();
    SolrHttp.Reply reply;
    do {
      String core = "large" + accepted.size();
      String lines =
          IntStream.range(0, 100_000).mapToObj(i -> core + " w" + i + "\n").collect(joining());
      reply = SOLR.tryToCreate(core, new Configset().file("places.tsv", lines));
      accepted.add(core);
    } while (reply.status() == 200 && accepted.size() < 20);
    reply.assertRefused("already take", "phrasemark.dictionaryMemoryMB");
    accepted.remove(accepted.size() - 1);
    assertNotEquals(List.of(), accepted);

    SOLR.crashAndRestart();
    Eventually.holds(
        "the log is replayed with the stored dictionary",
        () -> SOLR.http.ids("logged", "q={!term f=text}NYC").equals(List.of("1")));
    for (String core : accepted) {
      assertEquals(3, SOLR.http.tokens(core, "text_tagged", core + " w7").size());
      unload(core);
    }
    assertTrue(
        SOLR.http.get("logged" + ROOT + "/_stats").ok().get("sizeInBytes").asLong() < 1 << 20);
    unload("logged");
  }

  static JsonNode members(JsonNode object, String... names) throws Exception {
    return json(List.of(names).stream().map(object::get).toList().toString());
  }

  private static void unload(String core) throws Exception {
    SOLR.admin("UNLOAD", core).ok();
  }
}
