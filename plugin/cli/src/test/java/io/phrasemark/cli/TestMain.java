package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

public class TestMain {
  @Test
  public void everyCommandHasHelpWithExamples() {
    assertTrue(Run.of("--help").ok().contains("Examples:"));
    for (String command :
        new String[] {
          "find", "replace", "count", "explain", "check", "search", "upload", "download"
        }) {
      String help = Run.of(command, "--help").ok();
      assertTrue(
          help, help.contains("Examples:\n  phrasemark ".replace("\n", System.lineSeparator())));
      assertEquals(help, Run.of("help", command).ok());
    }
  }

  @Test
  public void version() {
    String version = Run.of("--version").ok();
    assertTrue(version, version.matches("phrasemark \\d\\S+ \\(Lucene \\d\\S+\\)\\s+"));
    assertEquals(version, Run.of("check", "--version").ok());
  }

  @Test
  public void badUsageIsStatusTwoAndSaysWhatIsValid() {
    Run.of().assertFailed(2, "--help", "replace");
    Run.of("chek").assertFailed(2, "check");
    Run.of("check").assertFailed(2, "-d DICT");
    Run.of("check", "-d", "").assertFailed(2, "empty");
    Run.of("check", "-e", "a", "--colour").assertFailed(2, "--colour", "--ignore-case");
    Run.of("check", "-e", "a", "--format", "xml").assertFailed(2, "tsv, csv, solr, mapping");
    Run.of("check", "-e", "a", "--encoding", "no such").assertFailed(2, "windows-1252");
    Run.of("check", "-e", "a", "--max-entries", "0").assertFailed(2, "--max-entries", "from 1");
    Run.of("check", "-d", "a", "--mapping", "b").assertFailed(2, "only one");
  }

  @Test
  public void badInputIsStatusOne() {
    Run.of("check", "-d", "absent.tsv").assertFailed(1, "absent.tsv", "no such file");
  }
}
