package io.phrasemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.phrasemark.cli.console.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** One run of the command inside this JVM. Arguments may be strings, paths or numbers. */
record Run(int status, String out, String err) {
  static Run of(Object... args) {
    return withInput("", args);
  }

  static Run withInput(String input, Object... args) {
    return withInput(input.getBytes(UTF_8), args);
  }

  static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, err, false, false);
    int status =
        Main.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Returns the output of a run that succeeded without a word on standard error. */
  String ok() {
    assertEquals("", err);
    assertEquals(0, status);
    return out;
  }

  void assertFailed(int expectedStatus, String... messageParts) {
    assertEquals(err, expectedStatus, status);
    assertFalse(err, err.contains("\tat "));
    for (String part : messageParts) {
      assertTrue(err + " lacks " + part, err.contains(part));
    }
  }
}
