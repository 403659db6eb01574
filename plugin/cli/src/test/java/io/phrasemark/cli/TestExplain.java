package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.Test;

public class TestExplain {
  private static void assertContains(String output, String... parts) {
    for (String part : parts) {
      assertTrue(output + " lacks " + part, output.contains(part));
    }
  }

  @Test
  public void showsWhyAWordIsNoHit() {
    assertEquals(
        """
        offset  char  state   failure  last links
        0       "A"   "a"     root     -
        1       "  "  "a "    root     -
        3       "b"   "a b"*  "b"      "b"         no hit: the word goes on
        4       "c"   root    -        -
        Hits: 0
        """,
        Run.of("explain", "-e", "a b\nb", "A  bc").ok());
  }

  @Test
  public void hitsFollowThePolicy() {
    assertContains(
        Run.of("explain", "-e", "a b\tX\nb", "--overlaps=outermost", "a\nb").ok(),
        "Hits: 1\n  0-3 \"a\\u000Ab\", label \"X\"\n");
  }

  @Test
  public void wideRowsAreShortened() {
    StringBuilder entries = new StringBuilder();
    for (int length = 1; length <= 50; length++) {
      entries.append("a".repeat(length)).append('\n');
    }
    assertContains(
        Run.of("explain", "-e", entries, "--match=substring", "a".repeat(50)).ok(),
        "...\"" + "a".repeat(40) + "\"*",
        " and 41 more\n");
  }

  @Test
  public void usersTextStaysTextInAGraph() {
    String graph = Run.of("explain", "-e", "x\"]\\N &lt;\uD83D\uDE00", "--dot", "x").ok();
    assertContains(
        graph,
        "[label=\"x\\\"]\\\\n&#9251;&amp;lt;\uD83D\uDE00\", peripheries=2];",
        "[label=\"\\\\uD83D\"];",
        "1 [label=\"x\", style=\"rounded,filled\"");
  }

  @Test
  public void mistakesAreExplained() {
    Run.of("explain", "-e", "a").assertFailed(2, "TEXT", "--dot");
    Run.of("explain", "-e", "a".repeat(500), "--dot").assertFailed(1, "501 states", "500");
  }

  @Test
  public void theManualsPictureIsDrawnFromTodaysOutput() throws IOException {
    Matcher command =
        Pattern.compile("(?m)^phrasemark (explain .* --dot) > automaton.dot$")
            .matcher(Files.readString(Path.of("../docs/how-it-works.md")));
    assertTrue(command.find());
    assertEquals(
        Files.readString(Path.of("../docs/automaton.dot")),
        Run.of((Object[]) command.group(1).split(" ")).ok());
  }
}
