package io.phrasemark.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.nio.file.Path;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** One Solr node for a test class, stopped however the class ends. */
final class StandaloneSolr implements TestRule {
  SolrNode node;
  SolrHttp http;
  private final SolrCluster.Preparation preparation;
  private final String[] jvmOptions;

  StandaloneSolr(String... jvmOptions) {
    this(node -> {}, jvmOptions);
  }

  StandaloneSolr(SolrCluster.Preparation preparation, String... jvmOptions) {
    this.preparation = preparation;
    this.jvmOptions = jvmOptions;
  }

  @Override
  public Statement apply(Statement tests, Description description) {
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        try (SolrNode running = new SolrNode(description.getTestClass().getSimpleName())) {
          node = running;
          preparation.of(running);
          http = running.start(jvmOptions);
          tests.evaluate();
        }
      }
    };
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
