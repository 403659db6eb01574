package io.phrasemark.server.elastic;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assume.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestConfigFolder {
  @Rule public final TemporaryFolder temporary = new TemporaryFolder();
  private Path config;
  private Path sibling;

  @Before
  public void layOutFolders() throws IOException {
    assumeTrue("needs symbolic links", File.separatorChar == '/');
    config = temporary.newFolder("config").toPath();
    sibling = temporary.newFolder("config2").toPath();
    Files.writeString(config.resolve("a.tsv"), "inside");
    Files.writeString(sibling.resolve("a.tsv"), "outside");
  }

  private static String read(Path folder, String name) throws IOException {
    try (InputStream content = new ConfigFolder(folder).openResource(name)) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private String refusal(String name) {
    return assertThrows(IllegalArgumentException.class, () -> read(config, name))
        .getMessage()
        .replace("[" + name + "] ", "");
  }

  @Test
  public void anyNameOfAFileInsideWorks() throws IOException {
    assertEquals("inside", read(config, "./x/../a.tsv"));
    assertEquals("inside", read(config, config.resolve("a.tsv").toString()));
    assertEquals(
        "inside", read(Files.createSymbolicLink(sibling.resolve("link"), config), "a.tsv"));
  }

  @Test
  public void whatIsOutsideGetsOneAnswerWhetherOrNotItExists() throws IOException {
    Files.createSymbolicLink(config.resolve("out"), sibling);
    for (String folder : new String[] {"../config2", "out", sibling.toString()}) {
      assertEquals("is outside the config folder", refusal(folder + "/a.tsv"));
      assertEquals("is outside the config folder", refusal(folder + "/none.tsv"));
    }
  }

  @Test
  public void aLinkDoesNotDisguiseAKey() throws IOException {
    Files.createSymbolicLink(
        config.resolve("b.tsv"), Files.writeString(config.resolve("node.KEY"), "x"));
    assertEquals(
        "is named like the server's settings or keys; rename it if it is a dictionary",
        refusal("b.tsv"));
  }
}
