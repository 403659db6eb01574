package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;

/** The manual's Java is quoted from the examples, so it compiles and is run. */
public class TestManualSnippets {
  private static final Pattern JAVA_BLOCK = Pattern.compile("(?ms)^ *```java *$(.*?)^ *``` *$");

  @Test
  public void everyJavaBlockStandsInAnExample() throws IOException {
    List<String> examples = new ArrayList<>();
    for (Path file : filesUnder(".", ".java")) {
      examples.add(withoutLayout(Files.readString(file)));
    }
    List<Path> pages = new ArrayList<>(filesUnder("../plugin/docs", ".md"));
    Stream.of(Path.of("../README.md")).filter(Files::exists).forEach(pages::add);
    int blocks = 0;
    List<String> missing = new ArrayList<>();
    for (Path page : pages) {
      for (MatchResult block : JAVA_BLOCK.matcher(Files.readString(page)).results().toList()) {
        blocks++;
        String snippet = withoutLayout(block.group(1));
        if (examples.stream().noneMatch(example -> example.contains(snippet))) {
          missing.add(page + ":" + block.group(1));
        }
      }
    }
    assertTrue("found no Java in the manual", blocks > 0);
    assertEquals("blocks that are in no example", List.of(), missing);
  }

  private static List<Path> filesUnder(String folder, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }

  /** Drops indentation and blank lines. The outer line breaks make only whole lines match. */
  private static String withoutLayout(String code) {
    return code.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n", "\n", "\n"));
  }
}
