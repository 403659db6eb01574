package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.Test;

/** A reader can follow every link of the manual, and can reach every page from the README. */
public class TestManualLinks {
  private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ +(.*?) *$");

  @Test
  public void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : Manual.pages()) {
      for (String link : links(page)) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (Files.notExists(target) || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
          broken.add(page.getFileName() + " -> " + link);
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  @Test
  public void theReadmeLinksToEveryPage() throws IOException {
    List<Path> unlisted = new ArrayList<>(Manual.pages());
    unlisted.remove(Manual.README);
    assertFalse(unlisted.isEmpty());
    links(Manual.README).forEach(link -> unlisted.remove(Manual.README.resolveSibling(link)));
    assertEquals(List.of(), unlisted);
  }

  private static List<String> links(Path page) throws IOException {
    return LOCAL_LINK.matcher(Manual.prose(page)).results().map(link -> link.group(1)).toList();
  }

  /** Names headings as GitHub does: in lower case, without punctuation, with hyphens for spaces. */
  private static List<String> anchors(Path page) throws IOException {
    return HEADING
        .matcher(Manual.prose(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .toList();
  }
}
