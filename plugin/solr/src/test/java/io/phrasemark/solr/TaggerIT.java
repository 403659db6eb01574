package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/**
 * The tag route, and our tagging handler beside Solr's own, which has the same names as documents.
 */
public class TaggerIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "tagger";
  private static final String ROUTE = CORE + "/schema/analysis/phrasemark/_tag";
  private static final List<String> WORDS = List.of("aa", "bb", "Cc", "dddd", "e");

  @BeforeClass
  public static void createCore() throws Exception {
    Random random = new Random(28);
    StringBuilder dictionary = new StringBuilder();
    List<String> documents = new ArrayList<>();
    for (int id = 10; id < 40; id++) {
      String name = text(random, 1 + (id + 2) % 3 + id % 2);
      dictionary.append(name + "\t" + id + "\n");
      documents.add("{'id': '%d', 'name': '%s', 'title': 'kind%d'}".formatted(id, name, id % 2));
    }
    SOLR.create(
        CORE,
        new Configset()
            .file("names.tsv", dictionary.toString())
            .file(
                "towns.csv",
                "name,id,type,in,country\nNew York City,nyc,CITY,ny,US\nBig Apple,nyc,CITY,,\nNew York,ny,STATE,,US\nIT,italy,COUNTRY,,\n")
            .schema(
                """
                <field name='name' type='tag'/>
                <fieldType name='tag' class='solr.TextField' omitTermFreqAndPositions='true'>
                  <analyzer type='index'>
                    <tokenizer name='standard'/><filter name='lowercase'/>
                    <filter name='concatenateGraph' preservePositionIncrements='false'/>
                  </analyzer>
                  <analyzer type='query'>
                    <charFilter name='htmlStrip'/><tokenizer name='standard'/><filter name='lowercase'/>
                  </analyzer>
                </fieldType>
                <field name='names' type='names'/>
                <fieldType name='names' class='io.phrasemark.solr.PhrasemarkField' dictionary='names.tsv'>
                  <analyzer>
                    <charFilter name='htmlStrip'/><tokenizer name='standard'/><filter name='lowercase'/>
                  </analyzer>
                </fieldType>
                <field name='towns' type='towns'/>
                <fieldType name='towns' class='io.phrasemark.solr.PhrasemarkField' dictionary='towns.csv'
                           phraseColumn='name' labelColumn='id' typeColumn='type' parentColumn='in'
                           attributeColumns='country'/>
                """)
            .config(
                """
                <requestHandler name='/theirs' class='solr.TaggerRequestHandler'>
                  <lst name='defaults'><str name='field'>name</str></lst>
                </requestHandler>
                <requestHandler name='/ours' class='io.phrasemark.solr.PhrasemarkTaggerHandler'>
                  <lst name='defaults'><str name='field'>names</str><bool name='documents'>true</bool></lst>
                </requestHandler>
                <requestHandler name='/tag' class='io.phrasemark.solr.PhrasemarkTaggerHandler'/>
                """));
    SOLR.http.index(CORE, documents.toString());
  }

  private static String text(Random random, int words) {
    return random
        .ints(words, 0, WORDS.size())
        .mapToObj(WORDS::get)
        .collect(Collectors.joining(" "));
  }

  private static SolrHttp.Reply tag(String handlerAndParams, String text) throws Exception {
    return SOLR.http.post(
        CORE + "/" + handlerAndParams, "text/plain; charset=UTF-8", text.getBytes(UTF_8));
  }

  @Test
  public void testTheSameRequestsGetTheSameAnswers() throws Exception {
    Random random = new Random(Long.getLong("search.seed", 28));
    for (String overlaps :
        List.of("", "&overlaps=ALL", "&overlaps=NO_SUB", "&overlaps=LONGEST_DOMINANT_RIGHT")) {
      for (String more :
          List.of(
              "",
              "&matchText=true&fl=id,name",
              "&tagsLimit=3&rows=2",
              "&fq=title:kind1&skipAltTokens=true&ignoreStopwords=false",
              "&xmlOffsetAdjust=true&matchText=true")) {
        int tags = 0;
        for (int round = 0; round < 4; round++) {
          String text =
              "<p>%s <b>%s</b> %s</p>".formatted(text(random, 5), text(random, 2), text(random, 9));
          String params = "?omitHeader=true" + overlaps + more;
          JsonNode expected = tag("theirs" + params, text).ok();
          assertEquals(params + " " + text, expected, tag("ours" + params, text).ok());
          tags += expected.get("tagsCount").asInt();
        }
        assertTrue(more, tags > 0);
      }
    }
  }

  @Test
  public void testEntitiesStandInForDocuments() throws Exception {
    JsonNode answer = tag("tag?field=towns&fl=id,name,broader,country", "To the Big Apple").ok();
    assertEquals(json("[{'startOffset': 7, 'endOffset': 16, 'ids': ['nyc']}]"), answer.get("tags"));
    assertEquals(
        json("[{'id': 'nyc', 'name': 'New York City', 'broader': ['ny'], 'country': 'US'}]"),
        answer.at("/response/docs"));
    assertEquals(json("['NYC']"), tag("tag?field=text", "the big apple").ok().at("/tags/0/ids"));
  }

  @Test
  public void testTheHandlerNamesWhatIsWrong() throws Exception {
    tag("tag", "x").assertRefused("field");
    tag("tag?field=title", "x").assertRefused("no field [title] with a dictionary");
    tag("tag?field=towns&overlaps=SOME", "x").assertRefused("overlaps");
    tag("tag?field=towns&fq=id:1", "x").assertRefused("documents=true");
    tag("tag?field=towns&xmlOffsetAdjust=true", "<a>").assertRefused("needs XML");
    SOLR.http.send(CORE + "/tag", "field=towns").assertRefused("post the text");
  }

  @Test
  public void testTheRouteGivesHitsWithTheirEntities() throws Exception {
    assertEquals(
        json(
            "[{'value': 1, 'start': 4, 'end': 13, 'text': 'Big Apple', 'label': 'nyc', 'type': 'CITY', 'name': 'New York City', 'broader': ['ny'], 'attributes': {'country': 'US'}}]"),
        SOLR.http
            .post(ROUTE, "{'field': 'towns', 'text': ['None.', 'The Big Apple']}")
            .ok()
            .get("hits"));
    assertEquals(
        List.of("nyc"),
        labels("'field': 'towns', 'text': 'New York City', 'overlaps': 'outermost'"));
    assertEquals(
        List.of("nyc", "ny"),
        labels("'field': 'towns', 'text': 'New York City', 'overlaps': 'all'"));
  }

  @Test
  public void testTheRouteTakesAStoredDictionaryAndMatchesAsQueriesDo() throws Exception {
    SOLR.http.put(CORE + "/schema/analysis/phrasemark/few", "{'entries': ['Bath\\tBATH']}").ok();
    String request = "'storedDictionary': 'few', 'preset': 'names', 'text': 'hotels in bath'";
    assertEquals(List.of(), labels(request));
    assertEquals(List.of("BATH"), labels(request + ", 'query': true"));
  }

  @Test
  public void testTheRouteNamesWhatIsWrong() throws Exception {
    SOLR.http.post(ROUTE, "{'field': 'towns'}").assertRefused("give text");
    SOLR.http.post(ROUTE, "{'text': 'x'}").assertRefused("field", "storedDictionary");
    SOLR.http.post(ROUTE, "{'text': [['x']]}").assertRefused("plain value");
    SOLR.http.post(ROUTE, "{'field': 'title', 'text': 'x'}").assertRefused("no field [title]");
    SOLR.http.post(ROUTE, "['x']").assertRefused("must be an object");
    SOLR.http
        .post(ROUTE, "application/json", "{\"text\": ".getBytes(UTF_8))
        .assertRefused("not JSON");
    SOLR.http
        .post(ROUTE, "{'text': 'x', 'field': 'towns', 'case': 'exact'}")
        .assertRefused("unknown option case");
    SOLR.http.post(ROUTE, "{'text': 'x', 'storedDictionary': 'none'}").assertRefused("none");
    SOLR.http
        .post(ROUTE, "{'text': 'x', 'storedDictionary': 'few', 'exclude': 'names.tsv'}")
        .assertRefused("file");
  }

  @Test
  public void testATextThatIsTooLargeIsRefusedAndItsMemoryGivenBack() throws Exception {
    String text = "aa ".repeat(5_000_000);
    tag("tag?field=names", text).assertRefused("phrasemark.highlightMemoryMB");
    SOLR.http
        .post(
            ROUTE,
            "application/json",
            ("{\"field\": \"names\", \"text\": \"" + text + "\"}").getBytes(UTF_8))
        .assertRefused("phrasemark.highlightMemoryMB");
    assertEquals(
        1,
        tag("tag?field=towns", " ".repeat(6_000_000) + "Big Apple").ok().get("tagsCount").asInt());
  }

  private static List<String> labels(String members) throws Exception {
    return SOLR.http.post(ROUTE, "{" + members + "}").ok().get("hits").findValuesAsText("label");
  }
}
