package io.phrasemark.elasticsearch;

import io.phrasemark.server.elastic.ProcessorConfigs;
import io.phrasemark.server.load.DictionaryRegistry;
import io.phrasemark.server.load.DictionaryUser;
import io.phrasemark.server.load.DictionaryUser.State;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.ingest.IngestMetadata;
import org.elasticsearch.ingest.PipelineConfiguration;

/**
 * Follows the life of each pipeline, on behalf of its processors. The server tells a processor
 * neither its pipeline nor its end, but builds it anew just when that pipeline's definition
 * changes. Only the thread that applies the cluster state calls this.
 */
final class PipelineUsers {
  private static final class Pipeline {
    private final PipelineConfiguration definition;
    private final List<Map<String, Object>> processors;
    private volatile boolean retired;

    Pipeline(PipelineConfiguration definition) {
      this.definition = definition;
      this.processors = ProcessorConfigs.in(ServerMetadata.config(definition));
    }
  }

  private final List<DictionaryUser> newUsers = new ArrayList<>();
  private Map<String, Pipeline> pipelines = Map.of();
  private List<Pipeline> changed = List.of();
  private boolean ingests;

  static Collection<PipelineConfiguration> definitions(ClusterState state) {
    IngestMetadata ingest = ServerMetadata.of(state).custom(IngestMetadata.TYPE);
    return ingest == null ? List.of() : ingest.getPipelines().values();
  }

  void apply(ClusterState state) {
    ingests = state.nodes().getLocalNode() != null && state.nodes().getLocalNode().isIngestNode();
    Map<String, Pipeline> next = new HashMap<>();
    changed = new ArrayList<>();
    for (PipelineConfiguration definition : definitions(state)) {
      Pipeline pipeline = pipelines.get(definition.getId());
      if (pipeline == null || !pipeline.definition.equals(definition)) {
        pipeline = new Pipeline(definition);
        changed.add(pipeline);
      }
      next.put(definition.getId(), pipeline);
    }
    pipelines.forEach((id, pipeline) -> pipeline.retired = !pipeline.equals(next.get(id)));
    pipelines = next;
  }

  /** Returns the user for a processor that is being built. Equal ones cannot be told apart. */
  DictionaryUser user(Map<String, Object> config, String component) {
    Map<String, Object> own = ProcessorConfigs.own(config);
    List<Pipeline> owners =
        changed.stream().filter(pipeline -> pipeline.processors.contains(own)).toList();
    if (owners.isEmpty() || !ingests) {
      return new NamedUser(component, () -> State.TRANSIENT);
    }
    List<String> ids = owners.stream().map(owner -> owner.definition.getId()).sorted().toList();
    DictionaryUser user =
        new NamedUser(
            "pipeline " + ids + " " + component,
            () -> owners.stream().allMatch(owner -> owner.retired) ? State.RETIRED : State.ACTIVE);
    newUsers.add(user);
    return user;
  }

  /** Starts loading the dictionaries of the processors that were just built. */
  void loadNew(DictionaryRegistry registry, Executor background) {
    if (!newUsers.isEmpty()) {
      List<DictionaryUser> users = List.copyOf(newUsers);
      newUsers.clear();
      background.execute(() -> users.forEach(user -> load(registry, user)));
    }
  }

  private static void load(DictionaryRegistry registry, DictionaryUser user) {
    try {
      registry.load(user::equals);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      // Each document tries again, and fails with the reason.
      System.getLogger("io.phrasemark").log(System.Logger.Level.WARNING, e.getMessage());
    }
  }
}
