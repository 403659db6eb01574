package io.phrasemark.cli;

import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.Test;

/** The page on counting shows real output; a line of three dots stands for any lines. */
public class TestCountingManual {
  private static final Pattern SESSION =
      Pattern.compile("(?m)^\\$ (?:echo '(.*)' \\| )?phrasemark (.*)\n((?:[^$`].*\n)+)");
  private static final Pattern SPACE_OUTSIDE_QUOTES = Pattern.compile(" (?=[^']*('[^']*'[^']*)*$)");

  @Test
  public void commandsPrintWhatThePageShows() throws IOException {
    Matcher session = SESSION.matcher(Files.readString(Path.of("../docs/counting.md")));
    int checked = 0;
    for (; session.find(); checked++) {
      Object[] args =
          SPACE_OUTSIDE_QUOTES
              .splitAsStream(session.group(2))
              .map(a -> a.replace("'", ""))
              .toArray();
      String printed = Run.withInput(Objects.toString(session.group(1), ""), args).ok();
      String shown =
          Arrays.stream(session.group(3).split("(?m)^\\.\\.\\.\n", -1))
              .map(Pattern::quote)
              .collect(Collectors.joining("(?s:.*)"));
      assertTrue(session.group() + "but it prints\n" + printed, printed.matches(shown));
    }
    assertTrue(checked > 0);
  }
}
