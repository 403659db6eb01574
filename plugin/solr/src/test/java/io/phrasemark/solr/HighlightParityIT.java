package io.phrasemark.solr;

import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/**
 * Sends the same random requests to Solr's highlighter and to ours. Ours must never fail, and must
 * mark the queried field of every document that is found, whatever the other does.
 */
public class HighlightParityIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "parity";
  private static final List<String> WORDS =
      List.of(
          "quick", "brown", "fox", "foxes", "the", "big", "apple", "Dog", "new", "york", "wi-fi");
  private static final int REQUESTS = Integer.getInteger("tests.requests", 400);

  private static final Random RANDOM =
      new Random(Long.parseUnsignedLong(System.getProperty("tests.seed", "5EED"), 16));
  private static final List<String> FIELDS = new ArrayList<>(List.of("whole"));

  @BeforeClass
  public static void createCore() throws Exception {
    String words = "<tokenizer name='standard'/><filter name='lowercase'/>";
    Configset configset =
        new Configset()
            .field("stemmed", words + "<filter name='stop'/><filter name='porterStem'/>")
            .field(
                "parts",
                "<tokenizer name='whitespace'/><filter name='wordDelimiterGraph'/><filter name='lowercase'/>");
    for (String type : List.of("text_plain", "text_tagged", "stemmed", "parts")) {
      Map<String, String> sources = new TreeMap<>();
      sources.put("_analysis", "");
      sources.put("_postings", "storeOffsetsWithPositions='true'");
      sources.put("_vectors", "termVectors='true' termPositions='true' termOffsets='true'");
      sources.forEach(
          (suffix, attributes) -> {
            FIELDS.add(type + suffix);
            configset.schema(
                "<field name='%s' type='%s' multiValued='true' %s/>"
                    .formatted(type + suffix, type, attributes));
          });
    }
    SOLR.create(CORE, configset.schema("<field name='whole' type='string' multiValued='true'/>"));
    for (int id = 0; id < 20; id++) {
      String values =
          Stream.generate(() -> "'" + text() + "'")
              .limit(1 + RANDOM.nextInt(3))
              .collect(joining(",", "[", "]"));
      SOLR.http.index(
          CORE,
          FIELDS.stream()
              .map(field -> "'" + field + "': " + values)
              .collect(joining(",", "[{'id': '" + id + "', ", "}]")));
    }
  }

  private static String pick(String... choices) {
    return choices[RANDOM.nextInt(choices.length)];
  }

  private static String word() {
    return WORDS.get(RANDOM.nextInt(WORDS.size()));
  }

  private static String words(int max) {
    return Stream.generate(HighlightParityIT::word)
        .limit(1 + RANDOM.nextInt(max))
        .collect(joining(" "));
  }

  private static String prefix() {
    return word().substring(0, 2).toLowerCase(Locale.ROOT);
  }

  private static String text() {
    return RANDOM.nextInt(4) == 0
        ? word()
        : Stream.generate(() -> words(9))
            .limit(1 + RANDOM.nextInt(4))
            .collect(joining(pick(". ", ", ")));
  }

  /** Returns a query on the default field, for which {@code @} stands. */
  private static String query() {
    return switch (RANDOM.nextInt(14)) {
      case 0 -> words(3);
      case 1, 2 -> "\"%s\"%s".formatted(words(3), pick("", "", "~2", "~120"));
      case 3 -> "+%s* -%s".formatted(prefix(), word());
      case 4 -> pick("*o*", "do?", "b*n", "/fox(es)?/", "quack~1", "[b TO e]");
      case 5 -> "{!edismax qf=@ pf=@ pf2=@ mm=%s}%s".formatted(pick("1", "100%"), words(3));
      case 6 -> "{!dismax qf=@}\"%s\" %s".formatted(words(2), word());
      case 7 -> "{!complexphrase}\"%s %s*\"~2".formatted(pick("quick", "big", "new"), prefix());
      case 8 -> "{!surround}3%s(%s, fox*)".formatted(pick("w", "n"), pick("quick", "big"));
      case 9 -> "{!terms f=@}fox,NYC,%s".formatted(word());
      case 10 -> pick("{!prefix f=@}" + prefix(), "{!field f=@}" + words(2), "{!term f=@}fox");
      case 11 -> "{!simple qf=@}\"%s\" | %s*".formatted(words(2), prefix());
      case 12 -> "{!bool should='%s' filter='%s*'}".formatted(word(), prefix());
      default -> "{!boost b=2}(%s)^2 filter(%s)".formatted(words(2), word());
    };
  }

  @Test
  public void testOursMarksEveryDocumentThatIsFound() throws Exception {
    int compared = 0;
    for (int round = 0; round < REQUESTS; round++) {
      String field = pick(FIELDS.toArray(String[]::new));
      String[] params = {
        "q=" + query().replace("@", field),
        "df=" + field,
        "hl.fl=" + field,
        pick(
            "hl.snippets=3",
            "hl.fragsize=0",
            "hl.fragsize=30",
            "hl.requireFieldMatch=true",
            "hl.bs.type=WORD")
      };
      String select = CORE + "/select?rows=20&fl=id";
      // Not every type of field takes every query.
      if (SOLR.http.send(select, params).status() != 200) {
        continue;
      }
      JsonNode ours = SOLR.http.send(select + "&hl=true&hl.method=phrasemark", params).ok();
      JsonNode theirs =
          SolrHttp.json(SOLR.http.send(select + "&hl=true&hl.method=unified", params).body());
      for (String id : ours.at("/response/docs").findValuesAsText("id")) {
        JsonNode snippets = ours.at("/highlighting/" + id + "/" + field);
        JsonNode others = theirs.at("/highlighting/" + id + "/" + field);
        String context = List.of(params) + " on " + id + " gives " + snippets + " for " + others;
        assertFalse(context, snippets.isEmpty());
        for (JsonNode snippet : snippets) {
          assertTrue(context, snippet.asText().contains("<em>"));
          assertFalse(context, snippet.asText().matches("(?s).*<em><em>[^<]*</em></em>.*"));
        }
        compared += others.isEmpty() ? 0 : 1;
      }
    }
    assertTrue(compared + " documents", compared > REQUESTS);
  }

  @Test
  public void testHitsFromOffsetsAreThoseOfAnalysis() throws Exception {
    for (int round = 0; round < REQUESTS / 4; round++) {
      String field = pick("text_tagged", "stemmed", "parts") + pick("_postings", "_vectors");
      String[] params = {"q=" + query().replace("@", field), "df=" + field, "hl.fl=" + field};
      String select =
          CORE + "/select?rows=20&fl=id&hl=true&hl.method=phrasemark&hl.phrasemark.output=hits";
      assertEquals(
          List.of(params).toString(),
          SOLR.http.send(select + "&hl.offsetSource=ANALYSIS", params).ok().get("phrasemark"),
          SOLR.http.send(select, params).ok().get("phrasemark"));
    }
  }
}
