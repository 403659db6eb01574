package io.phrasemark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import javax.tools.ToolProvider;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/**
 * A program that was compiled against the last release prints the same with today's jar in its
 * place. japicmp compares signatures; this compares what the methods do.
 */
public class ReleasedProgramsIT {
  private static final Path RELEASED = Path.of("src/released/phrasemark-lucene.jar");
  private static final Path BUILT = Path.of(System.getProperty("phrasemark.jar"));
  private static final Path SOURCES = Path.of("src/test/java/io/phrasemark/released");
  private static final String RUNTIME_JARS = "lucene-(core|analysis-common|queries|memory)-.*";

  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void loading() throws Exception {
    assertRunsUnchanged("Loading");
  }

  @Test
  public void matching() throws Exception {
    assertRunsUnchanged("Matching");
  }

  @Test
  public void analysing() throws Exception {
    assertRunsUnchanged("Analysing");
  }

  @Test
  public void highlighting() throws Exception {
    assertRunsUnchanged("Highlighting");
  }

  @Test
  public void readingColumns() throws Exception {
    assertRunsUnchanged("ReadingColumns");
  }

  @Test
  public void refining() throws Exception {
    assertRunsUnchanged("Refining");
  }

  @Test
  public void searching() throws Exception {
    assertRunsUnchanged("Searching");
  }

  private void assertRunsUnchanged(String program) throws Exception {
    String[] arguments = {
      "-encoding",
      "UTF-8",
      "-classpath",
      classPath(RELEASED),
      "-d",
      folder.getRoot().toString(),
      SOURCES.resolve(program + ".java").toString()
    };
    assertEquals(
        program + " must compile against the released jar",
        0,
        ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));

    String released = run(program, RELEASED);
    assertFalse(released.isEmpty());
    assertEquals(released, run(program, BUILT));
  }

  /** Returns what a compiled program prints, in a JVM that has no other copy of the library. */
  private String run(String program, Path library) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:TieredStopAtLevel=1");
    command.addAll(List.of("-ea", "-Dfile.encoding=UTF-8", "-Dstdout.encoding=UTF-8"));
    command.addAll(List.of("-classpath", classPath(library), "io.phrasemark.released." + program));
    File output = folder.newFile();
    File errors = folder.newFile();
    Process process =
        new ProcessBuilder(command)
            .directory(folder.getRoot())
            .redirectOutput(output)
            .redirectError(errors)
            .start();
    try {
      assertTrue(program + " hangs on " + library, process.waitFor(5, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly();
    }
    assertEquals(library + ": " + Files.readString(errors.toPath()), 0, process.exitValue());
    return Files.readString(output.toPath());
  }

  private String classPath(Path library) {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    path.add(folder.getRoot().toString()).add(library.toAbsolutePath().toString());
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (new File(entry).getName().matches(RUNTIME_JARS)) {
        path.add(entry);
      }
    }
    return path.toString();
  }
}
