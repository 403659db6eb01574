package io.phrasemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import io.phrasemark.cli.console.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.Test;

public class TestTerminal {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  private String shown() {
    String shown = screen.toString(UTF_8);
    screen.reset();
    return shown;
  }

  @Test
  public void aFullDiskIsAnErrorAndAClosedPipeIsNot() {
    assertEquals(1, replaceInto("No space left on device"));
    assertEquals("phrasemark: cannot write the output: No space left on device", shown().strip());
    assertEquals(0, replaceInto("Broken pipe"));
    assertEquals("", shown());
  }

  private int replaceInto(String failure) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(failure);
          }
        };
    InputStream text = new ByteArrayInputStream("a b".getBytes(UTF_8));
    return Main.run(new Terminal(text, failing, screen, false, false), "replace", "-e", "a");
  }
}
