package io.phrasemark.examples;

import static org.junit.Assert.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs demo.sh as a user would, from some other folder. */
public class DemoIT {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private String demo(int expectedStatus, String... args) throws Exception {
    List<String> command = new ArrayList<>(List.of(new File("demo.sh").getAbsolutePath()));
    command.addAll(List.of(args));
    return Shell.run(folder.getRoot(), expectedStatus, command);
  }

  private static String page(String output) throws Exception {
    List<String> lines = output.lines().toList();
    return Files.readString(Path.of(lines.get(lines.size() - 1)));
  }

  private static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text + " lacks " + part, text.contains(part));
    }
  }

  @Test
  public void sampleShowsNestedAndCrossingHits() throws Exception {
    String output = demo(0);
    assertContains(
        output,
        "[South [Atlantic]][ Ocean|Atlantic]",
        "[[Persian [Gulf]][ war|Persian Gulf War]]",
        "[social [security]][ system]",
        "Malay Archipelago, Malaysia, and Myanmar");
    assertContains(page(output), "<mark ", "1943-roosevelt.txt");
  }

  @Test
  public void usersOwnDictionaryFolderAndQuery() throws Exception {
    Path root = folder.getRoot().toPath();
    Files.writeString(root.resolve("my places.tsv"), "big apple\tNYC\n");
    Files.writeString(folder.newFolder("my texts").toPath().resolve("a b.txt"), "The Big Apple.");
    Files.writeString(folder.newFolder("my texts", ".git").toPath().resolve("HEAD"), "hidden");
    String output = demo(0, "my places.tsv", "my texts", "\"the big\"");
    assertContains(output, "The [Big Apple|NYC].", "[The Big] Apple.", "The NYC.");
    assertContains(page(output), "data-label=\"the big\"");
  }

  @Test
  public void mistakesAreExplained() throws Exception {
    assertContains(demo(2, "only-one"), "DICTIONARY FOLDER QUERY");
    assertContains(demo(1, "absent.tsv", ".", "a"), "absent.tsv");
  }
}
