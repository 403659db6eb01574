package io.phrasemark.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.Test;

public class TestProgress {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  private String shown() {
    String shown = screen.toString(UTF_8);
    screen.reset();
    return shown;
  }

  @Test
  public void progressIsErasedBeforeResultsAndNeverSplitsALine() throws IOException {
    try (Terminal terminal =
        new Terminal(InputStream.nullInputStream(), screen, screen, true, true)) {
      Progress progress = terminal.progress();
      // Holding its lock keeps the clock from drawing.
      synchronized (progress) {
        progress.begin("big.txt", 200);
        progress.advance(50);
        progress.draw();
        assertTrue(shown().startsWith("big.txt: 25%, "));
        terminal.out().append("half").flush();
        progress.draw();
        assertTrue(shown().matches("\r +\rhalf"));
        terminal.out().append(" a line\n").flush();
        progress.draw();
        assertTrue(shown().startsWith(" a line\nbig.txt: 25%"));
      }
    }
    assertTrue(shown().endsWith(" \r"));
  }

  @Test
  public void noProgressOffATerminal() {
    Progress progress =
        new Terminal(InputStream.nullInputStream(), screen, screen, false, false).progress();
    progress.begin("big.txt", 200);
    assertFalse(progress.draw());
    assertEquals("", shown());
  }
}
