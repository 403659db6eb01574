package io.phrasemark.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestReplace {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void onlyHitsChange() {
    byte[] text = "Colour,\r\ncolourful um é".getBytes(UTF_16);
    assertEquals(
        "color,\r\ncolourful  é",
        Run.withInput(text, "replace", "-e", "colour => color", "-e", "um =>").ok());
    assertEquals("", Run.of("replace", "-e", "a").ok());
  }

  @Test
  public void policies() {
    assertEquals("Y", Run.withInput("a b", "replace", "-e", "a\tX\na b\tY").ok());
    assertEquals(
        "X b",
        Run.withInput("a b", "replace", "-e", "a\tX\na b\tY", "--overlaps", "leftmostFirst").ok());
    Run.of("replace", "-e", "a", "--overlaps", "all").assertFailed(2, "leftmostLongest");
  }

  @Test
  public void templates() {
    assertEquals("A X.", Run.withInput("A.", "replace", "-e", "a\tX", "--mode", "tag").ok());
    assertEquals(
        "<T>A",
        Run.withInput("A", "replace", "-e", "a\tX\tT", "--template", "<{type}>{text}").ok());
    Run.of("replace", "-e", "a", "--template", "{name}").assertFailed(2, "{name}", "{label}");
    Run.of("replace", "-e", "a", "--template", "x", "--mode", "replace")
        .assertFailed(2, "--mode tag");
  }

  @Test
  public void mappingIsExactAndAnywhere() throws IOException {
    Path rules = Files.writeString(folder.newFile().toPath(), "ph => f\n, => ;\n");
    assertEquals("Phosfor;", Run.withInput("Phosphor,", "replace", "--mapping", rules).ok());
  }
}
