package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.junit.Test;

/** The options that decide what counts as a hit, and the char filter that some of them need. */
public class MatchingOptionsIT extends NodeTestCase {
  private static final List<String> ENTRIES =
      List.of(
          "WHO\tORG",
          "America\tUS",
          "green tea\tTEA",
          "C++\tCPP",
          "don't\tNEG",
          "café au lait\tCAFE",
          "York\tYORK",
          "user\tUSER",
          "東京\tTOKYO",
          "New York\tNYC");
  private static final String TEXT =
      "The WHO asked who likes South America, or America. It was green. Tea followed, green tea; vitamin C and C++."
          + " I don’t want CAFE AU LAIT in New York's ＷＨＯ office, Duke of York. user_id Yorkshire 東京都";

  private static String index(String charFilters, String options) {
    return definition(
        """
        {filter: {tags: {type: 'phrasemark', mode: 'extract', entries: %s, %s}},
         char_filter: {dashes: {type: 'phrasemark', mappings: ['~ => -']}},
         analyzer: {main: {char_filter: %s, tokenizer: 'standard', filter: ['lowercase', 'tags']}}}"""
            .formatted(new Gson().toJson(ENTRIES), options, charFilters));
  }

  private static List<String> libraryTags(Map<String, String> options) throws IOException {
    Map<String, String> all = new HashMap<>(options);
    all.putAll(
        Map.of(
            "mode",
            "extract",
            "entries",
            String.join("\n", ENTRIES),
            "filterFactories",
            "lowercase"));
    List<String> tags = new ArrayList<>();
    try (Analyzer analyzer =
            CustomAnalyzer.builder()
                .addCharFilter("phrasemarkText")
                .withTokenizer("standard")
                .addTokenFilter("lowercase")
                .addTokenFilter("phrasemark", all)
                .build();
        TokenStream stream = analyzer.tokenStream("body", TEXT)) {
      CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
      OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
      stream.reset();
      while (stream.incrementToken()) {
        tags.add(term + ":" + offsets.startOffset() + "-" + offsets.endOffset());
      }
      stream.end();
    }
    return tags;
  }

  @Test
  public void eachOptionGivesTheTagsOfTheLibrary() throws IOException {
    node.write("analysis/not-places.txt", "Duke of York\n");
    Map<String, Map<String, String>> cases = new LinkedHashMap<>();
    cases.put("match: 'tokens'", Map.of());
    cases.put("match: 'words'", Map.of("match", "words"));
    cases.put("match: 'substring'", Map.of("match", "substring"));
    cases.put("case: 'smart'", Map.of("case", "smart"));
    cases.put("breaks: 'punctuation'", Map.of("breaks", "punctuation"));
    cases.put("whole_names: true", Map.of("wholeNames", "true"));
    cases.put("match: 'words', edges: 'unicode'", Map.of("match", "words", "edges", "unicode"));
    cases.put(
        "match: 'words', fold: ['accents', 'punctuation']",
        Map.of("match", "words", "fold", "accents,punctuation"));
    cases.put(
        "match: 'words', fold: 'all', case: 'smart'",
        Map.of("match", "words", "fold", "all", "case", "smart"));
    cases.put(
        "exclude: ['analysis/not-places.txt'], exclude_entries: ['South America', 'asked who']",
        Map.of("excludeEntries", "Duke of York\nSouth America\nasked who"));
    Set<List<String>> distinct = new HashSet<>();
    for (Map.Entry<String, Map<String, String>> options : cases.entrySet()) {
      http.ok("PUT", "/test", index("['phrasemark_text']", options.getKey()));
      List<String> tags =
          tokens("/test/_analyze", new Gson().toJson(Map.of("analyzer", "main", "text", TEXT)));
      assertEquals(options.getKey(), libraryTags(options.getValue()), tags);
      distinct.add(tags);
      deleteIndices();
    }
    assertEquals("each case changes the tags", cases.size(), distinct.size());
  }

  @Test
  public void theTextFilterMustStandLastWhereAnOptionNeedsIt() {
    http.refused(
        "PUT", "/test", index("[]", "match: 'words'"), "[tags]", "match=words", "phrasemark_text");
    http.refused(
        "PUT",
        "/test",
        index("['phrasemark_text', 'dashes']", "case: 'smart'"),
        "case=smart",
        "after the analyzer's other char filters");
    http.refused(
        "PUT",
        "/test",
        tagging("entries: ['phrase\\tlabel\\tcase', 'WHO\\tORG\\tsmart'], case_column: 'case'"),
        "case_column",
        "phrasemark_text");
    create(
        index("['dashes', 'phrasemark_text']", "match: 'words', case: 'smart'"), "'who'", "'WHO'");
    assertEquals(List.of("2"), matches("{term: {body: 'ORG'}}"));
  }

  @Test
  public void theTextFilterNeedsNoIndexAndTakesNoOptions() {
    String request =
        "{char_filter: [%s], tokenizer: 'standard', text: 'C or C++', explain: %s, filter: [{type: 'phrasemark', match: 'words', mode: 'extract', entries: ['C++']}]}";
    assertEquals(
        List.of("C++:5-8"), tokens("/_analyze", request.formatted("'phrasemark_text'", false)));
    JsonObject explained =
        http.ok("POST", "/_analyze", request.formatted("'phrasemark_text'", true));
    assertEquals(5, at(explained, "detail/tokenfilters/0/tokens/0/start_offset").getAsInt());
    http.refused(
        "POST",
        "/_analyze",
        request.formatted("{type: 'phrasemark_text', fold: 'all'}", false),
        "has no options",
        "fold");
  }

  @Test
  public void aDoubtfulReadingComesBackAsAWarningEachTime() {
    String entries = "entries: ['Company\\tTicker', 'Acme\\tACT']";
    String pipeline =
        "{processors: [{phrasemark: {field: 'a', labels_field: 'b', " + entries + "}}]}";
    for (HttpResponse<String> response :
        List.of(
            http.send("PUT", "/first", tagging(entries)),
            http.send("PUT", "/second", tagging(entries)),
            http.send("PUT", "/_ingest/pipeline/doubtful", pipeline))) {
      assertEquals(response.body(), 200, response.statusCode());
      String warnings = response.headers().allValues("Warning").toString();
      assertTrue(
          warnings, warnings.contains("looks like a header") && warnings.contains("phrase_column"));
    }
    http.ok("DELETE", "/_ingest/pipeline/doubtful", "");
  }

  @Test
  public void aTableIsReadByItsColumns() {
    create(
        tagging(
            "entries: ['id,name,aliases', 'd1,aspirin,ASA|aspro'], phrase_column: 'name', label_column: 'id', alias_column: ['aliases']"),
        "'aspirin'",
        "'aspro'",
        "'name'");
    assertEquals(List.of("1", "2"), matches("{term: {body: 'd1'}}"));
  }
}
