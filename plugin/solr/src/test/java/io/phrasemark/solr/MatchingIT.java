package io.phrasemark.solr;

import static io.phrasemark.solr.SolrHttp.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.phrasemark.analysis.PhrasemarkFilterFactory;
import io.phrasemark.analysis.PhrasemarkTextCharFilterFactory;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;

/** The matching and reading options give the library's tags. */
public class MatchingIT {
  @ClassRule public static final StandaloneSolr SOLR = new StandaloneSolr();

  private static final String CORE = "matching";
  private static final String TEXT =
      "Who told the WHO of New York's C++, vitamin C and § 12? It was green. Tea, Café No-\nir and"
          + " user_id, don’t, in South America, at the New York Times and in <b>Ba</b>th.";
  private static final String ENTRIES =
      "WHO\tA\nnew york\tB\nC++\tC\ngreen tea\tD\ncafe noir\tE\nuser\tF\ndon't\tG\nAmerica\tH\n"
          + "Bath\tI\n§\tJ\n";
  private static final List<String> OPTIONS =
      List.of(
          "match=words",
          "match=substring",
          "match=words case=smart",
          "match=words fold=all",
          "match=words fold=accents,punctuation",
          "match=words breaks=punctuation edges=unicode",
          "match=words wholeNames=true exclude=never.txt",
          "case=smart breaks=punctuation wholeNames=true exclude=never.txt lenient=true");
  private static final String CHAIN =
      """
      %s<charFilter name='phrasemarkText'/><tokenizer name='standard'/><filter name='lowercase'/>
      <filter name='phrasemark' dictionary='entries.tsv' %s/>
      """;
  private static final String FOUND = "<field name='found' type='string' multiValued='true'/>";
  private static final String HTML = "<charFilter name='htmlStrip'/>";

  @BeforeClass
  public static void createCore() throws Exception {
    Configset configset =
        new Configset().file("entries.tsv", ENTRIES).file("never.txt", "New York Times\n");
    for (int i = 0; i < OPTIONS.size(); i++) {
      Map<String, String> options = options(i);
      String attributes = format(options, "%1$s='%2$s' ");
      configset
          .field("plain" + i, CHAIN.formatted("", attributes))
          .field("html" + i, CHAIN.formatted(HTML, attributes))
          .config(processor("plain" + i, Map.of("field", "plain" + i)))
          .config(processor("html" + i, Map.of("field", "html" + i)));
      options.putAll(Map.of("field", "title", "dictionary", "entries.tsv"));
      if (options.containsKey("match")) {
        configset.config(processor("own" + i, options));
      }
    }
    SOLR.create(CORE, configset.schema(FOUND));
  }

  @Test
  public void testTheAnalysisScreenSeesAllOfALongText() throws Exception {
    String text = "filler ".repeat(3000) + "Who told the WHO";
    for (String field : List.of("plain2", "plain7")) {
      List<String> terms = SOLR.http.terms(CORE, field, text);
      assertEquals(
          field, List.of("who", "told", "the", "A", "who"), terms.subList(3000, terms.size()));
    }
  }

  @Test
  public void testTheAnalysisScreenTheIndexAndTheProcessorGiveTheLibrarysTags() throws Exception {
    for (int i = 0; i < OPTIONS.size(); i++) {
      for (String kind : List.of("plain", "html")) {
        String field = kind + i;
        List<String> expected = libraryTags(i, kind.equals("html"));
        assertNotEquals(List.of(), expected);
        List<String> shown = new ArrayList<>();
        for (JsonNode token : SOLR.http.tokens(CORE, field, TEXT)) {
          if (token.get("type").asText().equals("PHRASE")) {
            shown.add(tag(token.get("text"), token));
          }
        }
        assertEquals(field, expected, shown.stream().sorted().toList());
        assertEquals(field, expected, processorTags(field, field));
        for (char label = 'A'; label <= 'J'; label++) {
          String start = label + "[";
          assertEquals(
              field + " " + label,
              expected.stream().anyMatch(tag -> tag.startsWith(start)),
              !SOLR.http.ids(CORE, "q={!term f=" + field + "}" + label).isEmpty());
        }
      }
      if (options(i).containsKey("match")) {
        assertEquals(libraryTags(i, false), processorTags("own" + i, "title"));
      }
    }
  }

  @Test
  public void testAnOptionThatLacksTheTextSaysWhatToAdd() throws Exception {
    SOLR.create("blind", new Configset().tokenFilter("f", "dictionary='places.tsv' match='words'"));
    SolrHttp.Reply reply = SOLR.http.post("blind/update", "[{'id': '1', 'f': 'NYC'}]");
    reply.assertRefused("phrasemarkText");
    SOLR.refuse(
        "bad", new Configset().tokenFilter("f", "dictionary='places.tsv' fold='all'"), "fold");
    SOLR.refuse(
        "bad",
        new Configset()
            .field("f", "<charFilter name='phrasemarkText' x='1'/><tokenizer name='standard'/>"),
        "no options");
  }

  @Test
  public void testExclusionsAreConfinedToTheConfigset() throws Exception {
    Files.writeString(SOLR.node.home.resolve("outside.tsv"), "\tprivate-content\n");
    String options = "dictionary='places.tsv' exclude='../../outside.tsv'";
    Map<String, String> own =
        Map.of("field", "title", "dictionary", "places.tsv", "exclude", "../../outside.tsv");
    for (Configset configset :
        List.of(
            new Configset().tokenFilter("f", options),
            new Configset().charFilter("f", options),
            new Configset().schema(FOUND).config(processor("p", own)))) {
      assertFalse(SOLR.refuse("bad", configset, "config folder").contains("private-content"));
    }
  }

  @Test
  public void testTablesAreReadByTheirColumnsAndADoubtfulOneWarns() throws Exception {
    String columns = "phraseColumn='name' labelColumn='id' aliasColumn='aliases'";
    SOLR.create(
        "tables",
        new Configset()
            .file("drugs.csv", "id,name,aliases\nd1,aspirin,ASA|aspro\n")
            .file("firms.tsv", "Company\tTicker\nAcme\tACT\n")
            .tokenFilter("drugs", "mode='extract' dictionary='drugs.csv' " + columns));
    SolrHttp.Reply reply =
        SOLR.http.post(
            "tables/schema",
            """
            {'add-field-type': {'name': 'firms', 'class': 'solr.TextField', 'analyzer': {
              'tokenizer': {'name': 'standard'},
              'filters': [{'name': 'phrasemark', 'dictionary': 'firms.tsv'}]}}}
            """);
    assertEquals("d1[0,7) d1[8,11)", SOLR.http.analyze("tables", "drugs", "aspirin asa"));
    assertTrue(reply.body(), reply.ok().at("/phrasemarkWarnings/0").asText().contains("header"));
    assertTrue(SOLR.node.log().contains("looks like a header"));
    SOLR.refuse(
        "bad",
        new Configset().tokenFilter("f", "dictionary='places.tsv' phraseColumn='name'"),
        "phrase, label, type");
  }

  private static List<String> processorTags(String processor, String field) throws Exception {
    ObjectNode document = JsonNodeFactory.instance.objectNode().put("id", "1").put(field, TEXT);
    SOLR.http.post(CORE + "/update?commit=true&processor=" + processor, "[" + document + "]").ok();
    List<String> tags = new ArrayList<>();
    for (JsonNode found : SOLR.http.get(CORE + "/get?id=1").ok().at("/doc/found")) {
      JsonNode hit = json(found.asText());
      tags.add(tag(hit.get("label"), hit));
    }
    return tags.stream().sorted().toList();
  }

  private static String tag(JsonNode label, JsonNode span) {
    return label.asText() + "[" + span.get("start") + "," + span.get("end") + ")";
  }

  private static List<String> libraryTags(int options, boolean html) throws Exception {
    Map<String, String> all = options(options);
    all.putAll(Map.of("dictionary", "entries.tsv", "mode", "extract"));
    CustomAnalyzer.Builder chain = CustomAnalyzer.builder(SOLR.conf(CORE));
    if (html) {
      chain.addCharFilter("htmlStrip");
    }
    chain.addCharFilter(PhrasemarkTextCharFilterFactory.class).withTokenizer("standard");
    chain.addTokenFilter("lowercase").addTokenFilter(PhrasemarkFilterFactory.class, all);
    List<String> tags = new ArrayList<>();
    try (Analyzer analyzer = chain.build();
        TokenStream stream = analyzer.tokenStream("", TEXT)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        tags.add(term + "[" + offsets.startOffset() + "," + offsets.endOffset() + ")");
      }
      stream.end();
    }
    return tags.stream().sorted().toList();
  }

  private static Map<String, String> options(int number) {
    Map<String, String> options = new HashMap<>();
    for (String option : OPTIONS.get(number).split(" ")) {
      options.put(option.split("=")[0], option.split("=")[1]);
    }
    return options;
  }

  private static String processor(String name, Map<String, String> options) {
    return """
        <updateProcessor name='%s' class='io.phrasemark.solr.PhrasemarkUpdateProcessorFactory'>
          <str name='hitsField'>found</str>%s
        </updateProcessor>
        """
        .formatted(name, format(options, "<str name='%1$s'>%2$s</str>"));
  }

  private static String format(Map<String, String> options, String each) {
    return options.entrySet().stream()
        .map(option -> each.formatted(option.getKey(), option.getValue()))
        .collect(Collectors.joining());
  }
}
