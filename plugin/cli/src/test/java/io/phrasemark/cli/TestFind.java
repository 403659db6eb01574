package io.phrasemark.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TestFind {
  private static final Pattern HIT =
      Pattern.compile("\"start\":(\\d+),\"end\":(\\d+).*\"label\":\"(.*?)\"");

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private Path file(String name, byte[] content) throws IOException {
    return Files.write(folder.getRoot().toPath().resolve(name), content);
  }

  private static List<String> hits(String out) {
    return HIT.matcher(out)
        .results()
        .map(m -> m.group(3) + " " + m.group(1) + "-" + m.group(2))
        .toList();
  }

  @Test
  public void aJsonLineForEachHit() {
    assertEquals(
        """
        {"file":"-","start":3,"end":16,"text":"New\\nYork City","label":"\\"NYC\\"","type":"PHRASE"}
        {"file":"-","start":7,"end":11,"text":"York","label":"Jórvík","type":"TOWN"}
        """,
        Run.withInput(
                "😀 New\nYork City",
                "find",
                "-e",
                "york\tJórvík\tTOWN",
                "-e",
                "new york city\t\"\"\"NYC\"\"\"")
            .ok());
  }

  @Test
  public void optionsAreTheFilters() throws IOException {
    Path text = file("t.txt", "Ushers see she sells".getBytes(UTF_8));
    Path words = file("a,b.txt", "he\nshe\nhers\nus\n".getBytes(UTF_8));
    assertEquals(
        List.of("_she 11-14"),
        hits(Run.of("find", "-d", words, "--prefix", "_", "--ignore-case", text).ok()));
    assertEquals(
        List.of("she 1-4", "hers 2-6", "he 2-4", "she 11-14", "he 12-14"),
        hits(
            Run.of("find", "-d", words, "--match", "SUBSTRING", "--ignore-case=false", text).ok()));
    for (String policy : List.of("leftmostLongest", "LEFTMOST_LONGEST", "leftmost-longest")) {
      assertEquals(
          List.of("us 0-2", "hers 2-6", "she 11-14"),
          hits(Run.of("find", "-d", words, "--match=substring", "--overlaps", policy, text).ok()));
    }
    Run.of("find", "-d", words, "--overlaps", "some")
        .assertFailed(2, "all, outermost, leftmostLongest, leftmostFirst");
  }

  @Test
  public void severalDictionaries() throws IOException {
    Path a = file("a.csv", "a,A".getBytes(UTF_8));
    Path b = file("b.txt", "b => B".getBytes(UTF_8));
    assertEquals(
        List.of("A 0-1", "B 2-3"), hits(Run.withInput("a b", "find", "-d", a + "," + b).ok()));
    assertEquals(
        List.of("A 0-1", "B 2-3"), hits(Run.withInput("a b", "find", "-d", a, "-d", b).ok()));
  }

  @Test
  public void textIsDecodedAsDictionariesAre() throws IOException {
    String text = "un\r\ncafé";
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(text.getBytes(UTF_8));
    }
    for (byte[] saved :
        List.of(("\uFEFF" + text).getBytes(UTF_8), text.getBytes(UTF_16LE), packed.toByteArray())) {
      assertEquals(List.of("café 4-8"), hits(Run.withInput(saved, "find", "-e", "café").ok()));
    }
    Path dictionary = file("d.txt", "café".getBytes(UTF_8));
    Path legacy = file("old.txt", text.getBytes(ISO_8859_1));
    Run.of("find", "-d", dictionary, legacy).assertFailed(1, "old.txt, line 2", "--encoding");
    for (String option : List.of("--encoding", "--text-encoding")) {
      assertEquals(
          List.of("café 4-8"),
          hits(Run.of("find", "-d", dictionary, option, "windows_1252", legacy).ok()));
    }
  }

  @Test
  public void aBadFileDoesNotKeepOthersFromBeingRead() throws IOException {
    Path binary = file("b.bin", new byte[] {1, 0, 0, 0});
    Run run =
        Run.of(
            "find",
            "-e",
            "a",
            "gone.txt",
            folder.getRoot(),
            binary,
            file("empty", new byte[0]),
            file("t", new byte[] {'a'}));
    run.assertFailed(1, "gone.txt: no such file", "is a folder", "b.bin: the file is binary");
    assertEquals(List.of("a 0-1"), hits(run.out()));
  }

  @Test
  public void lenientReportsWhatItSkips() {
    Run.withInput("a", "find", "-e", "a", "-e", "\tB").assertFailed(1, "entries, line 2");
    Run run = Run.withInput("a", "find", "-e", "a", "-e", "\tB", "--lenient");
    assertEquals(0, run.status());
    assertEquals(List.of("a 0-1"), hits(run.out()));
    assertTrue(run.err(), run.err().startsWith("phrasemark: warning: Skipped entries, line 2"));
  }
}
