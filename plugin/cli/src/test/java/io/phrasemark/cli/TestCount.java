package io.phrasemark.cli;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestCount {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.newFile(name).toPath(), content);
  }

  @Test
  public void substringsAndWords() {
    String text = "hello world! Here is a message from he. he says hello world!";
    String entries = "he\nworld\nhello\nabsent";
    assertEquals(
        "4\the\n2\tworld\n2\thello\n0\tabsent\n",
        Run.withInput(text, "count", "-e", entries, "--ignore-case=false", "--match=substring")
            .ok());
    assertEquals(
        "2\the\n2\tworld\n2\thello\n0\tabsent\n", Run.withInput(text, "count", "-e", entries).ok());
  }

  @Test
  public void topBreaksTiesByDictionaryOrderAndLeavesOutZeros() {
    assertEquals(
        "2\tc\n1\ta\n", Run.withInput("c b a c", "count", "-e", "a\nb\nc\nd", "--top=2").ok());
    assertEquals("1\tb\n", Run.withInput("b", "count", "-e", "a\nb", "--top=5").ok());
    Run.of("count", "-e", "a", "--top=0").assertFailed(2, "--top", "at least 1");
  }

  @Test
  public void aKeptSpanCountsForEachOfItsEntries() {
    String entries = "york\nnew york\tNY\nNew York\tNY";
    assertEquals(
        "1\tyork\n2\tnew york\n2\tNew York\n",
        Run.withInput("new york, york, new york", "count", "-e", entries, "--overlaps=outermost")
            .ok());
  }

  @Test
  public void everyEntryKeepsToOneLineOfTwoFields() throws IOException {
    Path rules =
        file(
            "m.txt",
            "\"a\\tb\" => \"\"\n\"\\r\\n\" => \"\"\n\"\\u0085\" => \"\"\n\"\\\\\" => \"\"");
    assertEquals(
        "1\ta\\tb\n2\t\\r\\n\n0\t\\u0085\n1\t\\\n",
        Run.withInput("a\tb\r\n\\\r\n", "count", "--mapping", rules).ok());
  }

  @Test
  public void filesAddUpButNoHitSpansTwo() throws IOException {
    Run run =
        Run.of("count", "-e", "a b", file("1.txt", "a b a "), "gone.txt", file("2.txt", "b a b"));
    run.assertFailed(1, "gone.txt");
    assertEquals("2\ta b\n", run.out());
  }
}
