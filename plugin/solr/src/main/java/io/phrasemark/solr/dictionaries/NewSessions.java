package io.phrasemark.solr.dictionaries;

import org.apache.solr.cloud.ZkController;
import org.apache.solr.common.cloud.LiveNodesListener;
import org.apache.solr.common.cloud.ZkStateReader;
import org.apache.solr.core.CloseHook;
import org.apache.solr.core.SolrCore;

/**
 * Lets a core catch up when its node has a new ZooKeeper session, and so has lost its watches.
 *
 * <p>Solr calls its listeners for a reconnection in the background, once the node is live and its
 * replicas are recovering. That is too late. But the first thing that it does with a new session is
 * to read the live nodes, and it waits for those who listen to that. A node that misses itself
 * there has not yet offered to serve.
 */
final class NewSessions {
  private NewSessions() {}

  /** Runs a step before the node is live again, for as long as the core is open. */
  static void beforeServing(SolrCore core, Runnable catchUp) {
    ZkController cloud = core.getCoreContainer().getZkController();
    if (cloud == null) {
      return;
    }
    LiveNodesListener listener =
        (before, live) -> {
          if (!live.contains(cloud.getNodeName()) && !core.getCoreContainer().isShutDown()) {
            catchUp.run();
          }
          return false;
        };
    ZkStateReader cluster = cloud.getZkStateReader();
    cluster.registerLiveNodesListener(listener);
    core.addCloseHook(
        new CloseHook() {
          @Override
          public void preClose(SolrCore closing) {
            cluster.removeLiveNodesListener(listener);
          }
        });
    // Solr calls this after a reconnection too, which makes up for a first attempt that failed.
    core.addConfListener(catchUp);
  }
}
