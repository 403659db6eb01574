package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;

/** The manual quotes its Java and its first configs from the examples, which other tests run. */
public class TestManualSnippets {
  @Test
  public void everyJavaBlockStandsInAnExample() throws IOException {
    assertQuoted("java", Path.of("src/main"), Manual.pages());
  }

  @Test
  public void theRequestsOfTheGuideStandInTheExample() throws IOException {
    Path guide = Manual.DOCS.resolve("elasticsearch-and-opensearch.md");
    assertQuoted("json", Path.of("elasticsearch"), List.of(guide));
  }

  @Test
  public void theMappingInTheReadmeStandsInTheExample() throws IOException {
    assertQuoted("json", Path.of("elasticsearch"), List.of(Manual.README));
  }

  private static void assertQuoted(String language, Path folder, List<Path> pages)
      throws IOException {
    List<String> examples = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith("." + language)).toList()) {
        examples.add(withoutLayout(Files.readString(file)));
      }
    }
    int blocks = 0;
    List<String> missing = new ArrayList<>();
    for (Path page : pages) {
      for (String block : Manual.blocks(page, language)) {
        blocks++;
        String snippet = withoutLayout(block);
        if (examples.stream().noneMatch(example -> example.contains(snippet))) {
          missing.add(page + ":\n" + block);
        }
      }
    }
    assertTrue("found no " + language + " in " + pages, blocks > 0);
    assertEquals("blocks that are in no example", List.of(), missing);
  }

  /** Drops indentation and blank lines. The outer line breaks make only whole lines match. */
  private static String withoutLayout(String code) {
    return code.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n", "\n", "\n"));
  }
}
