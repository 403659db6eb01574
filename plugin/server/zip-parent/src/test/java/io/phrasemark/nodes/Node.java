package io.phrasemark.nodes;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A running node. It binds loopback ports that the system picks, and knows no other host. */
final class Node implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(6);
  private static final String CHEAP_COLLECTOR = "-XX:-UseG1GC -XX:+UseSerialGC";

  /** What the nodes of a cluster have in common. */
  private record Cluster(String name, String jvmOptions, String settings, String roles) {}

  private final Installation installation = Installation.shared();
  private final Workspace workspace = installation.workspace;
  private final Cluster cluster;
  private final Path folder;
  private final Path log;
  private String discovery;
  private Process process;
  private Http http;
  private String transportPort = "0";

  /** Starts a cluster's first node, its master. The cluster takes its name. */
  static Node first(String name) throws IOException, InterruptedException {
    return first(new Cluster(name, CHEAP_COLLECTOR, "", ""));
  }

  /**
   * Starts a first node with the collector of a real one, for tests of how it bears a full heap.
   *
   * @param settings lines for the node's YAML file
   */
  static Node withRealCollector(String name, String settings)
      throws IOException, InterruptedException {
    return first(new Cluster(name, "", settings, ""));
  }

  /** Starts an Elasticsearch node with security on, where every request has this one role. */
  static Node secured(String role) throws IOException, InterruptedException {
    String settings =
        "xpack.security.enabled: true\nxpack.security.authc.anonymous.roles: everyone";
    return first(new Cluster("secured", CHEAP_COLLECTOR, settings, "everyone: " + role));
  }

  private static Node first(Cluster cluster) throws IOException, InterruptedException {
    String masters = Server.ELASTICSEARCH ? "master" : "cluster_manager";
    String discovery =
        "discovery.seed_hosts: []\ncluster.initial_%s_nodes: [%s]".formatted(masters, cluster.name);
    return new Node(cluster, cluster.name, discovery).awaitCluster();
  }

  /** Starts a data node that joins this one. */
  Node startPeer(String name) throws IOException, InterruptedException {
    return new Node(cluster, name, seed() + "\nnode.roles: [data, ingest]").awaitCluster();
  }

  /** Starts a node that joins this one, and can take over as master. */
  Node startEligiblePeer(String name) throws IOException, InterruptedException {
    return new Node(cluster, name, seed()).awaitCluster();
  }

  private String seed() {
    return "discovery.seed_hosts: [\"127.0.0.1:" + transportPort + "\"]";
  }

  private Node(Cluster cluster, String name, String discovery)
      throws IOException, InterruptedException {
    this.cluster = cluster;
    this.discovery = discovery;
    this.folder =
        Files.createTempDirectory(workspace.resolve("."), "node").resolve(name).normalize();
    workspace.handOver(folder.getParent());
    this.log = Files.createDirectories(Server.LOGS).resolve(name + ".log");
    Files.deleteIfExists(log);
    workspace.copyTree(installation.defaultConfig(), config());
    workspace.copyTree(Server.EXAMPLES.resolve("analysis"), config().resolve("analysis"));
    if (!cluster.roles.isEmpty()) {
      Files.writeString(config().resolve("roles.yml"), cluster.roles);
    }
    launch();
  }

  /** Starts the process. After a kill, it has the same data, and the port that its peers know. */
  void launch() throws IOException {
    Files.deleteIfExists(folder.resolve("logs/http.ports"));
    Files.writeString(
        config().resolve(Server.NAME + ".yml"),
        settings(folder.getFileName().toString()) + discovery + "\n" + cluster.settings + "\n");
    workspace.handOver(folder);
    process =
        workspace.start(
            installation
                .nodeCommand(config(), cluster.jvmOptions)
                .redirectOutput(Redirect.appendTo(log.toFile())));
  }

  /** Starts the process again, to look for a node that also keeps its port. */
  void launchToJoin(Node peer) throws IOException {
    discovery = peer.seed();
    launch();
  }

  /** Waits until the node has a master, and every shard a primary. */
  Node awaitCluster() throws IOException, InterruptedException {
    return await("yellow");
  }

  /** Waits until the node has a master. */
  Node awaitMaster() throws IOException, InterruptedException {
    return await("red");
  }

  private Node await(String status) throws IOException, InterruptedException {
    http = new Http(awaitAddress("http"));
    transportPort = awaitAddress("transport").replaceFirst(".*:", "");
    String master = Server.ELASTICSEARCH ? "master" : "cluster_manager";
    http.ok(
        "GET",
        "/_cluster/health?wait_for_status=" + status + "&timeout=3m&" + master + "_timeout=3m",
        "");
    return this;
  }

  /** Stops the node where it is, so that it answers nothing and yet seems connected. */
  void freeze() throws IOException, InterruptedException {
    workspace.run("sh", "-c", "kill -STOP " + jvm().pid());
  }

  private String settings(String name) {
    String common =
        """
        cluster.name: %s
        node.name: %s
        node.portsfile: true
        network.host: 127.0.0.1
        http.port: 0
        transport.port: %4$s
        path.repo: "%5$s"
        path.data: "%3$s/data"
        path.logs: "%3$s/logs"
        action.destructive_requires_name: false
        cluster.routing.allocation.disk.threshold_enabled: false
        """
                .formatted(cluster.name, name, folder, transportPort, workspace.resolve("tmp"))
            + unlessGiven("indices.breaker.total.use_real_memory", "false");
    if (!Server.ELASTICSEARCH || Server.EMBEDDED) {
      return common;
    }
    return common
        + unlessGiven("xpack.security.enabled", "false")
        + """
        telemetry.metrics.enabled: false
        telemetry.tracing.enabled: false
        """;
  }

  private String unlessGiven(String setting, String value) {
    return cluster.settings.contains(setting) ? "" : setting + ": " + value + "\n";
  }

  private String awaitAddress(String protocol) throws IOException, InterruptedException {
    Path file = folder.resolve("logs/" + protocol + ".ports");
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Files.notExists(file)) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        close();
        throw new AssertionError("The node did not start:\n" + Files.readString(log));
      }
      Thread.sleep(100);
    }
    return Files.readAllLines(file).get(0);
  }

  Http http() {
    return http;
  }

  Path config() {
    return folder.resolve("config");
  }

  /** Writes a file, named from the config folder, that the node can read. */
  Path write(String name, String content) throws IOException {
    Path file = config().resolve(name).normalize();
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
    workspace.handOver(config());
    workspace.handOver(file);
    return file;
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns how many objects of a class are left in the node's heap after a full collection. */
  int liveInstances(String className) throws IOException, InterruptedException {
    return histogram()
        .filter(columns -> columns.contains(className))
        .mapToInt(columns -> Integer.parseInt(columns.get(1)))
        .sum();
  }

  /** Returns the bytes that are left in the node's heap after a full collection. */
  long liveHeapBytes() throws IOException, InterruptedException {
    return histogram()
        .filter(columns -> columns.get(0).equals("Total"))
        .mapToLong(columns -> Long.parseLong(columns.get(2)))
        .sum();
  }

  private ProcessHandle jvm() {
    return process
        .descendants()
        .filter(child -> child.info().command().orElse("").endsWith("java"))
        .max(Comparator.comparing(child -> child.info().startInstant().orElse(Instant.MIN)))
        .orElse(process.toHandle());
  }

  private Stream<List<String>> histogram() throws IOException, InterruptedException {
    String histogram =
        workspace.run(workspace.jdkTool("jcmd"), Long.toString(jvm().pid()), "GC.class_histogram");
    if (!histogram.contains("org." + Server.NAME + ".node.Node")) {
      throw new AssertionError("This is no node's heap:\n" + histogram);
    }
    return histogram.lines().map(line -> List.of(line.trim().split(" +")));
  }

  @Override
  public void close() {
    Workspace.kill(process);
  }
}
