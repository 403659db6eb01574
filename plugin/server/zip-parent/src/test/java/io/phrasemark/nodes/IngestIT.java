package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static java.util.stream.Collectors.joining;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

public class IngestIT extends NodeTestCase {
  private static String simulation(String options, String source) {
    return """
    {pipeline: {processors: [{phrasemark: {dictionary: 'analysis/places.tsv', %s}}]},
     docs: [{_source: %s}]}"""
        .formatted(options, source);
  }

  private static JsonElement simulate(String options, String source) {
    return at(
        http.ok("POST", "/_ingest/pipeline/_simulate", simulation(options, source)), "docs/0");
  }

  @Test
  public void writesLabelsTypesAndOffsetsOfEveryValue() {
    assertEquals(
        json(
            """
            {labels: ['NYC', 'NY'], types: ['CITY', 'STATE'], hits: [
              {value: 0, start: 0, end: 13, text: 'New York City', label: 'NYC', type: 'CITY'},
              {value: 0, start: 0, end: 8, text: 'New York', label: 'NY', type: 'STATE'},
              {value: 2, start: 4, end: 13, text: 'big apple', label: 'NYC', type: 'CITY'}]}"""),
        at(
            simulate(
                """
                field: 'page.text', labels_field: 'found.labels', types_field: 'found.types',
                hits_field: 'found.hits', tag: 'places', description: 'finds places'""",
                "{page: {text: ['New York City', null, 'the big apple']}}"),
            "doc/_source/found"));
  }

  @Test
  public void gathersSeveralFieldsInTheirOrder() {
    assertEquals(
        json(
            """
            {labels: ['HUDSON', 'NYC'], hits: [
              {field: 'title', value: 0, start: 0, end: 12, text: 'Hudson River', label: 'HUDSON',
               type: 'RIVER'},
              {field: 'comments.text', value: 0, start: 0, end: 9, text: 'Big Apple', label: 'NYC',
               type: 'CITY'},
              {field: 'comments.text', value: 2, start: 4, end: 16, text: 'Hudson River',
               label: 'HUDSON', type: 'RIVER'}]}"""),
        at(
            simulate(
                """
                field: ['title', 'absent', 'comments.text'], ignore_missing: true,
                labels_field: 'found.labels', hits_field: 'found.hits'""",
                """
                {comments: [{text: 'Big Apple'}, {by: 'Ann'}, {text: 'the Hudson River'}],
                 title: 'Hudson River'}"""),
            "doc/_source/found"));
  }

  @Test
  public void appendingKeepsWhatTheTargetsHoldAndAddsNothingTwice() {
    String processor =
        """
        {phrasemark: {dictionary: 'analysis/places.tsv', field: '%s', append: true,
                      labels_field: 'labels', types_field: 'types', hits_field: 'hits'}}""";
    String pipeline =
        Stream.of("title", "body", "body").map(processor::formatted).collect(joining(","));
    assertEquals(
        json(
            """
            {title: 'Big Apple', body: 'Big Apple', labels: ['MINE', 'NYC'], types: ['CITY'], hits: [
              {field: 'title', value: 0, start: 0, end: 9, text: 'Big Apple', label: 'NYC',
               type: 'CITY'},
              {field: 'body', value: 0, start: 0, end: 9, text: 'Big Apple', label: 'NYC',
               type: 'CITY'}]}"""),
        run(pipeline, "{title: 'Big Apple', body: 'Big Apple', labels: 'MINE'}"));
  }

  private static JsonElement run(String processors, String source) {
    String request = "{pipeline: {processors: [%s]}, docs: [{_source: %s}]}";
    return at(
        http.ok("POST", "/_ingest/pipeline/_simulate", request.formatted(processors, source)),
        "docs/0/doc/_source");
  }

  @Test
  public void takesTheMatchingOptions() {
    String options =
        "field: 'a', labels_field: 'b', overlaps: 'leftmost_longest', ignore_case: false";
    assertEquals(
        json("['NYC']"),
        at(simulate(options, "{a: 'New York City Hall, hudson river'}"), "doc/_source/b"));
  }

  @Test
  public void takesTheRulesThatDropAndFoldHits() {
    String options =
        """
        field: 'a', labels_field: 'b', entries: ['Of\\tOF', 'Zurich\\tZH', 'don\\tDON', 'York\\tYORK'],
        case: 'smart', fold: ['accents', 'forms'], breaks: 'punctuation', edges: 'unicode',
        whole_names: true, exclude_entries: ['the big apple pie', 'big apple tree']""";
    String text =
        "{a: \"east of Zürich, don't go to the city. Hall of Old York, a big apple tree\"}";
    assertEquals(json("['ZH']"), at(simulate(options, text), "doc/_source/b"));
  }

  @Test
  public void takesTheReadingOptions() {
    String processor =
        """
        {phrasemark: {field: 'a', labels_field: 'b', entries: ['id,name,aliases', 'd1,aspirin,ASA|aspro'],
                      phrase_column: 'name', label_column: 'id', alias_column: 'aliases'}}""";
    assertEquals(json("['d1']"), at(run(processor, "{a: 'take aspro'}"), "b"));
  }

  @Test
  public void runningAgainReplacesWhatWasFound() {
    assertEquals(
        json("{a: 'nowhere', b: []}"),
        at(simulate("field: 'a', labels_field: 'b'", "{a: 'nowhere', b: ['NYC']}"), "doc/_source"));
  }

  @Test
  public void aMissingFieldIsAnErrorUnlessIgnored() {
    String options = "field: 'a', labels_field: 'b'";
    assertTrue(
        at(simulate(options, "{c: 1}"), "error/reason").getAsString().contains("ignore_missing"));
    assertEquals(
        json("{c: 1}"), at(simulate(options + ", ignore_missing: true", "{c: 1}"), "doc/_source"));
  }

  @Test
  public void aDocumentWithTooManyHitsIsRefusedAndThoseOfALargeBulkMayBeSentAgain()
      throws InterruptedException {
    http.ok(
        "PUT",
        "/_ingest/pipeline/many",
        "{processors: [{phrasemark: {field: 'body', entries: ['a'], hits_field: 'hits'}}]}");
    try {
      http.ok("PUT", "/test", "{settings: {number_of_replicas: 0}, mappings: {dynamic: false}}");
      String huge = "{body: '" + "a ".repeat(700_000) + "'}";
      http.refused(
          "PUT", "/test/_doc/1?pipeline=many", huge, "this document", "[breaker.phrasemark.limit]");

      String line = "{\"index\":{}}\n{\"body\":\"" + "a ".repeat(5000) + "\"}\n";
      JsonElement answer =
          json(http.send("POST", "/test/_bulk?pipeline=many", line.repeat(40)).body());
      assertEquals(
          List.of(201, 429),
          list(answer, "items").stream()
              .map(item -> at(item, "index/status").getAsInt())
              .distinct()
              .toList());
      assertTrue(
          at(answer, "items/39/index/error").toString().contains("breaker.phrasemark.limit"));

      HighlightBudgetIT.awaitEmptyBreaker();
      http.ok("POST", "/test/_bulk?pipeline=many", line.repeat(2));
      HighlightBudgetIT.awaitEmptyBreaker();
    } finally {
      http.ok("DELETE", "/_ingest/pipeline/many", "");
    }
  }

  @Test
  public void badTargetsAreRefused() {
    String path = "/_ingest/pipeline/_simulate";
    http.refused("POST", path, simulation("field: 'a'", "{}"), "labels_field");
    http.refused("POST", path, simulation("field: 'a', labels_field: 'a'", "{}"), "overwrite");
  }
}
