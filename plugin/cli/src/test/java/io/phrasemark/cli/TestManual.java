package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.Test;

public class TestManual {
  private static final Pattern EXAMPLE =
      Pattern.compile("(?m)^\\$ echo '(.*?)' \\| phrasemark (.*)\n((?:[^$`].*\n)+)");
  private static final Pattern ARGUMENT = Pattern.compile("'[^']*'|\\S+");

  @Test
  public void commandsPrintWhatTheManualShows() throws IOException {
    String page = Files.readString(Path.of("../docs/command-line.md"));
    List<MatchResult> shown = EXAMPLE.matcher(page).results().toList();
    assertFalse(shown.isEmpty());
    for (MatchResult example : shown) {
      Object[] args =
          ARGUMENT
              .matcher(example.group(2))
              .results()
              .map(arg -> arg.group().replace("'", ""))
              .toArray();
      assertEquals(example.group(3), Run.withInput(example.group(1) + "\n", args).ok());
    }
  }
}
