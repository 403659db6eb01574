package io.phrasemark.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** A Solr node without cores for a test class. However the class ends, nothing of it is left. */
final class StandaloneSolr implements TestRule {
  /** Started by the first class that needs it, and stopped with the JVM. */
  private static SolrNode sharedNode;

  private static SolrHttp sharedHttp;

  SolrNode node;
  SolrHttp http;
  private final boolean shared;
  private final SolrCluster.Preparation preparation;
  private final String[] jvmOptions;

  /** Uses the node that classes share, one after another. */
  StandaloneSolr() {
    this(true, node -> {});
  }

  /** Starts a node of the class's own. */
  StandaloneSolr(String... jvmOptions) {
    this(node -> {}, jvmOptions);
  }

  /** Prepares and starts a node of the class's own. */
  StandaloneSolr(SolrCluster.Preparation preparation, String... jvmOptions) {
    this(false, preparation, jvmOptions);
  }

  private StandaloneSolr(
      boolean shared, SolrCluster.Preparation preparation, String... jvmOptions) {
    this.shared = shared;
    this.preparation = preparation;
    this.jvmOptions = jvmOptions;
  }

  /** Starts a node of the class's own, for tests that count what is in the heap. */
  static StandaloneSolr fresh() {
    return new StandaloneSolr(false, node -> {});
  }

  @Override
  public Statement apply(Statement tests, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        if (shared) {
          runOnSharedNode(tests);
        } else {
          runOnOwnNode(tests, description.getTestClass().getSimpleName());
        }
      }
    };
  }

  private void runOnOwnNode(Statement tests, String name) throws Throwable {
    try (SolrNode running = new SolrNode(name)) {
      node = running;
      preparation.of(running);
      http = running.start(jvmOptions);
      tests.evaluate();
    }
  }

  private void runOnSharedNode(Statement tests) throws Throwable {
    if (sharedNode == null) {
      sharedNode = new SolrNode("shared");
    }
    if (!sharedNode.isAlive()) {
      sharedHttp = sharedNode.start();
    }
    node = sharedNode;
    http = sharedHttp;
    node.skipLog();
    List<Path> kept = homeFiles();
    try (AutoCloseable emptying = () -> empty(kept)) {
      tests.evaluate();
    }
  }

  private void empty(List<Path> kept) throws Exception {
    JsonNode cores = http.send("admin/cores", "action=STATUS", "indexInfo=false").ok();
    for (String list : List.of("status", "initFailures")) {
      for (Iterator<String> names = cores.path(list).fieldNames(); names.hasNext(); ) {
        admin("UNLOAD", names.next()).ok();
      }
    }
    IOUtils.rm(homeFiles().stream().filter(file -> !kept.contains(file)).toArray(Path[]::new));
  }

  private List<Path> homeFiles() throws IOException {
    try (Stream<Path> files = Files.list(node.home)) {
      return files.toList();
    }
  }

  /** Kills the node, and starts it again. */
  void crashAndRestart() throws Exception {
    node.close();
    http = node.start(jvmOptions);
  }

  Path conf(String core) {
    return node.home.resolve(core).resolve("conf");
  }

  void create(String core, Configset configset) throws Exception {
    tryToCreate(core, configset).ok();
  }

  /** Creates a core and indexes the example's documents. */
  void createFilled(String core, Configset configset) throws Exception {
    create(core, configset);
    http.index(core, Configset.exampleDocuments());
  }

  /** Expects creation to fail with HTTP 400, and returns the whole response. */
  String refuse(String core, Configset configset, String... partsOfMessage) throws Exception {
    SolrHttp.Reply reply = tryToCreate(core, configset);
    reply.assertRefused(partsOfMessage);
    assertEquals(0, admin("STATUS", core).ok().at("/status/" + core).size());
    assertFalse(reply.body(), reply.body().contains("NullPointerException"));
    return reply.body();
  }

  SolrHttp.Reply admin(String action, String core) throws Exception {
    return http.send("admin/cores", "action=" + action, "core=" + core);
  }

  SolrHttp.Reply tryToCreate(String core, Configset configset) throws Exception {
    configset.writeTo(conf(core));
    return http.send("admin/cores", "action=CREATE", "name=" + core);
  }
}
