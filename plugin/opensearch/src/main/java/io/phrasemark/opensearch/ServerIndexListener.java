package io.phrasemark.opensearch;

import org.opensearch.index.IndexSettings;
import org.opensearch.index.shard.IndexEventListener;
import org.opensearch.index.shard.IndexShard;

/** How OpenSearch tells that a shard is about to recover. */
interface ServerIndexListener extends IndexEventListener {
  /** Runs on the thread that is about to recover a shard. An exception fails the recovery. */
  void beforeRecovery();

  @Override
  default void beforeIndexShardRecovery(IndexShard shard, IndexSettings settings) {
    beforeRecovery();
  }
}
