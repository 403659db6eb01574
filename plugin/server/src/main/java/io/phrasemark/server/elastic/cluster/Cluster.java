package io.phrasemark.server.elastic.cluster;

import io.phrasemark.server.stored.RefusedChangeException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The cluster, as the master sees it. */
public interface Cluster {
  /**
   * What one node said.
   *
   * @param body empty if the node did not answer
   * @param failure why it did not, or null
   * @param outdated whether the node runs a plugin that knows no such messages
   */
  record Answer(
      String nodeId,
      String nodeName,
      Map<String, Object> body,
      @Nullable String failure,
      boolean outdated) {}

  /** Returns the stored form of each dictionary, by name. */
  Map<String, byte[]> stored();

  /** Returns the indices, templates and pipelines that name a dictionary, closed ones too. */
  List<String> users(String name);

  /**
   * Replaces a dictionary in the cluster state, and waits until the nodes have had their time to
   * apply that. Null stands for no dictionary.
   *
   * @throws RefusedChangeException if it is no longer {@code before}, or is to go while in use
   */
  void commit(String name, byte @Nullable [] before, byte @Nullable [] after);

  /** Sends a message to the nodes whose ids pass a test. The future does not fail. */
  CompletableFuture<List<Answer>> ask(
      Map<String, Object> message, Predicate<String> nodeIds, Duration timeout);
}
