package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import org.junit.Test;

/** The sections of check that come from the automaton. */
public class TestCheckStructure {
  private static void assertReports(String expected, Run run) {
    assertTrue(run.out(), run.ok().contains(expected));
  }

  @Test
  public void nestedEntriesFollowTheMatchMode() {
    String entries = "York\nNew York, New York\nYorkshire\nyork";
    assertReports(
        """
        Nested entries: 2
          entries, line 2: "New York, New York" contains "York" (line 1) 2 times
          entries, line 2: "New York, New York" contains "york" (line 4) 2 times
        """,
        Run.of("check", "-e", entries));
    assertReports(
        "\"Yorkshire\" contains \"York\" (line 1) once\n  and 1 more (see --limit)\n",
        Run.of("check", "-e", entries, "--match=substring", "--limit=3"));
  }

  @Test
  public void avoidanceComesWithAnExample() {
    assertFalse(Run.of("check", "-e", "a").ok().contains("Endless"));
    assertReports(
        "Endless text over \"01\" without a hit: possible, such as \"0\" and then \"10\" over",
        Run.of("check", "-e", "00\n11", "--match=substring", "--avoid=01"));
    assertReports(
        "impossible; no such text is longer than \"10000\"\n",
        Run.of("check", "-e", "01\n11\n00000", "--match=substring", "--avoid=01"));
    assertReports(
        "impossible; each character is a hit\n",
        Run.of("check", "-e", "a", "--match=substring", "--avoid=aA"));
  }

  @Test
  public void aBadAlphabetIsRefusedBeforeTheReport() {
    Run run = Run.of("check", "-e", "a", "--avoid", "e\u0301");
    run.assertFailed(2, "--avoid", "U+0301");
    assertEquals("", run.out());
    Run.of("check", "-e", "a", "--avoid", "").assertFailed(2, "empty");
  }
}
