package io.phrasemark.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** A Solr server in a process of its own, which knows Phrasemark only from its lib folder. */
final class SolrNode implements AutoCloseable {
  private static final String SOLR_XML =
      """
      <solr>
        <solrcloud>
          <str name="host">127.0.0.1</str>
          <int name="hostPort">${hostPort:0}</int>
          %s
          <int name="zkClientTimeout">10000</int>
        </solrcloud>
      </solr>
      """;

  final Path home;
  private Process process;
  private int skippedLogBytes;

  /** Any free one at first. A restart keeps it, since it is part of a cloud node's name. */
  private int port;

  /** Makes a Solr home with the built jar installed; logs stay in it for a look afterwards. */
  SolrNode(String name) throws IOException {
    home = Path.of(System.getProperty("it.work"), name);
    IOUtils.rm(home);
    installIn(home.resolve("lib"));
    // Solr 9 requires this setting, and Solr 10 rejects it.
    String context =
        classPath().contains("solr-core-9") ? "<str name='hostContext'>solr</str>" : "";
    Files.writeString(home.resolve("solr.xml"), SOLR_XML.formatted(context));
  }

  static void installIn(Path lib) throws IOException {
    Path jar = Path.of(System.getProperty("it.jar"));
    Files.copy(jar, Files.createDirectories(lib).resolve(jar.getFileName()));
  }

  SolrHttp start(String... jvmOptions) throws Exception {
    Path log = home.resolve("solr.log");
    Path portFile = home.resolve(SolrLauncher.PORT_FILE);
    Files.deleteIfExists(portFile);
    List<String> command = new ArrayList<>();
    command.add(jdkTool("java"));
    command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.add("-Dsolr.install.dir=" + home.resolve("install"));
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of(SolrLauncher.class.getName(), home.toString(), "" + port));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().put("CLASSPATH", classPath());
    process =
        builder.redirectErrorStream(true).redirectOutput(Redirect.appendTo(log.toFile())).start();

    Eventually.holds("Solr is up; see " + log, () -> Files.exists(portFile) || !process.isAlive());
    if (!process.isAlive()) {
      throw new AssertionError("Solr did not start:\n" + log());
    }
    port = Integer.parseInt(Files.readString(portFile));
    return new SolrHttp(port);
  }

  String log() throws IOException {
    byte[] all = Files.readAllBytes(home.resolve("solr.log"));
    return new String(all, skippedLogBytes, all.length - skippedLogBytes, UTF_8);
  }

  /** Leaves what has been logged so far out of {@link #log}. */
  void skipLog() throws IOException {
    skippedLogBytes = Math.toIntExact(Files.size(home.resolve("solr.log")));
  }

  /** How many objects of a class survive a full garbage collection in the server. */
  int liveInstances(String className) throws Exception {
    return histogram()
        .filter(columns -> columns.length > 3 && columns[3].equals(className))
        .mapToInt(columns -> Integer.parseInt(columns[1]))
        .sum();
  }

  /** How many bytes of the server's heap survive a full garbage collection. */
  long liveHeapBytes() throws Exception {
    return histogram()
        .filter(columns -> columns[0].equals("Total"))
        .mapToLong(columns -> Long.parseLong(columns[2]))
        .findFirst()
        .orElseThrow();
  }

  boolean isAlive() {
    return process != null && process.isAlive();
  }

  private Stream<String[]> histogram() throws Exception {
    Process jcmd =
        new ProcessBuilder(jdkTool("jcmd"), Long.toString(process.pid()), "GC.class_histogram")
            .redirectErrorStream(true)
            .start();
    String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8);
    if (jcmd.waitFor() != 0) {
      throw new AssertionError("jcmd failed: " + histogram);
    }
    return histogram.lines().map(line -> line.strip().split("\\s+"));
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }

  private static String classPath() throws IOException {
    return Files.readString(Path.of(System.getProperty("it.classpath"))).strip()
        + File.pathSeparator
        + System.getProperty("it.launcher");
  }

  private static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
