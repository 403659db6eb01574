package io.phrasemark.opensearch;

import java.time.Duration;
import org.opensearch.cluster.service.ClusterApplierService;
import org.opensearch.common.unit.TimeValue;
import org.opensearch.threadpool.ThreadPool;

/** OpenSearch's threads. */
final class ServerThreads {
  /** The server's own constant is not public. */
  private static final String MASTER_THREAD = "[clusterManagerService#updateTask]";

  private ServerThreads() {}

  /** Returns whether this thread works out the next cluster state. The server asks the same way. */
  static boolean isMaster() {
    return Thread.currentThread().getName().contains(MASTER_THREAD);
  }

  /** Returns whether this thread applies the cluster state. */
  static boolean isApplier() {
    return Thread.currentThread()
        .getName()
        .contains('[' + ClusterApplierService.CLUSTER_UPDATE_THREAD_NAME + ']');
  }

  static void schedule(ThreadPool threads, Duration delay, Runnable task) {
    threads.scheduleUnlessShuttingDown(
        TimeValue.timeValueMillis(delay.toMillis()), ThreadPool.Names.GENERIC, task);
  }
}
