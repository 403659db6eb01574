package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestCheck {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private static void assertReports(String report, String... parts) {
    for (String part : parts) {
      assertTrue(report + " lacks " + part, report.contains(part));
    }
  }

  @Test
  public void showsHowAFileWasRead() throws IOException {
    Path file =
        Files.writeString(
            folder.newFile("d.csv").toPath(),
            "Our places\nphrase;label\nNew-York;NY\nM\uFFFDnchen;NY\n");
    assertReports(
        Run.of("check", "-d", file).ok(),
        "read as csv, with the separator: \";\"",
        "line 1: skipped as a title",
        "line 2: read as the header",
        "line 3: \"New-York\" -> [new] [york], label \"NY\", type \"PHRASE\"\n",
        "Warnings: 1\n  " + file + ", line 4",
        "Bad lines: 0\n",
        "Size: 2 entries, 1 label, 1 type;");
  }

  @Test
  public void collisionsDependOnTheChain() {
    assertReports(
        Run.of("check", "-e", "C\nC++\nc\nC#").ok(),
        "Collisions after analysis: 1\n  warning: entries, line 1: \"C\" collides with \"C++\" (line 2), \"C#\" (line 4) as [c]\n");
    assertReports(
        Run.of("check", "-e", "C\nC++\nC#", "--tokenizer-factory", "whitespace").ok(),
        "Collisions after analysis: 0");
    String[] stemmed = {"bill of sale\nbills sale", "--filter-factories=stop,porterStem"};
    assertReports(
        Run.of("check", "-e", stemmed[0], stemmed[1]).ok(),
        "[bill] [] [sale]",
        "Collisions after analysis: 0");
    assertReports(
        Run.of("check", "-e", stemmed[0], stemmed[1], "--gaps", "ignore").ok(),
        "Collisions after analysis: 1");
    assertReports(
        Run.of(
                "check",
                "-e",
                "a/b c",
                "--tokenizer-factory=pattern",
                "-A",
                "tokenizerFactory.pattern=/")
            .ok(),
        "[a] [b c]");
    Run.of("check", "-e", "a", "--filter-factories", "lowercsae")
        .assertFailed(2, "lowercsae", "porterStem");
    Run.of("check", "-e", "a", "--tokenizer-factory=pattern").assertFailed(2, "pattern");
    Run.of(
            "check",
            "-e",
            "a",
            "--filter-factories=stop",
            "-A",
            "filterFactories.stop.words=gone.txt")
        .assertFailed(1, "gone.txt");
  }

  @Test
  public void duplicatesAndFurtherLabels() {
    String entries = "mercury\tPLANET\nmercury\tMETAL\nMercury\tMETAL";
    assertReports(
        Run.of("check", "-e", entries).ok(),
        "Duplicates: 1\n  entries, line 3: \"Mercury\" repeats \"mercury\" (line 2)\n",
        "Further labels on a phrase: 1\n  entries, line 2: \"mercury\" adds the label \"METAL\"");
    assertReports(Run.of("check", "-e", entries, "--ignore-case=false").ok(), "Duplicates: 0");
  }

  @Test
  public void badLinesOfEveryStepAreListedAndFail() {
    Run run = Run.of("check", "-e", "salt\n\tX\n§");
    run.assertFailed(1, "line 2: the phrase is empty");
    assertReports(
        run.out(),
        "Bad lines: 2",
        "line 2: the phrase is empty",
        "line 3: the phrase analyses to nothing");
    assertEquals(run.out(), Run.of("check", "-e", "salt\n\tX\n§", "--lenient").ok());
    assertReports(
        Run.of("check", "-e", "§", "--match", "words").ok(), "-> nothing", "Bad lines: 0");
  }

  @Test
  public void mappingRulesAreNotJudgedAsTokens() {
    assertReports(Run.of("check", "-e", "\"§\" => \"\\t\"").ok(), "Warnings: 0", "Bad lines: 0");
  }

  @Test
  public void limitCutsListsAndSaysSo() {
    assertReports(
        Run.of("check", "-e", "a\nb\nc", "--limit", 1).ok(), "\n  and 2 more (see --limit)\n");
  }

  @Test
  public void escapeCodesNeverReachTheTerminal() {
    String report = Run.of("check", "-e", "a\033[2Jb", "--tokenizer-factory=keyword").ok();
    assertEquals(-1, report.indexOf('\033'));
    assertReports(report, "a\\u001B[2Jb");
  }
}
