package io.phrasemark.elasticsearch;

import java.time.Duration;
import org.elasticsearch.cluster.service.ClusterApplierService;
import org.elasticsearch.cluster.service.MasterService;
import org.elasticsearch.core.TimeValue;
import org.elasticsearch.threadpool.ThreadPool;

/** Elasticsearch's threads. */
final class ServerThreads {
  private ServerThreads() {}

  /** Returns whether this thread works out the next cluster state. The server asks the same way. */
  static boolean isMaster() {
    return Thread.currentThread()
        .getName()
        .contains('[' + MasterService.MASTER_UPDATE_THREAD_NAME + ']');
  }

  /** Returns whether this thread applies the cluster state. */
  static boolean isApplier() {
    return Thread.currentThread()
        .getName()
        .contains('[' + ClusterApplierService.CLUSTER_UPDATE_THREAD_NAME + ']');
  }

  static void schedule(ThreadPool threads, Duration delay, Runnable task) {
    threads.scheduleUnlessShuttingDown(
        TimeValue.timeValueMillis(delay.toMillis()), threads.generic(), task);
  }
}
