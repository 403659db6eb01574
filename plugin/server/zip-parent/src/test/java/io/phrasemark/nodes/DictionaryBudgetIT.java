package io.phrasemark.nodes;

import static io.phrasemark.nodes.Http.at;
import static io.phrasemark.nodes.Http.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.After;
import org.junit.Test;

/** The memory that dictionaries may take, and the work that is kept from the master. */
public class DictionaryBudgetIT extends NodeTestCase {
  private static final String SETTING = "phrasemark.dictionaries.max_memory";

  private static String write(String name, int entries) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < entries; i++) {
      lines.append(name).append(' ').append(Integer.toString(i, 36)).append('\n');
    }
    node.write("analysis/" + name + ".txt", lines.toString());
    return "dictionary: 'analysis/" + name + ".txt'";
  }

  private static void limit(String size) {
    http.ok("PUT", "/_cluster/settings", "{persistent: {'" + SETTING + "': " + size + "}}");
  }

  /** Returns the stats of the dictionaries whose names begin alike. Other tests leave pipelines. */
  private static List<JsonElement> stats(String name) {
    JsonElement only =
        at(http.ok("GET", "/_phrasemark/stats", ""), "nodes")
            .getAsJsonObject()
            .asMap()
            .values()
            .iterator()
            .next();
    return list(only, "dictionaries").stream()
        .filter(dictionary -> at(dictionary, "name").getAsString().startsWith("analysis/" + name))
        .toList();
  }

  @After
  public void restoreTheLimit() {
    limit("null");
  }

  @Test
  public void fiveMillionEntriesAreRefusedWhereverTheyAreNamed() throws IOException {
    String huge = write("huge", 5_000_000);
    http.refused("PUT", "/test", tagging(huge), "needs about", "mb of heap", SETTING);
    http.refused(
        "PUT",
        "/_index_template/huge",
        "{index_patterns: ['huge*'], template: " + tagging(huge) + "}",
        SETTING);
    http.refused(
        "PUT",
        "/_ingest/pipeline/huge",
        "{processors: [{phrasemark: {field: 'a', labels_field: 'b', " + huge + "}}]}",
        SETTING);
    http.refused(
        "POST",
        "/_analyze",
        "{text: 'a', tokenizer: 'standard', char_filter: [{type: 'phrasemark', " + huge + "}]}",
        SETTING);
    Files.delete(node.config().resolve("analysis/huge.txt"));
    create(tagging("entries: ['salt\\tSALT']"), "'salt'");
    assertEquals(List.of("1"), matches("{term: {body: 'SALT'}}"));
  }

  @Test
  public void aNodesDictionariesCountTogetherAndEachOnce() throws IOException {
    limit("'16mb'");
    http.ok("PUT", "/first", tagging(write("counted", 60_000)));
    http.ok("PUT", "/second", tagging("dictionary: 'analysis/counted.txt'"));
    List<JsonElement> stats = stats("counted");
    assertEquals(stats.toString(), 1, stats.size());
    assertEquals(60_000, at(stats.get(0), "count").getAsInt());
    assertEquals(
        json("['index [first] filter [tags]', 'index [second] filter [tags]']"),
        at(stats.get(0), "users"));
    assertTrue(at(stats.get(0), "size_in_bytes").getAsLong() > 4 << 20);

    String other = tagging(write("counted-too", 60_000));
    http.refused("PUT", "/third", other, "may take 16mb together and already take", SETTING);
    deleteIndices();
    assertEquals(List.of(), stats("counted"));
    http.ok("PUT", "/third", other);
  }

  @Test
  public void anIndexThatCannotBeOpenedIsRefusedWithTheCause() throws IOException {
    create(tagging(write("reopened", 10)));
    http.ok("POST", "/test/_close", "");
    write("reopened", 60_000);
    limit("'1mb'");
    http.refused("POST", "/test/_open", "", "[test", "needs about", SETTING);
    node.write("analysis/reopened.txt", "\tno phrase\n");
    http.refused("POST", "/test/_open", "", "reopened.txt, line 1");
    write("reopened", 10);
    http.ok("POST", "/test/_open", "");
  }

  @Test
  public void aMappingChangeReadsNoFileButANewIndexDoes() throws IOException {
    String options = "mode: 'extract', dictionary: 'analysis/moving.tsv'";
    Path file = node.write("analysis/moving.tsv", "salt\tOLD\n");
    create(tagging(options));
    node.write("analysis/moving.tsv", "salt\tNEW\n");
    http.ok("PUT", "/later", tagging(options));
    assertEquals(List.of("NEW:0-4"), tokens("/later/_analyze", "{analyzer: 'main', text: 'salt'}"));
    Files.delete(file);
    http.ok("PUT", "/test/_doc/1?refresh", "{body: 'salt', dynamic: 1}");
    assertEquals(List.of("1"), matches("{term: {body: 'OLD'}}"));
    http.refused("PUT", "/last", tagging(options), "moving.tsv");
  }

  @Test
  public void aChangedFileOfTheChainIsNoticedToo() throws IOException {
    String index =
        definition(
            """
            {filter: {noise: {type: 'stop', stopwords_path: 'analysis/noise.txt'},
                      tags: {type: 'phrasemark', mode: 'extract', entries: ['bank of england\\tBOE']}},
             analyzer: {main: {tokenizer: 'standard', filter: ['noise', 'tags']}}}""");
    for (String word : List.of("the", "of")) {
      node.write("analysis/noise.txt", word);
      http.ok("PUT", "/" + word, index);
      assertEquals(
          List.of("BOE:0-15"),
          tokens("/" + word + "/_analyze", "{analyzer: 'main', text: 'bank of england'}"));
    }
  }

  @Test
  public void reloadingReachesIndexAnalyzersAndPipelinesUnlessTheFileIsBroken() throws IOException {
    String file = "analysis/reloaded.tsv";
    node.write(file, "salt\tOLD\n");
    create(tagging("dictionary: '" + file + "'"));
    http.ok(
        "PUT",
        "/_ingest/pipeline/reloaded",
        "{processors: [{phrasemark: {field: 'body', labels_field: 'labels', dictionary: '"
            + file
            + "'}}]}");
    node.write(file, "salt\tNEW\n");
    String reloaded = http.ok("POST", "/_phrasemark/reload", "").toString();
    assertTrue(
        reloaded, reloaded.contains("\"user\":\"index [test] filter [tags]\",\"changed\":true"));
    node.write(file, "\tno phrase\n");
    JsonObject failed = http.ok("POST", "/_phrasemark/reload", "");
    assertFalse(at(failed, "acknowledged").getAsBoolean());
    assertTrue(failed.toString(), failed.toString().contains("reloaded.tsv, line 1"));
    http.ok("PUT", "/test/_doc/1?pipeline=reloaded&refresh", "{body: 'salt'}");
    assertEquals(
        List.of("1"),
        matches("{bool: {filter: [{term: {body: 'NEW'}}, {match: {labels: 'NEW'}}]}}"));
    http.ok("DELETE", "/_ingest/pipeline/reloaded", "");
  }
}
