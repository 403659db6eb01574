package io.phrasemark.nodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A temporary folder and the processes that run in it, all gone when the JVM exits. Nodes refuse to
 * run as root, so under root the processes run as the user nobody. That user may be unable to reach
 * the checkout or the JDK, so whatever a process needs is copied here.
 */
final class Workspace {
  private static final int NOBODY = 65534;

  private final List<Process> processes = new CopyOnWriteArrayList<>();
  private final Path root;
  private final boolean asRoot;
  private Path javaHome = Path.of(System.getProperty("java.home"));

  Workspace() throws IOException, InterruptedException {
    root = Files.createTempDirectory("phrasemark-" + Server.NAME).toRealPath();
    Runtime.getRuntime().addShutdownHook(new Thread(this::destroy));
    asRoot = Files.getAttribute(root, "unix:uid").equals(0);
    Files.createDirectory(root.resolve("tmp"));
    handOver(root);
    if (start(command("test", "-x", jdkTool("java"))).waitFor() != 0) {
      Path copy = root.resolve("jdk");
      copyTree(javaHome, copy);
      javaHome = copy;
    }
  }

  Path resolve(String name) {
    return root.resolve(name);
  }

  String jdkTool(String name) {
    return javaHome.resolve("bin").resolve(name).toString();
  }

  /** Gives a file or folder to the user that runs the processes. */
  void handOver(Path path) throws IOException {
    if (asRoot) {
      for (Path file : tree(path)) {
        Files.setAttribute(file, "unix:uid", NOBODY, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  void copyTree(Path source, Path target) throws IOException {
    for (Path file : tree(source)) {
      Path copy = target.resolve(source.relativize(file).toString());
      if (Files.isDirectory(file)) {
        Files.createDirectories(copy);
      } else if (Files.exists(file)) {
        Files.copy(file, copy);
      }
    }
    handOver(target);
  }

  ProcessBuilder command(String... words) {
    List<String> line = new ArrayList<>();
    if (asRoot) {
      line.addAll(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
    }
    line.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(line).directory(root.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith(Server.variable("")));
    // The servers' scripts run several short-lived JVMs before the node's own.
    builder.environment().put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("HOME", root.toString());
    builder.environment().put(Server.variable("JAVA_HOME"), javaHome.toString());
    builder.environment().put(Server.variable("TMPDIR"), resolve("tmp").toString());
    return builder.redirectErrorStream(true);
  }

  Process start(ProcessBuilder command) throws IOException {
    Process process = command.start();
    processes.add(process);
    return process;
  }

  /** Runs a command that must succeed, and returns what it printed. */
  String run(String... words) throws IOException, InterruptedException {
    Path output = Files.createTempFile(root, "output", ".txt");
    Process process = start(command(words).redirectOutput(output.toFile()));
    if (!process.waitFor(5, TimeUnit.MINUTES) || process.exitValue() != 0) {
      throw new AssertionError(String.join(" ", words) + " failed:\n" + Files.readString(output));
    }
    return Files.readString(output);
  }

  /** Kills a process and its children: Elasticsearch's script leaves a launcher above the node. */
  static void kill(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      children.forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }

  private void destroy() {
    processes.forEach(Workspace::kill);
    try {
      List<Path> files = new ArrayList<>(tree(root));
      files.sort(Comparator.reverseOrder());
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      System.err.println("Could not remove " + root + ": " + e);
    }
  }

  private static List<Path> tree(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      return files.toList();
    }
  }
}
