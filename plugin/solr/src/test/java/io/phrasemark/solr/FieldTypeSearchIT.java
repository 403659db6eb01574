package io.phrasemark.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/**
 * Searches a field of the example's type beside a plain field with the same words. For other random
 * queries: {@code -Dsearch.seed=N -Dsearch.rounds=N}.
 */
public class FieldTypeSearchIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "searched";
  private static final List<String> OURS = List.of("defType=our_lucene", "defType=our_edismax");
  private static final List<String> NAMES = List.of("new york city", "big apple", "nyc");
  private static final List<String> WORDS =
      List.of("big", "apple", "york", "city", "red", "hotels", "the", "aple");

  /** In these, F is the field. They take two texts and a number from 0 to 3. */
  private static final List<String> WITH_ANY_PARSER =
      List.of(
          "q=%s",
          "q=%s&q.op=AND",
          "q=%s&q.op=AND&sow=true",
          "q=\"%s\"",
          "q=+F:(%s) +title:(%s)",
          "q=%s~1 app* /h.*s/&q.op=AND",
          "q=F:[big TO nyc] AND (%s)",
          "q={!field f=F}%s",
          "q={!simple}%s | \"%s\"",
          "q={!complexphrase}\"%s\"~%3$d",
          "q={!complexphrase inOrder=false}\"%s app*\"~%3$d",
          "q={!surround}3w(big, apple) OR aple*",
          "defType=dismax&q=%s&qf=F title&mm=%3$d",
          "defType=edismax&q=%s&mm=%3$d",
          "defType=edismax&q=%s&qf=F title&mm=100%%&sow=true");

  private static final List<String> WITH_OUR_PARSERS =
      List.of(
          "defType=our_lucene&q=%s&q.op=AND",
          "defType=our_lucene&q=\"%s\"~%3$d",
          "defType=our_lucene&q=%s -(%s)",
          "defType=our_lucene&q=%s AND NOT \"%s\"",
          "defType=our_lucene&q=-\"%s\"",
          "defType=our_edismax&q=%s&qf=F title&mm=100%%",
          "defType=our_edismax&q=%s&qf=F^2 title&mm=%3$d&pf=F&pf2=F&tie=0.1",
          "defType=our_edismax&q=\"%s\" %s&qf=F title&qs=%d&mm=2",
          "defType=our_edismax&q=%s -\"%s\"&qf=F title");

  private final Random random = new Random(Long.getLong("search.seed", 28));

  @BeforeClass
  public static void createCore() throws Exception {
    SOLR.create(
        CORE,
        Configset.example()
            .schema("<field name='body' type='places'/><field name='plain' type='text_plain'/>")
            .replace(Configset.CONFIG, "<queryParser name=\"", "<queryParser name=\"our_"));
  }

  private void fill(List<String> texts) throws Exception {
    List<String> documents = new ArrayList<>();
    for (String text : texts) {
      documents.add(
          "{'id': '%d', 'body': '%2$s', 'plain': '%2$s', 'title': '%3$s'}"
              .formatted(documents.size(), text, text(2, WORDS)));
    }
    SOLR.http.post(CORE + "/update", "{'delete': {'query': '*:*'}}").ok();
    SOLR.http.index(CORE, documents.toString());
  }

  private List<String> fillRandomly() throws Exception {
    List<String> texts = Stream.generate(() -> text(5).replace("nyc", "NYC")).limit(200).toList();
    fill(texts);
    return texts;
  }

  private String text(int mostPieces) {
    return text(mostPieces, Stream.concat(NAMES.stream(), WORDS.stream()).toList());
  }

  private String text(int mostPieces, List<String> pieces) {
    return random
        .ints(1 + random.nextInt(mostPieces), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining(" "));
  }

  private static List<String> ranked(String field, String request) throws Exception {
    String params = request.replace("F", field) + "&fl=id&rows=1000&df=" + field;
    return SOLR.http.select(CORE, params.split("&")).at("/response/docs").findValuesAsText("id");
  }

  private static Set<String> found(String request) throws Exception {
    return new TreeSet<>(ranked("body", request));
  }

  private static int rounds() {
    return Integer.getInteger("search.rounds", 8);
  }

  @Test
  public void testItFindsAllThatThePlainFieldFindsAndAddsOnlyOtherNames() throws Exception {
    fillRandomly();
    Set<String> naming = found("q=body___labels:NYC");
    for (String kind :
        Stream.concat(WITH_ANY_PARSER.stream(), WITH_OUR_PARSERS.stream()).toList()) {
      int compared = 0;
      for (int round = 0; round < rounds(); round++) {
        String request = kind.formatted(text(2), text(1), random.nextInt(4));
        List<String> expected = ranked("plain", request);
        Set<String> found = found(request);
        assertEquals(
            "lost by " + request,
            List.of(),
            expected.stream().filter(id -> !found.contains(id)).toList());
        expected.forEach(found::remove);
        boolean hasName = NAMES.stream().anyMatch(request::contains);
        assertTrue(
            request + " added " + found, hasName ? naming.containsAll(found) : found.isEmpty());
        compared += expected.size();
      }
      assertTrue(kind + " found nothing", compared > 0);
    }
  }

  @Test
  public void testAQueryWithoutANameKeepsItsOrder() throws Exception {
    fillRandomly();
    List<String> words = List.of("apple", "york", "city", "red", "hotels");
    for (String parser : OURS) {
      for (String kind : List.of("&q=%s", "&q=\"%s\"~1 the^2", "&q=%s title:red -aple")) {
        for (int round = 0; round < rounds() / 2; round++) {
          String request = parser + kind.formatted(text(3, words));
          assertEquals(request, ranked("plain", request), ranked("body", request));
        }
      }
      String joined =
          parser + "&uf=* _query_&q=red _query_:\"{!join from=id to=id}plain:the\" id:[1 TO 2]";
      assertEquals(new TreeSet<>(ranked("plain", joined)), found(joined));
    }
  }

  @Test
  public void testAPhraseFindsExactlyItsSpellings() throws Exception {
    List<String> texts = fillRandomly();
    List<String> around = List.of("", "the", "hotels", "red", "apple");
    for (int round = 0; round < 3 * rounds(); round++) {
      String phrase = text(1, around) + " %s " + text(1, around);
      Set<String> expected = new TreeSet<>();
      for (int id = 0; id < texts.size(); id++) {
        String text = " " + texts.get(id).toLowerCase(Locale.ROOT) + " ";
        if (NAMES.stream()
            .anyMatch(name -> text.contains(" " + phrase.formatted(name).strip() + " "))) {
          expected.add("" + id);
        }
      }
      String asked = phrase.formatted(round % 4 == 0 ? "#NYC" : text(1, NAMES)).strip();
      assertEquals(asked, expected, found("q={!field f=body}" + asked));
      for (String parser : OURS) {
        assertEquals(parser + " " + asked, expected, found(parser + "&q=\"" + asked + "\""));
      }
    }
  }

  @Test
  public void testTagsMayBeAskedForInAnyParser() throws Exception {
    fill(List.of("Big Apple hotels", "Hudson River hotels", "river rome"));
    for (String parser : List.of("lucene", "edismax", "dismax", "our_lucene", "our_edismax")) {
      String request = "qf=body&q.op=AND&defType=" + parser + "&q=";
      assertEquals(parser, Set.of("0"), found(request + "#NYC hotels"));
      assertEquals(parser, Set.of("1"), found(request + "@RIVER"));
      assertEquals(parser, Set.of("1"), found(request + "hotels -#NYC"));
      assertEquals(parser, Set.of("2"), found(request + "#rome"));
    }
  }

  /** The manual's table tells of these. */
  @Test
  public void testWhatNeedsOurParsers() throws Exception {
    fill(List.of("Big Apple hotels", "big NYC", "NYC hotels"));
    assertEquals(Set.of("0"), found("q=\"big apple hotels\""));
    assertEquals(Set.of("0", "1"), found("q=\"big apple\""));
    assertEquals(Set.of("2"), found("q=\"#NYC hotels\""));
    assertEquals(Set.of("0", "2"), found("defType=our_lucene&q=\"big apple hotels\""));
    assertEquals(Set.of("0", "1", "2"), found("q=new york city&q.op=AND"));
    for (String wordByWord :
        List.of("defType=dismax&qf=body&q=", "sow=true&q=", "q={!complexphrase}")) {
      assertEquals(wordByWord, Set.of("0", "1", "2"), found(wordByWord + "nyc"));
    }
    assertEquals(Set.of(), found("defType=dismax&qf=body&q=new york city"));
    assertEquals(Set.of(), found("sow=true&q=new york city"));
    assertEquals(Set.of(), found("q=hotels -nyc"));
    assertEquals(Set.of("0"), found("defType=our_lucene&q=hotels -nyc"));
  }

  @Test
  public void testHighlightsNeedNoOptions() throws Exception {
    fill(List.of("Old New York City hotels"));
    String name = "Old <em>New York City</em> hotels";
    for (String parser : OURS) {
      assertEquals(name, marked(parser + "&q=big apple"));
      assertEquals(name, marked(parser + "&q=#NYC @CITY"));
      assertEquals("Old <em>New York City hotels</em>", marked(parser + "&q=\"nyc hotels\""));
      assertEquals(name, marked(parser + "&q=big apple&hl.method=unified"));
      assertEquals(
          "Old New York City <em>hotels</em>", marked(parser + "&q=hotels&hl.method=original"));
      assertEquals(
          "Old <em>New York City hotels</em>",
          marked(parser + "&q=\"nyc hotels\"&hl.method=unified").replace("</em> <em>", " "));
    }
    assertEquals(
        "<em>Old</em> <em>New York City</em> hotels",
        marked("q=old&hl.phrasemark.markEntities=true&hl.phrasemark.markup=merged"));
  }

  private static String marked(String request) throws Exception {
    JsonNode answer = SOLR.http.select(CORE, (request + "&df=body&hl=true&hl.fl=body").split("&"));
    return answer.at("/highlighting/0/body/0").asText();
  }
}
