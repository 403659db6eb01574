package io.phrasemark.solr;

import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.lucene.util.IOUtils;
import org.apache.zookeeper.AddWatchMode;
import org.apache.zookeeper.Watcher;
import org.apache.zookeeper.ZooKeeper;
import org.apache.zookeeper.server.DataTree;
import org.apache.zookeeper.server.ServerCnxn;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;

/** A ZooKeeper with default limits, on a loopback port of the test's own JVM. */
final class LocalZooKeeper implements AutoCloseable {
  private static final int TICK_MILLIS = 2000;
  private static final int SESSION_MILLIS = 30_000;
  private static final int MAX_CONNECTIONS = 50;

  private final ServerCnxnFactory connections;

  LocalZooKeeper(String name) throws IOException, InterruptedException {
    Path folder = Path.of(System.getProperty("it.work"), name);
    IOUtils.rm(folder);
    File data = folder.toFile();
    connections =
        ServerCnxnFactory.createFactory(new InetSocketAddress("127.0.0.1", 0), MAX_CONNECTIONS);
    connections.startup(new ZooKeeperServer(data, data, TICK_MILLIS));
  }

  String address() {
    return "127.0.0.1:" + connections.getLocalPort();
  }

  /** Ends every client's session, as a long pause of the nodes would. */
  void expireSessions() {
    ZooKeeperServer server = connections.getZooKeeperServer();
    server.getSessionExpiryMap().values().stream()
        .flatMap(Set::stream)
        .toList()
        .forEach(server::expire);
  }

  /** From now on, notes for each Solr node that goes live whether it has read a file by then. */
  Map<String, Boolean> whetherReadBeforeLive(String path) {
    Map<String, Boolean> byNode = new ConcurrentHashMap<>();
    DataTree tree = connections.getZooKeeperServer().getZKDatabase().getDataTree();
    // The server calls this as it makes the node, ahead of the session's next request.
    Watcher watcher =
        event -> {
          if (event.getType() == Watcher.Event.EventType.NodeCreated) {
            long session = tree.getNode(event.getPath()).stat.getEphemeralOwner();
            for (ServerCnxn client : connections.getConnections()) {
              if (client.getSessionId() == session) {
                byNode.put(
                    event.getPath(), tree.containsWatcher(path, Watcher.WatcherType.Data, client));
              }
            }
          }
        };
    tree.addWatch("/live_nodes", watcher, AddWatchMode.PERSISTENT_RECURSIVE.getMode());
    return byNode;
  }

  /** Changes a file behind Solr's back. */
  void write(String path, UnaryOperator<byte[]> change) throws Exception {
    try (ZooKeeper client = new ZooKeeper(address(), SESSION_MILLIS, event -> {})) {
      client.setData(path, change.apply(client.getData(path, false, null)), -1);
    }
  }

  @Override
  public void close() {
    connections.shutdown();
  }
}
