package io.phrasemark.examples;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs shell scripts as a user would, with the JDK of the tests. */
final class Shell {
  private Shell() {}

  /** Returns all that a command prints, to standard output and standard error. */
  static String run(File folder, int expectedStatus, List<String> command)
      throws IOException, InterruptedException {
    assumeFalse("needs a POSIX shell", File.separatorChar == '\\');
    Path log = Files.createTempFile("phrasemark", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder);
    String jdk = System.getProperty("java.home");
    builder.environment().put("JAVA_HOME", jdk);
    builder.environment().merge("PATH", jdk + "/bin", (path, bin) -> bin + ":" + path);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertTrue(command + " hangs", process.waitFor(10, TimeUnit.MINUTES));
      String output = Files.readString(log);
      assertEquals(output, expectedStatus, process.exitValue());
      return output;
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
