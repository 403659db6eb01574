package io.phrasemark.solr;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Two SolrCloud nodes and their ZooKeeper for a test class, stopped however the class ends. */
final class SolrCluster implements TestRule {
  /** Fills a node's home before its first start. */
  interface Preparation {
    void of(SolrNode node) throws Exception;
  }

  final List<SolrNode> nodes = new ArrayList<>();
  SolrHttp first;
  SolrHttp second;
  LocalZooKeeper zooKeeper;
  private final Preparation preparation;

  SolrCluster(Preparation preparation) {
    this.preparation = preparation;
  }

  @Override
  public Statement apply(Statement tests, Description description) {
    String name = description.getTestClass().getSimpleName();
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        try (LocalZooKeeper running = new LocalZooKeeper(name + "-zookeeper");
            SolrNode one = new SolrNode(name + "-first");
            SolrNode other = new SolrNode(name + "-second")) {
          zooKeeper = running;
          nodes.addAll(List.of(one, other));
          preparation.of(one);
          preparation.of(other);
          first = start(one);
          second = start(other);
          tests.evaluate();
        }
      }
    };
  }

  SolrHttp start(SolrNode node) throws Exception {
    return node.start("-DzkHost=" + zooKeeper.address());
  }

  List<SolrHttp> both() {
    return List.of(first, second);
  }

  void upload(String name, Configset configset) throws Exception {
    String path = "admin/configs?action=UPLOAD&overwrite=true&name=" + name;
    first.post(path, "application/octet-stream", configset.zip()).ok();
  }

  /** Makes a collection with a replica of each shard on each node. */
  SolrHttp.Reply create(String name, Configset configset, int shards) throws Exception {
    upload(name, configset);
    return create(name, name, shards);
  }

  SolrHttp.Reply create(String name, String configset, int shards) throws Exception {
    return first.send(
        "admin/collections",
        "action=CREATE",
        "name=" + name,
        "collection.configName=" + configset,
        "numShards=" + shards,
        "replicationFactor=2",
        "waitForFinalState=true");
  }

  SolrHttp.Reply admin(String action, String collection) throws Exception {
    return first.send("admin/collections", "action=" + action, "name=" + collection);
  }

  JsonNode status(String collection) throws Exception {
    return first
        .send("admin/collections", "action=CLUSTERSTATUS", "collection=" + collection)
        .ok()
        .get("cluster");
  }

  /** A collection's replicas, as the cluster's state describes them. */
  List<JsonNode> replicas(String collection) throws Exception {
    return status(collection).findParents("core");
  }

  SolrHttp nodeOf(JsonNode replica) {
    return replica.get("node_name").asText().equals(first.nodeName()) ? first : second;
  }

  void awaitFirstNodeLeadingAlone(String collection) throws Exception {
    Eventually.holds(
        "the first node leads every shard",
        () -> {
          JsonNode cluster = status(collection);
          List<JsonNode> leaders = cluster.findParents("leader");
          return cluster.get("live_nodes").size() == 1
              && leaders.size() == cluster.findValue("shards").size()
              && leaders.stream().allMatch(leader -> nodeOf(leader) == first);
        });
  }

  void awaitAllActive(String collection) throws Exception {
    Eventually.holds(
        "every replica is active",
        () ->
            status(collection).get("live_nodes").size() == 2
                && replicas(collection).stream()
                    .allMatch(replica -> replica.get("state").asText().equals("active")));
  }
}
