package io.phrasemark.nodes;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.Test;

public class CharFilterIT extends NodeTestCase {
  private static List<String> analyze(String type, String options, String text) {
    return tokens(
        "/_analyze",
        "{char_filter: [{type: '%s', %s}], tokenizer: 'standard', text: '%s'}"
            .formatted(type, options, text));
  }

  @Test
  public void replacesAndTagsWithTheOriginalOffsets() {
    String places = "dictionary: ['analysis/places.tsv']";
    assertEquals(List.of("to:0-2", "NYC:3-13"), analyze("phrasemark", places, "to big  apple"));
    assertEquals(
        List.of("Big", "Apple", "CITY"),
        analyze("phrasemark", places + ", mode: 'tag', template: '{text} {type}'", "Big Apple")
            .stream()
            .map(token -> token.split(":")[0])
            .toList());
    assertEquals(
        List.of("xNYx:0-10"), analyze("phrasemark", places + ", match: 'substring'", "xnew yorkx"));
  }

  @Test
  public void takesTheMappingFiltersOptions() throws IOException {
    node.write("analysis/mappings.txt", "# letters\nph => f\nqu => \\u006b\n");
    Map<String, List<String>> expected =
        Map.of(
            "mappings: ['ph => f', 'qu => \\\\u006b', ', => _']",
            List.of("fysike_PH:0-11"),
            "mappings_path: 'analysis/mappings.txt'",
            List.of("fysike:0-8", "PH:9-11"));
    expected.forEach(
        (options, tokens) -> {
          assertEquals(tokens, analyze("phrasemark", options, "physique,PH"));
          if (!Server.ELASTICSEARCH) {
            assertEquals(tokens, analyze("mapping", options, "physique,PH"));
          }
        });
  }

  @Test
  public void anInlineMappingMayStartWithAHash() {
    assertEquals(List.of("Csharp:0-2"), analyze("phrasemark", "mappings: ['# => sharp']", "C#"));
  }

  @Test
  public void worksInNormalizersAndWildcardQueriesAsTheMappingFilterDoes() {
    create(
        """
        {settings: {analysis: {
           char_filter: {sound: {type: 'phrasemark', mappings: ['ph => f']}},
           normalizer: {sound: {char_filter: ['sound']}},
           analyzer: {sound: {char_filter: ['sound'], tokenizer: 'standard'}}}},
         mappings: {properties: {body: {type: 'text', analyzer: 'sound',
                                        fields: {raw: {type: 'keyword', normalizer: 'sound'}}}}}}""",
        "'photo'");
    assertEquals(List.of("1"), matches("{term: {'body.raw': 'foto'}}"));
    assertEquals(List.of("1"), matches("{query_string: {query: 'body:pho*'}}"));
  }

  @Test
  public void aDictionaryLeavesWildcardQueriesAloneAndIsNoNormalizer() {
    String analysis =
        """
        {char_filter: {names: {type: 'phrasemark', entries: ['york => YRK']}}, %s
         analyzer: {main: {char_filter: ['names'], tokenizer: 'standard'}}}""";
    http.refused(
        "PUT",
        "/test",
        definition(analysis.formatted("normalizer: {n: {char_filter: ['names']}},")),
        "normalizer",
        "[names]");
    create(definition(analysis.formatted("")), "'yorkshire'");
    assertEquals(List.of("1"), matches("{query_string: {query: 'body:york*'}}"));
  }
}
