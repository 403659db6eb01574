package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.Test;

/** With {@code match=words}, the char filters before ours apply to the entries too. */
public class RespelledEntriesIT extends NodeTestCase {
  /** Elasticsearch's test distribution has no mapping char filter of its own. */
  private static final String MAPPING = Server.ELASTICSEARCH ? "phrasemark" : "mapping";

  private static String index(String dictionary) {
    return definition(
        """
        {char_filter: {yo: {type: '%s', mappings: ['ё => е']}},
         filter: {tags: {type: 'phrasemark', match: 'words', %s}},
         analyzer: {main: {char_filter: ['yo', 'phrasemark_text'], tokenizer: 'standard',
                           filter: ['lowercase', 'tags']},
                    plain: {char_filter: ['phrasemark_text'], tokenizer: 'standard',
                            filter: ['lowercase', 'tags']}}}"""
            .formatted(MAPPING, dictionary));
  }

  @Test
  public void anEntryMatchesEachSpellingThatItsOwnAnalyzerMakesEqual() {
    create(index("entries: ['Орёл => OREL']"), "'Орёл'", "'Орел'", "'Орал'");
    assertEquals(List.of("1", "2"), matches("{term: {body: 'OREL'}}"));
    assertEquals(
        List.of("орел:0-4"), tokens("/test/_analyze", "{analyzer: 'plain', text: 'Орел'}"));
    String request =
        """
        {query: {ids: {values: ['2']}},
         highlight: {type: 'phrasemark', fields: {body: {options: {dictionary: 'tags'}}}}}""";
    assertEquals(
        "<em>Орел</em>",
        at(http.ok("POST", "/test/_search", request), "hits/hits/0/highlight/body/0")
            .getAsString());
  }

  @Test
  public void retaggingSearchesForTheEntryAsItIsIndexed() {
    String path = "/_phrasemark/dictionaries/respelled";
    http.ok("PUT", path, "{entries: ['Тула => TULA']}");
    try {
      create(index("stored_dictionary: 'respelled'"), "'Орёл'", "'Орел'", "'Тула'");
      for (String change : List.of("{add: ['Орёл => OREL']}", "{remove: ['Орёл']}")) {
        http.ok("POST", path, change);
        String query = at(http.ok("GET", path + "/retag?index=test", ""), "query").toString();
        assertEquals(query, List.of("1", "2"), matches(query));
        assertEquals(
            change.contains("add") ? List.of("орел:0-4", "OREL:0-4") : List.of("орел:0-4"),
            tokens("/test/_analyze", "{analyzer: 'main', text: 'Орёл'}"));
      }
    } finally {
      deleteIndices();
      http.ok("DELETE", path, "");
    }
  }
}
