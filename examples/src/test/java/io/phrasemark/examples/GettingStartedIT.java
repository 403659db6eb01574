package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;

/** Types the first page's commands into a shell, and expects just what the page shows. */
public class GettingStartedIT {
  private static final Path PAGE = Manual.DOCS.resolve("getting-started.md");
  private static final String PROMPT = "$ ";

  @Test
  public void commandsPrintWhatThePageShows() throws Exception {
    StringBuilder script = new StringBuilder("set -e\nshopt -s expand_aliases\n");
    // The jar has been built by the time this test runs.
    script.append(Manual.blocks(PAGE, "sh").get(0).replaceFirst("^mvn .*\n", ""));

    StringBuilder shown = new StringBuilder();
    for (String line : String.join("", Manual.blocks(PAGE, "console")).lines().toList()) {
      if (line.startsWith(PROMPT)) {
        script.append(line.substring(PROMPT.length())).append('\n');
      } else {
        shown.append(line).append('\n');
      }
    }
    assertTrue(script.toString(), script.toString().contains("phrasemark search"));
    assertEquals(
        shown.toString(), Shell.run(new File(".."), 0, List.of("bash", "-c", script.toString())));
  }
}
