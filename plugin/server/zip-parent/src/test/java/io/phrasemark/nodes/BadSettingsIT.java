package io.phrasemark.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

public class BadSettingsIT extends NodeTestCase {
  private static final String SECRET = "swordfish";

  private static String charFiltering(String options) {
    return definition(
        """
        {char_filter: {names: {type: 'phrasemark', %s}},
         analyzer: {main: {char_filter: ['names'], tokenizer: 'standard'}}}"""
            .formatted(options));
  }

  /** Checks that both filters and the processor refuse the options, and reveal no file. */
  private static void refusedEverywhere(String options, String... words) {
    String pipeline = "{processors: [{phrasemark: {field: 'a', labels_field: 'b', %s}}]}";
    for (String answer :
        List.of(
            http.refused("PUT", "/test", tagging(options), words),
            http.refused("PUT", "/test", charFiltering(options), words),
            http.refused("PUT", "/_ingest/pipeline/bad", pipeline.formatted(options), words))) {
      assertFalse(answer, answer.contains(SECRET));
    }
    assertEquals(404, http.send("GET", "/test", "").statusCode());
  }

  @Test
  public void optionsAreChecked() {
    refusedEverywhere("entries: ['a'], ignoreCase: true", "ignoreCase", "ignore_case");
    refusedEverywhere("entries: ['a'], overlaps: 'widest'", "widest", "leftmost_longest");
    refusedEverywhere("entries: ['a'], lenient: 'maybe'", "lenient", "maybe");
    refusedEverywhere("entries: ['a'], prefix: ['x', 'y']", "prefix", "one value");
    refusedEverywhere("lenient: true", "dictionary", "entries");
    http.refused("PUT", "/test", tagging("entries: ['a'], tokenizer_factory: 'x'"), "updateable");
    http.refused(
        "PUT", "/test", tagging("entries: ['a'], mode: 'replace', overlaps: 'all'"), "[tags]");
  }

  @Test
  public void dictionariesAreChecked() throws IOException {
    refusedEverywhere("dictionary: 'analysis/none.tsv'", "analysis/none.tsv");
    refusedEverywhere("dictionary: 'analysis'", "analysis", "not a file");
    Files.write(
        node.write("analysis/latin.tsv", ""), new byte[] {'a', '\n', 'b', (byte) 0xE9, 'c'});
    refusedEverywhere("dictionary: 'analysis/latin.tsv'", "latin.tsv", "encoding");
    node.write("analysis/signs.tsv", "salt\n§\n");
    http.refused(
        "PUT", "/test", tagging("dictionary: 'analysis/signs.tsv'"), "signs.tsv", "2", "§");
    create(tagging("dictionary: 'analysis/signs.tsv', lenient: true"), "'salt'");
    assertEquals(List.of("1"), matches("{match: {body: 'salt'}}"));
  }

  @Test
  public void filesOutsideTheConfigFolderAreRefused() throws IOException {
    // The node itself may read its logs folder, so that only the plugin's check is in the way.
    Path outside = node.write("../logs/outside.tsv", "\t" + SECRET + "\n");
    Files.createSymbolicLink(node.config().resolve("link.tsv"), outside);
    Files.createSymbolicLink(node.config().resolve("linked"), outside.getParent());
    Files.createSymbolicLink(node.config().resolve("far.tsv"), node.write("../far.tsv", SECRET));
    for (String name :
        List.of(
            "../logs/outside.tsv",
            "analysis/../../logs/outside.tsv",
            outside.toString(),
            "link.tsv",
            "far.tsv",
            "linked/outside.tsv",
            "linked/none.tsv")) {
      refusedEverywhere("dictionary: '" + name + "'", name, "outside the config folder");
    }
    http.refused(
        "PUT", "/test", charFiltering("mappings_path: 'link.tsv'"), "outside the config folder");
    for (String link : List.of("link.tsv", "linked", "far.tsv")) {
      Files.delete(node.config().resolve(link));
    }
  }

  @Test
  public void theServersOwnSettingsAreNoDictionary() {
    refusedEverywhere("dictionary: '" + Server.NAME + ".yml'", "settings or keys");
  }

  @Test
  public void aKubernetesMountIsRead() throws IOException {
    Path mount = node.write("mount/..2026_01_01/words.tsv", "salt\tNACL\n").getParent().getParent();
    Files.createSymbolicLink(mount.resolve("..data"), Path.of("..2026_01_01"));
    Files.createSymbolicLink(mount.resolve("words.tsv"), Path.of("..data/words.tsv"));
    create(tagging("dictionary: 'mount/words.tsv'"), "'salt'");
    assertEquals(List.of("1"), matches("{term: {body: 'NACL'}}"));
  }
}
