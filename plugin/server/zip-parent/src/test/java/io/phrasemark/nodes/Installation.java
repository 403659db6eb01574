package io.phrasemark.nodes;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A server's home folder with the built plugin zip installed. All nodes run from the one. */
final class Installation {
  private static final String JVM_OPTIONS =
      "-Xms512m -Xmx512m -XX:TieredStopAtLevel=1 -XX:-AlwaysPreTouch -Xlog:disable ";

  private static Installation shared;

  final Workspace workspace;
  private final Path home;

  static synchronized Installation shared() throws IOException, InterruptedException {
    if (shared == null) {
      shared = new Installation();
    }
    return shared;
  }

  private Installation() throws IOException, InterruptedException {
    this.workspace = new Workspace();
    this.home = workspace.resolve("home");
    if (Server.EMBEDDED) {
      assembleFromClassPath();
    } else {
      unpackDistribution();
    }
  }

  Path defaultConfig() {
    return home.resolve("config");
  }

  /** Returns the command that runs a node in the foreground. */
  ProcessBuilder nodeCommand(Path config, String jvmOptions) {
    if (Server.EMBEDDED) {
      ProcessBuilder java =
          workspace.command(
              workspace.jdkTool("java"),
              "-ea",
              "-cp",
              home.resolve("lib") + File.pathSeparator + home.resolve("lib") + "/*",
              "io.phrasemark.elasticsearch.EmbeddedNode",
              home.toString(),
              config.toString());
      java.environment().put("JDK_JAVA_OPTIONS", JVM_OPTIONS + jvmOptions);
      return java;
    }
    ProcessBuilder script = workspace.command(home.resolve("bin/" + Server.NAME).toString());
    script.environment().put(Server.variable("PATH_CONF"), config.toString());
    script.environment().put(Server.variable("JAVA_OPTS"), JVM_OPTIONS + jvmOptions);
    return script;
  }

  private void unpackDistribution() throws IOException, InterruptedException {
    unzip(Server.DOWNLOADS.resolve("distribution"), workspace.resolve("unpacked"));
    Files.move(workspace.resolve("unpacked/" + Server.NAME + "-" + Server.VERSION), home);
    addMissingModule(
        "analysis-common",
        "analysis-common.jar",
        "org.opensearch.analysis.common.CommonAnalysisPlugin");
    addMissingModule(
        "mapper-extras",
        "mapper-extras-client.jar",
        "org.opensearch.index.mapper."
            + (Server.VERSION.startsWith("2.")
                ? "MapperExtrasPlugin"
                : "MapperExtrasModulePlugin"));
    Path zip = Files.copy(Server.PLUGIN_ZIP, workspace.resolve("plugin.zip"));
    workspace.handOver(zip);
    workspace.handOver(home);
    String tool = home.resolve("bin/" + Server.NAME + "-plugin").toString();
    workspace.run(tool, "install", "--batch", zip.toUri().toString());
  }

  /** Lays out the test's jars as a distribution does. Phrasemark itself comes from the zip. */
  private void assembleFromClassPath() throws IOException {
    Files.createDirectories(defaultConfig());
    Path lib = Files.createDirectory(home.resolve("lib"));
    Path netty = addModule("transport-netty4", "org.elasticsearch.transport.netty4.Netty4Plugin");
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(entry);
      String name = path.getFileName().toString();
      if (name.equals("test-classes")) {
        workspace.copyTree(path, lib);
      } else if (name.endsWith(".jar") && !name.startsWith("phrasemark-")) {
        Files.copy(path, (name.contains("netty") ? netty : lib).resolve(name));
      }
    }
    unzip(Server.PLUGIN_ZIP, home.resolve("plugins/analysis-phrasemark"));
    workspace.handOver(home);
  }

  /** Adds a module that the distribution lacks, if the build has downloaded its jar. */
  private void addMissingModule(String name, String jar, String className) throws IOException {
    Path download = Server.DOWNLOADS.resolve(jar);
    if (Files.exists(download) && Files.notExists(home.resolve("modules").resolve(name))) {
      Files.copy(download, addModule(name, className).resolve(jar));
    }
  }

  private Path addModule(String name, String className) throws IOException {
    Path module = Files.createDirectories(home.resolve("modules").resolve(name));
    Files.writeString(
        module.resolve("plugin-descriptor.properties"),
        """
        name=%1$s
        description=%1$s
        classname=%2$s
        java.version=17
        version=%4$s
        %3$s.version=%4$s
        """
            .formatted(name, className, Server.NAME, Server.VERSION));
    return module;
  }

  private static void unzip(Path archive, Path target) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = target.resolve(entry.getName());
        Files.createDirectories(entry.isDirectory() ? file : file.getParent());
        if (!entry.isDirectory()) {
          try (InputStream content = zip.getInputStream(entry)) {
            Files.copy(content, file);
          }
          // java.util.zip does not give a file's mode.
          file.toFile().setExecutable(entry.getName().contains("/bin/"));
        }
      }
    }
  }
}
