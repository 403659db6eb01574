package io.phrasemark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.After;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs a copy of the built jar, away from the checkout, in the POSIX locale and a small heap. */
public class JarIT {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  @Rule public final TemporaryFolder folder = new TemporaryFolder();
  private Path home;
  private Process process;

  @Before
  public void copyJar() throws IOException {
    home = folder.newFolder("my tools").toPath();
    Files.copy(Path.of(System.getProperty("phrasemark.jar")), home.resolve("phrasemark.jar"));
    Files.writeString(home.resolve("d.csv"), "phrase;label\ncafé;CAFÉ\n");
  }

  @After
  public void stop() {
    if (process != null) {
      process.destroyForcibly();
    }
  }

  private void start(List<String> command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    builder.environment().put("LC_ALL", "C");
    process = builder.redirectError(home.resolve("errors").toFile()).start();
  }

  private void phrasemark(String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(JAVA, "-Xmx32m", "-jar", "phrasemark.jar"));
    command.addAll(List.of(args));
    start(command);
  }

  private String output() throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  private void assertEnds(int status, String errors) throws Exception {
    int actual = process.waitFor();
    assertEquals(errors, Files.readString(home.resolve("errors")).strip());
    assertEquals(status, actual);
  }

  /** Writes a text many times, and returns whether all of it was taken. */
  private CompletableFuture<Boolean> feed(String text, int times) {
    byte[] bytes = text.getBytes(UTF_8);
    return CompletableFuture.supplyAsync(
        () -> {
          try (OutputStream in = process.getOutputStream()) {
            for (int i = 0; i < times; i++) {
              in.write(bytes);
            }
            return true;
          } catch (IOException e) {
            return false;
          }
        });
  }

  @Test
  public void findsLucenesFactoriesByName() throws Exception {
    phrasemark("check", "-d", "d.csv", "--filter-factories", "asciiFolding");
    assertTrue(output().contains("\"café\" -> [cafe]"));
    assertEnds(0, "");
  }

  @Test
  public void readsBothSpellingsOfSkosWithoutAWord() throws Exception {
    Files.writeString(home.resolve("v.ttl"), TestSkos.PREFIXES + ":a skos:prefLabel \"tea\"@en .");
    Files.writeString(home.resolve("v.rdf"), TestSkos.xml("", "rye"));
    Files.writeString(home.resolve("t.txt"), "tea rye");
    phrasemark("replace", "-d", "v.ttl,v.rdf", "t.txt");
    assertEquals("urn:x:a urn:x:c1", output());
    assertEnds(0, "");
  }

  @Test
  public void aMistakeIsOneLine() throws Exception {
    phrasemark("find", "-d", "gone.tsv");
    assertEnds(1, "phrasemark: gone.tsv: no such file");
  }

  @Test
  public void streamsOneLineLargerThanTheHeap() throws Exception {
    phrasemark("replace", "-d", "d.csv");
    String block = "un café " + "x ".repeat(500);
    feed(block, 100_000);
    try (InputStream out = process.getInputStream()) {
      assertEquals("un CAFÉ ", new String(out.readNBytes(9), UTF_8));
      assertEquals(
          100_000L * (block.length() + 1), 9 + out.transferTo(OutputStream.nullOutputStream()));
    }
    assertEnds(0, "");
  }

  @Test
  public void stopsQuietlyWhenThePipeCloses() throws Exception {
    phrasemark("find", "-d", "d.csv");
    CompletableFuture<Boolean> allTaken = feed("café\n", Integer.MAX_VALUE);
    assertEquals('{', process.getInputStream().read());
    process.getInputStream().close();
    assertEnds(0, "");
    assertEquals(false, allTaken.get());
  }

  @Test
  public void accentsInArgumentsAndADictionaryFromAPipe() throws Exception {
    assumeTrue(Files.exists(Path.of("/proc/self/cmdline")));
    // A script, because this JVM's own locale may not be able to pass such arguments.
    Files.writeString(
        home.resolve("run.sh"),
        "echo thé ou café > été.txt\n"
            + "echo 'café => B' | \"$1\" -jar phrasemark.jar replace -d /dev/stdin -e 'thé => A' été.txt\n");
    start(List.of("sh", "run.sh", JAVA));
    assertEquals("A ou B\n", output());
    assertEnds(0, "");
  }

  @Test
  public void carriesTheNoticesOfWhatItBundles() throws IOException {
    try (JarFile jar = new JarFile(home.resolve("phrasemark.jar").toFile())) {
      List<String> names = jar.stream().map(JarEntry::getName).toList();
      for (String name :
          List.of(
              "LICENSE",
              "LICENSE.txt",
              "NOTICE.txt",
              "FastCSV-LICENSE",
              "RDF4J-LICENSE",
              "SLF4J-LICENSE")) {
        assertTrue(name, names.contains("META-INF/" + name));
      }
      String notice =
          new String(jar.getInputStream(jar.getEntry("META-INF/NOTICE")).readAllBytes(), UTF_8);
      for (String bundled :
          List.of("Apache Lucene", "picocli", "FastCSV", "Jackson JSON processor")) {
        assertTrue(bundled, notice.contains(bundled));
      }
      assertEquals(List.of(), names.stream().filter(name -> name.startsWith("de/")).toList());
    }
  }
}
