package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.Before;
import org.junit.Test;

public class ReloadIT extends NodeTestCase {
  private static final String FILE = "analysis/changing.tsv";
  private static final String OPTIONS = "dictionary: '" + FILE + "', mode: 'extract'";
  private static final String BROKEN = "salt\tBAD\n§\n";

  @Before
  public void writeTheFirstDictionary() throws IOException {
    node.write(FILE, "salt\tOLD\n");
  }

  private static List<String> analyzed() {
    return tokens("/test/_analyze", "{analyzer: 'main', text: 'salt'}");
  }

  private static void reopen() {
    http.ok("POST", "/test/_close?wait_for_active_shards=1", "");
    http.ok("POST", "/test/_open?wait_for_active_shards=1", "");
  }

  @Test
  public void reopeningReadsTheFileAndOldDocumentsNeedReindexing() throws IOException {
    create(tagging(OPTIONS), "'salt'");
    node.write(FILE, "salt\tNEW\n");
    assertEquals(List.of("OLD:0-4"), analyzed());
    reopen();
    http.ok("PUT", "/test/_doc/2?refresh", "{body: 'salt'}");
    assertEquals(List.of("1"), matches("{term: {body: 'OLD'}}"));
    assertEquals(List.of("2"), matches("{term: {body: 'NEW'}}"));
  }

  @Test
  public void aBrokenFileLeavesAnOpenIndexServingAndAClosedOneClosed() throws IOException {
    create(tagging(OPTIONS), "'salt'");
    node.write(FILE, BROKEN);
    http.ok("PUT", "/test/_doc/2?refresh", "{body: 'salt'}");
    assertEquals(List.of("1", "2"), matches("{term: {body: 'OLD'}}"));
    http.ok("POST", "/test/_close?wait_for_active_shards=1", "");
    HttpResponse<String> open = http.send("POST", "/test/_open", "");
    assertTrue(open.body(), open.statusCode() >= 400 && open.body().contains("§"));
    node.write(FILE, "salt\tNEW\n");
    http.ok("POST", "/test/_open?wait_for_active_shards=1", "");
    assertEquals(List.of("1", "2"), matches("{term: {body: 'OLD'}}"));
  }

  @Test
  public void anUpdateableFilterIsForSearchAnalyzersOnly() {
    http.refused("PUT", "/test", tagging(OPTIONS + ", updateable: true"), "tags", "not allowed");
  }

  @Test
  public void reloadingSwapsTheDictionaryUnlessItIsBroken() throws IOException {
    assumeTrue("OpenSearch's test distribution has no reload endpoint", Server.ELASTICSEARCH);
    create(
        tagging(OPTIONS + ", updateable: true")
            .replace("analyzer: 'main'", "analyzer: 'standard', search_analyzer: 'main'"),
        "'salt'");
    node.write(FILE, "salt\tNEW\n");
    http.ok("POST", "/test/_reload_search_analyzers", "");
    assertEquals(List.of("NEW:0-4"), analyzed());

    node.write(FILE, BROKEN);
    String failure = http.send("POST", "/test/_reload_search_analyzers", "").body();
    assertTrue(failure, failure.contains("changing.tsv") && failure.contains("§"));
    assertEquals(List.of("NEW:0-4"), analyzed());
    String search =
        "{highlight: {type: 'phrasemark', fields: {body: {options: {dictionary: 'tags', output: 'hits'}}}}}";
    JsonElement hits = at(http.ok("POST", "/test/_search", search), "hits/hits/0/highlight/body/0");
    assertEquals("NEW", at(json(hits.getAsString()), "hits/0/label").getAsString());
  }

  @Test
  public void aChangedPipelineReadsTheFileUnlessItIsBroken() throws IOException {
    String path = "/_ingest/pipeline/changing";
    String pipeline =
        "{version: %d, processors: [{phrasemark: {field: 'a', labels_field: 'b', dictionary: '%s'}}]}";
    http.ok("PUT", path, pipeline.formatted(1, FILE));
    node.write(FILE, "salt\tNEW\n");
    http.ok("PUT", path, pipeline.formatted(2, FILE));
    node.write(FILE, "\tno phrase\n");
    http.refused("PUT", path, pipeline.formatted(3, FILE), "changing.tsv");
    assertEquals(
        json("['NEW']"),
        at(
            http.ok("POST", path + "/_simulate", "{docs: [{_source: {a: 'salt'}}]}"),
            "docs/0/doc/_source/b"));
    http.ok("DELETE", path, "");
  }
}
