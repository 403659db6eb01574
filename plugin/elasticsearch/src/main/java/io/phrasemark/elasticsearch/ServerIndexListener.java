package io.phrasemark.elasticsearch;

import org.elasticsearch.action.ActionListener;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.shard.IndexEventListener;
import org.elasticsearch.index.shard.IndexShard;

/** How Elasticsearch tells that a shard is about to recover. */
interface ServerIndexListener extends IndexEventListener {
  /** Runs on the thread that is about to recover a shard. An exception fails the recovery. */
  void beforeRecovery();

  @Override
  default void beforeIndexShardRecovery(
      IndexShard shard, IndexSettings settings, ActionListener<Void> listener) {
    ActionListener.completeWith(
        listener,
        () -> {
          beforeRecovery();
          return null;
        });
  }
}
